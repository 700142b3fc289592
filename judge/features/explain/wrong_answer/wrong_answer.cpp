#include "features/explain/wrong_answer/wrong_answer.hpp"

#include <algorithm>

#include "features/explain/shrink/shrink.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// The line that has the byte at `offset`. Of a long line, only the part near that byte is given.
std::string line_around(std::string_view text, std::size_t offset) {
    constexpr std::size_t kBytesAround = 28;
    const std::size_t start = text.substr(0, offset).rfind('\n') + 1;
    const std::size_t first = std::max(start, offset - std::min(offset, kBytesAround));
    return (first > start ? "..." : "") +
           clipped(text.substr(first, text.find('\n', offset) - first), 2 * kBytesAround);
}

// Where a long output is rejected. A short one is shown whole.
std::optional<WrongLine> find_wrong_line(const std::string& expected, const std::string& output,
                                         const Comparison& how) {
    constexpr std::ptrdiff_t kMostLinesRead = 12;
    const auto is_short = [](const std::string& text) {
        return text.size() <= kShortInput && std::ranges::count(text, '\n') <= kMostLinesRead;
    };
    if (is_short(expected) && is_short(output)) return std::nullopt;
    const std::optional<Mismatch> mismatch = compare(how, memory_file(expected), memory_file(output));
    if (!mismatch) return std::nullopt;
    const auto line = 1 + std::count(output.begin(), output.begin() + mismatch->output_offset, '\n');
    // If a text has ended or breaks its lines elsewhere, there are no two lines to set side by side.
    if (line != 1 + std::count(expected.begin(), expected.begin() + mismatch->answer_offset, '\n')) return std::nullopt;
    return {{line, line_around(expected, mismatch->answer_offset), line_around(output, mismatch->output_offset)}};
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
    const Problem& problem = search.jury.problem();
    if (problem.interactor) return no_explanation(Explanation::Stop::Interactive);
    sanitizers.start();

    // Shrink the input.
    const Sample& start = failure.sample;
    const bool is_kept = is_short_sample(search, start.input);
    const FailingInput shrunk =
        search.oracle.can_answer() && !is_kept ? shrink_wrong_answer(search, start.input) : FailingInput{start.input};
    const bool is_edited = shrunk.text != start.input;
    const Sample sample = is_edited ? search.with_answer(shrunk.text) : start;
    if (is_edited && !sample.expected) throw JudgeError("the reference did not repeat its answer on a smaller input");

    // Confirm it.
    const Verdict verdict = is_edited ? Verdict::WA : failure.result.verdict;
    const Confirmation confirmation = confirm(search.tested, search.submission, sample, verdict);
    if (confirmation.disagreement) return sanitizers.explain_unsteady(confirmation);

    const Example& example = confirmation.example;
    const bool is_wrong = example.verdict == Verdict::WA;
    Explanation explanation{.kind = Explanation::Kind::Counterexample, .example = example};
    if (is_wrong && (is_edited || failure.report == nullptr) && !search.options.needs_no_answers)
        explanation.basis.reference = search.oracle.file_name();
    // A checker program does not say where it rejects an output.
    if (is_wrong && !problem.checker)
        explanation.wrong_line =
            find_wrong_line(*sample.expected, example.output, problem.comparison_for(failure.test));
    if (!is_kept) set_extent(search, explanation, shrunk.extent);
    return explanation;
}

}  // namespace judge::explain
