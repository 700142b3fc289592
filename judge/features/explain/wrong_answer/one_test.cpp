#include "features/explain/wrong_answer/one_test.hpp"

#include <algorithm>
#include <set>

#include "features/explain/shape/repair.hpp"
#include "features/explain/wrong_answer/difference.hpp"

namespace judge::explain {
namespace {

// The tests of `draft` from `first` up to `end`, as an input. Only the layout is repaired, so no value changes.
std::string only_tests(Shape layout, const Draft& draft, std::size_t first, std::size_t end) {
    for (Node& node : layout.nodes) {
        if (node.length() == nullptr || node.list) node.low = node.high = {};
        node.conditions.clear();
        node.once.clear();
        node.traits = 0;
    }
    layout.link();
    const auto kept = [&](std::int64_t places) {
        return static_cast<std::int64_t>(std::clamp(static_cast<std::size_t>(places), first, end) - first);
    };
    return write_draft(layout, repair(layout, draft, {layout.size_of(layout.tests), kept}));
}

std::string lines_between(const std::vector<std::string_view>& lines, std::size_t first, std::size_t end) {
    std::string text;
    for (std::size_t at = first; at < end; ++at) text.append(lines[at]) += '\n';
    return text;
}

// Rows of one line are separate tests if those that the program gets right, with several different answers, stay right
// on their own.
bool rows_are_separate(TestedProgram& tested, const Shape& shape, const Draft& draft,
                       const std::vector<std::string_view>& expected, const std::vector<std::string_view>& found) {
    constexpr std::size_t kMostRowsTried = 6;
    std::set<std::string_view> answers;
    for (std::size_t row = std::min(expected.size(), found.size()); row-- > 1 && answers.size() < kMostRowsTried;) {
        if (found[row] != expected[row] || !answers.insert(expected[row]).second) continue;
        const Sample alone{only_tests(shape, draft, row, row + 1), lines_between(expected, row, row + 1)};
        if (tested.run(alone).verdict != Verdict::AC) return false;
    }
    return answers.size() > 1;
}

}  // namespace

std::optional<OneTest> find_one_test(TestedProgram& tested, Inputs& inputs, const Sample& failed,
                                     const Difference& difference) {
    const Shape* shape = inputs.has_whole_shape() ? inputs.shape() : nullptr;
    if (shape == nullptr || shape->tests == kNoNode) return std::nullopt;
    const std::optional<Draft> draft = read_draft(*shape, failed.input);
    const std::size_t tests = draft ? (*draft)[shape->tests].lengths[0] : 0;
    const std::vector<std::string_view> expected = lines_of(*failed.expected);
    const std::vector<std::string_view> found = lines_of(difference.output);
    // Rows of one line may be the items of a single test, or steps that build on each other.
    const bool has_one_line_rows = shape->has_one_line_rows(shape->tests);
    if (has_one_line_rows && expected.size() != tests) return std::nullopt;
    const std::size_t wrong_line = difference.line - 1;
    if (tests < 2 || wrong_line != difference.expected.first_line + difference.expected.marked_line - 1 ||
        difference.found.mark.empty())
        return std::nullopt;

    // Whether the last run printed the lines of the whole output that begin with line `first`, and how many it printed.
    const auto lines_repeated = [&](std::size_t first) -> std::optional<std::size_t> {
        const std::string output = tested.output();
        const std::size_t end = first + lines_of(output).size();
        if (end > found.size() || lines_of(output) != lines_of(lines_between(found, first, end))) return std::nullopt;
        return end - first;
    };
    // A run on the first tests shows how many lines those print, so bisection finds the test of the wrong line.
    std::size_t test = 0;
    std::size_t start = 0;
    std::size_t end = found.size();
    for (std::size_t past = tests; test + 1 < past;) {
        const std::size_t middle = (test + past) / 2;
        const bool ran = tested.run({only_tests(*shape, *draft, 0, middle)}).run.ok();
        const std::optional<std::size_t> lines = ran ? lines_repeated(0) : std::nullopt;
        if (!lines) return std::nullopt;
        (*lines <= wrong_line ? test : past) = middle;
        (*lines <= wrong_line ? start : end) = *lines;
    }
    // If lines are missing, a wrong first line may be the fault of the test before.
    if (found.size() < expected.size() && wrong_line == start && test > 0) return std::nullopt;
    OneTest one{{test + 1, tests}};
    if (has_one_line_rows && !rows_are_separate(tested, *shape, *draft, expected, found)) return one;
    // The test's lines of the answer are known only if every test has as many.
    if (expected.size() != found.size() || (end - start) * tests != expected.size() || start != test * (end - start))
        return one;
    const Sample alone{only_tests(*shape, *draft, test, test + 1), lines_between(expected, start, end)};
    one.passes_alone = tested.run(alone).verdict == Verdict::AC;
    if (lines_repeated(start) == end - start && inputs.passes_validator(alone.input)) one.alone = alone;
    return one;
}

}  // namespace judge::explain
