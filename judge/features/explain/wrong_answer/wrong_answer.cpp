#include "features/explain/wrong_answer/wrong_answer.hpp"

#include <algorithm>

#include "features/explain/shrink/shrink.hpp"
#include "features/explain/wrong_answer/difference.hpp"
#include "features/explain/wrong_answer/one_test.hpp"

namespace judge::explain {
namespace {

// A checker program does not say where it rejects an output.
std::optional<Difference> difference_of(const Search& search, const Sample& sample, std::string output) {
    const Problem& problem = search.jury.problem();
    if (problem.checker) return std::nullopt;
    return find_difference(sample.expected.value_or(""), std::move(output),
                           problem.comparison_for(search.failure.test));
}

bool is_long(const std::string& text) {
    constexpr std::ptrdiff_t kMostLinesRead = 12;
    return text.size() > kShortInput || std::ranges::count(text, '\n') > kMostLinesRead;
}

// Runs the failed case again, unless its output was kept.
std::optional<Difference> difference_in_case(Search& search) {
    const Failure& failure = search.failure;
    if (failure.result.verdict != Verdict::WA) return std::nullopt;
    if (failure.result.output) return difference_of(search, failure.sample, *failure.result.output);
    if (search.tested.run(failure.sample).verdict != Verdict::WA) return std::nullopt;
    return difference_of(search, failure.sample, search.tested.output());
}

FailingInput shrink_wrong_answer(Search& search, const std::string& input) {
    const Limits limits = search.limits_for_shrinking();
    std::size_t too_long_for_reference = SIZE_MAX;
    const Fails is_wrong = [&](const std::string& candidate) {
        if (candidate.size() >= too_long_for_reference) return false;
        const Oracle::Answer answer = search.oracle.solve(candidate);
        if (answer.run.exceeded != Exceeded::Nothing) {
            too_long_for_reference = std::max(candidate.size() / 2, 2 * kShortInput);
            if (candidate.size() <= kShortInput) search.oracle.shorten_limit();
        }
        return answer.text && search.tested.screen({candidate, answer.text}, limits).verdict == Verdict::WA;
    };
    return shrink(search, input, search.failure.call, {is_wrong});
}

// The statement explains its samples, and a smaller input may fail for another reason, so a short one is left as it is.
bool is_short_sample(const Search& search, const std::string& input) {
    constexpr std::size_t kLongestSampleKept = 40;
    return search.failure.report != nullptr && search.failure.test.is_sample() && input.size() <= kLongestSampleKept;
}

}  // namespace

Explanation explain_wrong_answer(Search& search, Sanitizers& sanitizers) {
    const Failure& failure = search.failure;
    if (search.jury.problem().interactor) return no_explanation(Explanation::Stop::Interactive);
    sanitizers.start();

    // Find the test that fails, if the case has many.
    std::optional<Difference> in_case;
    std::optional<OneTest> one;
    search.budget.attempt([&] {
        in_case = difference_in_case(search);
        if (in_case) one = find_one_test(search.tested, search.inputs, failure.sample, *in_case);
    });
    const Sample& start = one && one->alone ? *one->alone : failure.sample;

    // Shrink it.
    const bool is_kept = is_short_sample(search, start.input);
    const FailingInput shrunk =
        search.oracle.can_answer() && !is_kept ? shrink_wrong_answer(search, start.input) : FailingInput{start.input};
    const bool is_edited = shrunk.text != start.input;
    const Sample sample = is_edited ? search.with_answer(shrunk.text) : start;
    if (is_edited && !sample.expected) throw JudgeError("the reference did not repeat its answer on a smaller input");

    // Confirm it.
    const Verdict verdict = sample.input == failure.sample.input ? failure.result.verdict : Verdict::WA;
    const Confirmation confirmation = confirm(search.tested, search.submission, sample, verdict);
    if (confirmation.disagreement) return sanitizers.explain_unsteady(confirmation);

    const Example& example = confirmation.example;
    const bool is_wrong = example.verdict == Verdict::WA;
    Explanation explanation{.kind = Explanation::Kind::Counterexample, .example = example};
    if (is_wrong && (is_edited || failure.report == nullptr) && !search.options.needs_no_answers)
        explanation.basis.reference = search.oracle.file_name();
    if (is_wrong && (is_long(example.output) || is_long(*sample.expected))) {
        explanation.difference = difference_of(search, sample, example.output);
    } else if (in_case && (is_long(in_case->output) || is_long(*failure.sample.expected))) {
        explanation.difference = std::move(in_case);
        explanation.difference->of_case = failure.test.name;
    }
    if (one && failure.report != nullptr) one->of_case = failure.test.name;
    explanation.failing_test = one;
    if (!is_kept) set_extent(search, explanation, shrunk.extent);
    return explanation;
}

}  // namespace judge::explain
