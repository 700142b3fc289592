#include "features/explain/wrong_answer/wrong_answer.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "features/explain/shrink/shrink.hpp"
#include "features/explain/wrong_answer/difference.hpp"
#include "features/explain/wrong_answer/one_test.hpp"

namespace judge::explain {
namespace {

// Trying each test of the counterexample alone takes a few runs, and is worth this much even when the budget has ended.
constexpr double kLeastMsForTestsAlone = 2000;

std::optional<Difference> difference_of(const Search& search, const Sample& sample, std::string output,
                                        const std::string& message) {
    const Problem& problem = search.jury.problem();
    const Comparison how = problem.comparison_for(search.failure.test);
    return find_difference(sample.expected.value_or(""), std::move(output), message, problem.checker ? nullptr : &how);
}

bool is_long(const std::string& text) {
    constexpr std::ptrdiff_t kMostLinesRead = 12;
    return text.size() > kShortInput || std::ranges::count(text, '\n') > kMostLinesRead;
}

// Runs the failed case again, unless its output was kept.
std::optional<Difference> difference_in_case(Search& search) {
    const Failure& failure = search.failure;
    if (failure.result.verdict != Verdict::WA) return std::nullopt;
    if (failure.result.output)
        return difference_of(search, failure.sample, *failure.result.output, failure.result.message);
    const CaseResult result = search.tested.run(failure.sample);
    if (result.verdict != Verdict::WA) return std::nullopt;
    return difference_of(search, failure.sample, search.tested.output(), result.message);
}

FailingInput shrink_wrong_answer(Search& search, const std::string& input) {
    const Limits limits = search.limits_for_shrinking();
    std::size_t too_long_for_reference = SIZE_MAX;
    const Fails is_wrong = [&](const std::string& candidate) {
        if (candidate.size() >= too_long_for_reference) return false;
        const Oracle::Answer answer = search.oracle.solve(candidate);
        if (answer.run.exceeded != Exceeded::Nothing)
            too_long_for_reference = std::max(candidate.size() / 2, 2 * kShortInput);
        return answer.text && search.tested.run({candidate, answer.text}, limits).verdict == Verdict::WA;
    };
    return shrink(search, input, search.failure.call, {is_wrong, share::kShrinkWrongAnswer, /*explores=*/true});
}

// The statement explains its samples, and a smaller input may fail for another reason, so a short one is left as it is.
bool is_short_sample(const Search& search, const std::string& input) {
    constexpr std::size_t kLongestSampleKept = 40;
    return search.failure.report != nullptr && search.failure.test.is_sample() && input.size() <= kLongestSampleKept;
}

// Says which of the many tests in the failed case went wrong, and how the input that is shown relates to it.
std::string describe_first_test(const Search& search, const OneTest& one, const std::string& shown) {
    const std::string origin = search.failure.report ? "case " + search.failure.test.name : "the generated input";
    const std::string first = fmt::format("test {} of {} is the first to go wrong.", one.number, one.of);
    const bool is_cut_out = one.sample && one.sample->input == shown;
    if (!is_cut_out && shown != search.failure.sample.input)
        return fmt::format("This input is smaller than {}, where {}", origin, first);
    const std::string text = fmt::format("In {}, {}", origin, first);
    if (!one.passes_alone) return is_cut_out ? text + " It is shown alone." : text;
    if (!is_cut_out) return text + " That test passes alone, so state is carried over from the tests before it.";
    return fmt::format(
        "{} It passes alone and fails after test {}, so state is carried over from one test to the next. The two are "
        "shown.",
        text, one.after);
}

void note_tests(Search& search, const std::optional<OneTest>& one, Explanation& explanation) {
    const std::string& shown = explanation.example->input;
    if (one) {
        explanation.test = one->number;
        explanation.tests = one->of;
        explanation.notes.push_back(describe_first_test(search, *one, shown));
        if (one->sample && one->sample->input == shown) return;
    }
    search.budget.at_least(kLeastMsForTestsAlone, [&] {
        if (!needs_its_tests_together(search, shown)) return;
        explanation.notes.emplace_back(
            "Each test of this input passes alone, so state is carried over from one test to the next.");
    });
}

}  // namespace

Explanation explain_wrong_answer(Search& search, Sanitizers& sanitizers) {
    const Failure& failure = search.failure;
    if (search.jury.problem().interactor) {
        return no_explanation("The problem is interactive: the dialogue is all that can be shown.");
    }
    sanitizers.start();

    // Find the test that fails, if the case has many.
    std::optional<Difference> in_case;
    std::optional<OneTest> one;
    search.budget.within(share::kFindTest, [&] {
        in_case = difference_in_case(search);
        if (in_case && !search.jury.problem().checker) one = find_one_test(search, *in_case);
    });
    const Sample& start = one && one->sample ? *one->sample : failure.sample;

    // Shrink it.
    const bool is_kept = is_short_sample(search, start.input);
    const FailingInput shrunk =
        search.oracle.can_answer() && !is_kept ? shrink_wrong_answer(search, start.input) : FailingInput{start.input};
    const Sample sample = shrunk.text == start.input ? start : search.with_answer(shrunk.text);
    if (!sample.expected) return no_explanation("The reference did not repeat its answer on the input that was found.");
    const bool unchanged = sample.input == failure.sample.input;
    if (unchanged && search.runs == 0 && shrunk.extent == Example::Extent::Unfinished)
        return out_of_time(search.budget);

    // Confirm it.
    const Confirmation confirmation =
        confirm(search, search.tested, sample, unchanged ? failure.result.verdict : Verdict::WA);
    if (!confirmation.doubt.empty()) return sanitizers.explain_unsteady(confirmation);

    const Example& example = confirmation.example;
    const bool is_wrong = example.verdict == Verdict::WA;
    Explanation explanation{
        .kind = Explanation::Kind::Counterexample,
        .summary = fmt::format("The program {} on this input of {} bytes.",
                               is_wrong ? "gives a wrong answer" : "prints too much", example.input.size()),
        .example = example};
    if (is_wrong && (is_long(example.output) || is_long(*sample.expected))) {
        explanation.difference = difference_of(search, sample, example.output, example.message);
    } else if (in_case && (is_long(in_case->output) || is_long(*failure.sample.expected))) {
        explanation.difference = std::move(in_case);
        explanation.difference->of_case = failure.test.name;
    }
    note_tests(search, one, explanation);
    if (!is_kept) set_extent(search, explanation, shrunk.extent);
    return explanation;
}

}  // namespace judge::explain
