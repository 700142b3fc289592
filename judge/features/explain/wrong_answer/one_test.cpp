#include "features/explain/wrong_answer/one_test.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "features/explain/shape/repair.hpp"
#include "features/explain/wrong_answer/difference.hpp"

namespace judge::explain {
namespace {

// Each of these tests costs a run or two. More of them would settle rare files, and delay all others.
constexpr std::size_t kMostEarlierTests = 12;
constexpr std::size_t kMostProbes = 6;

// An input of many tests, which are numbered from 0.
class TestFile {
public:
    TestFile(const Inputs& inputs, const std::string& input) : shape_(inputs.shape()) {
        if (inputs.has_whole_shape() && shape_->tests != kNoNode) draft_ = read_draft(*shape_, input);
    }
    std::size_t size() const { return draft_ ? (*draft_)[shape_->tests].lengths[0] : 0; }
    bool has_one_line_tests() const { return shape_->has_one_line_rows(shape_->tests); }

    // The tests from `first` up to `end`, after test `earlier`. Only the layout is repaired, so no value changes.
    std::string only(std::size_t first, std::size_t end, std::optional<std::size_t> earlier = {}) const {
        Shape layout = *shape_;
        for (Node& node : layout.nodes) {
            if (node.length() == nullptr || node.list) node.low = node.high = {};
            node.differs.clear();
            node.once.clear();
            node.traits = 0;
        }
        layout.link();
        const auto kept = [&](std::int64_t places) {
            const auto count = static_cast<std::size_t>(places);
            return static_cast<std::int64_t>(std::clamp(count, first, end) - first + (earlier && count > *earlier));
        };
        return write_draft(layout, repair(layout, *draft_, {layout.size_of(layout.tests), kept}));
    }

private:
    const Shape* shape_;
    std::optional<Draft> draft_;
};

// Finds the test that printed the first wrong line, by bisection: a run on the first k tests shows how many lines those
// print. That test is then run alone and, if it passes, after each of the tests before it.
class TestFinder {
public:
    TestFinder(TestedProgram& tested, Inputs& inputs, const Sample& failed, const Difference& difference)
        : tested_(tested),
          inputs_(inputs),
          file_(inputs, failed.input),
          expected_(lines_of(*failed.expected)),
          found_(lines_of(difference.output)),
          wrong_line_(difference.expected.first_line + difference.expected.marked_line - 1),
          starts_{{0, 0}} {
        // Output that stops early is marked at its end, and the line that it lacks is the one that is wrong.
        if (difference.line - 1 != wrong_line_ && !difference.found.mark.empty()) wrong_line_ = expected_.size();
    }

    std::optional<OneTest> find() {
        if (file_.size() < 2 || wrong_line_ >= expected_.size()) return std::nullopt;
        // The first guess is right if all tests print as many lines.
        std::size_t test = 0;
        std::size_t past = file_.size();
        const std::size_t guess = wrong_line_ * past / expected_.size();
        for (std::size_t turn = 0; test + 1 < past; ++turn) {
            const std::size_t middle = turn < 2 ? std::clamp(guess + turn, test + 1, past - 1) : (test + past) / 2;
            const std::optional<std::size_t> start = start_of(middle);
            if (!start) return std::nullopt;
            (*start <= wrong_line_ ? test : past) = middle;
        }
        if (!are_separate(test)) return std::nullopt;
        OneTest one{{test + 1, file_.size()}};
        const std::size_t start = starts_[test];
        const std::optional<std::size_t> end = end_of_answer(test);
        if (!end || *end <= wrong_line_) return one;

        const std::string answer = lines(expected_, start, *end, test, 0);
        const Sample alone{file_.only(test, test + 1), answer};
        if (tested_.run(alone).verdict != Verdict::AC) {
            const bool as_before = printed() == lines(found_, start, start_of(test + 1).value_or(0), test, 0);
            if ((as_before || !file_.has_one_line_tests()) && is_allowed(alone)) one.sample = alone;
            return one;
        }
        one.passes_alone = true;
        for (std::size_t earlier = test; earlier-- > test - std::min(test, kMostEarlierTests) && start_of(earlier);) {
            const Sample pair{file_.only(test, test + 1, earlier),
                              lines(expected_, starts_[earlier], starts_[earlier + 1], earlier, 0) +
                                  lines(expected_, start, *end, test, 1)};
            if (tested_.run(pair).verdict != Verdict::WA || !is_allowed(pair)) continue;
            one.after = earlier + 1;
            one.sample = pair;
            return one;
        }
        return one;
    }

private:
    bool is_allowed(const Sample& sample) { return !inputs_.has_validator() || inputs_.is_valid(sample.input); }

    // Some lines of test `test`, as they would be for test `as`: "Case #11:" becomes "Case #1:".
    std::string lines(const std::vector<std::string_view>& all, std::size_t first, std::size_t end, std::size_t test,
                      std::size_t as) const {
        std::string text;
        for (std::size_t at = first; at < std::min(end, all.size()); ++at) text.append(all[at]) += '\n';
        const std::string label(expected_[0].substr(0, expected_[0].find_first_of("-0123456789")));
        const auto is_numbered = [&](std::string_view line, std::size_t number) {
            const std::string head = label + std::to_string(number + 1);
            return line.starts_with(head) && line.find_first_of("0123456789", head.size()) != head.size();
        };
        const bool numbered = label.size() > 1 && is_numbered(expected_[0], 0) && is_numbered(text, test);
        return numbered ? text.replace(label.size(), std::to_string(test + 1).size(), std::to_string(as + 1)) : text;
    }

    std::string printed() const {
        const std::string output = tested_.output();
        std::string text;
        for (const std::string_view line : lines_of(output)) text.append(line) += '\n';
        return text;
    }

    // The line of the output at which a test begins, if the tests before it print the same without the rest.
    std::optional<std::size_t> start_of(std::size_t test) {
        if (test == file_.size()) return found_.size();
        if (starts_.contains(test)) return starts_[test];
        if (!tested_.run({file_.only(0, test)}).run.ok()) return std::nullopt;
        const std::string output = tested_.output();
        const std::vector<std::string_view> head = lines_of(output);
        const auto same = [](std::string_view cut, std::string_view whole) { return lines_of(cut) == lines_of(whole); };
        if (head.empty() || head.size() > found_.size() || !std::equal(head.begin(), head.end(), found_.begin(), same))
            return std::nullopt;
        return starts_[test] = head.size();
    }

    // Where a test's lines of the answer end: where the program's do, if both have as many lines and go on alike; else
    // where the right output of the later tests begins.
    std::optional<std::size_t> end_of_answer(std::size_t test) {
        if (test + 1 == file_.size()) return expected_.size();
        const std::optional<std::size_t> end = start_of(test + 1);
        if (!end) return std::nullopt;
        const bool regular = *end - starts_[test] > 0 && (*end - starts_[test]) * file_.size() == expected_.size();
        const auto is_next = [&](std::size_t line) {
            const std::optional<std::size_t> next = start_of(test + 2);
            return next && line + *next - *end <= expected_.size() &&
                   std::equal(found_.begin() + *end, found_.begin() + *next, expected_.begin() + line);
        };
        if (found_.size() == expected_.size() && (regular || is_next(*end))) return end;
        const std::size_t later = found_.size() - *end;
        if (later <= expected_.size() && std::equal(found_.begin() + *end, found_.end(), expected_.end() - later))
            return expected_.size() - later;
        return std::nullopt;
    }

    // Rows of one line may be steps that build on each other. They are tests if the rows of the answer that the
    // program gets right stay right on their own, and are not all the same.
    bool are_separate(std::size_t failed) {
        if (!file_.has_one_line_tests()) return true;
        if (expected_.size() % file_.size() != 0) return false;
        const std::size_t each = std::max<std::size_t>(expected_.size() / file_.size(), 1);
        std::set<std::string> answers;
        for (std::size_t test = file_.size(); test-- > 0 && answers.size() < kMostProbes;) {
            const std::string answer = lines(expected_, test * each, (test + 1) * each, test, 0);
            if (test == failed || answers.contains(answer)) continue;
            const bool was_right = answer == lines(found_, test * each, (test + 1) * each, test, 0);
            const bool is_right = tested_.run({file_.only(test, test + 1), answer}).verdict == Verdict::AC;
            if (was_right && !is_right) return false;
            if (is_right && test > 0) answers.insert(answer);
            if (file_.size() - test > 4 * kMostProbes && answers.size() > 1) break;
        }
        return answers.size() > 1;
    }

    TestedProgram& tested_;
    Inputs& inputs_;
    TestFile file_;
    std::vector<std::string_view> expected_;
    std::vector<std::string_view> found_;
    std::size_t wrong_line_;
    std::map<std::size_t, std::size_t> starts_;
};

}  // namespace

std::optional<OneTest> find_one_test(TestedProgram& tested, Inputs& inputs, const Sample& failed,
                                     const Difference& difference) {
    return TestFinder(tested, inputs, failed, difference).find();
}

bool needs_its_tests_together(TestedProgram& tested, const Inputs& inputs, Oracle& oracle, const std::string& input) {
    if (!oracle.can_answer()) return false;
    const TestFile file(inputs, input);
    if (file.size() < 2 || file.size() > kMostProbes || file.has_one_line_tests()) return false;
    for (std::size_t test = 0; test < file.size(); ++test) {
        Sample alone{file.only(test, test + 1)};
        alone.expected = oracle.solve(alone.input).text;
        if (!alone.expected || tested.run(alone).verdict != Verdict::AC) return false;
    }
    return true;
}

}  // namespace judge::explain
