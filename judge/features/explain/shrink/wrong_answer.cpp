#include <fmt/core.h>

#include "explain/confirm.hpp"
#include "explain/reduce.hpp"
#include "explain/sanitizers.hpp"

namespace judge::explain {
namespace {

Reduction shrink_wrong_answer(Inquiry& inquiry) {
    const Failure& failure = inquiry.failure;
    Reduction reduction{failure.sample.input};
    if (!inquiry.oracle.can_solve()) return reduction;

    // A smaller input that takes much longer shows some other mistake.
    const double patience_ms = 50 + 4 * failure.result.run.cpu_ms;
    const Limits limits =
        inquiry.subject.limits_with_time(std::min<double>(patience_ms, inquiry.subject.limits().time_ms));
    const Fails is_wrong = [&](const std::string& input) {
        const Sample sample{input, inquiry.oracle.solve(input)};
        return sample.expected && inquiry.subject.run(sample, limits).verdict == Verdict::WA;
    };
    inquiry.budget.within(
        0.85, [&] { reduction = reduce(inquiry, failure.sample.input, failure.recipe, is_wrong, Effort::Thorough); });
    return reduction;
}

}  // namespace

Explanation explain_wrong_answer(Inquiry& inquiry) {
    const Failure& failure = inquiry.failure;
    if (inquiry.jury.problem().interactor) {
        return no_explanation("The problem is interactive: the dialogue is all that can be shown.");
    }
    Sanitizers sanitizers(inquiry);
    const Reduction reduction = shrink_wrong_answer(inquiry);
    const bool unchanged = reduction.input == failure.sample.input;
    if (unchanged && reduction.extent == Example::Extent::Unfinished && reduction.input.size() > kShortInput) {
        return out_of_time(inquiry.budget);
    }

    const Sample sample = with_answer(inquiry, reduction.input);
    Confirmation confirmation =
        confirm(inquiry, inquiry.subject, sample, unchanged ? failure.result.verdict : Verdict::WA);
    Example& example = confirmation.example;
    example.extent = reduction.extent;
    const std::optional<Fault> fault = sanitizers.last_look(sample);
    if (!confirmation.doubt.empty()) {
        Explanation explanation = not_deterministic(confirmation);
        explanation.fault = fault;
        if (fault) explanation.notes.clear();
        return explanation;
    }

    Explanation explanation{.kind = Explanation::Kind::Counterexample, .fault = fault};
    explanation.summary =
        fmt::format("The program {} on this input of {} bytes.",
                    example.verdict == Verdict::WA ? "gives a wrong answer" : "prints too much", example.input.size());
    if (std::string remark = remark_on(example, inquiry); !remark.empty()) explanation.notes.push_back(remark);
    explanation.example = std::move(example);
    return explanation;
}

}  // namespace judge::explain
