#include <fmt/core.h>

#include "features/explain/crash/sanitizers.hpp"
#include "features/explain/search/confirm.hpp"
#include "features/explain/shrink/reduce.hpp"

namespace judge::explain {
namespace {

Reduction shrink_wrong_answer(Search& search) {
    const Failure& failure = search.failure;
    Reduction reduction{failure.sample.input};
    if (!search.timed_jury.can_solve()) return reduction;

    // A smaller input that takes much longer shows some other mistake.
    const double patience_ms = 50 + 4 * failure.result.run.cpu_ms;
    const Limits limits = search.tested.limits_with_time(std::min<double>(patience_ms, search.tested.limits().time_ms));
    const Fails is_wrong = [&](const std::string& input) {
        const Sample sample{input, search.timed_jury.solve(input)};
        return sample.expected && search.tested.run(sample, limits).verdict == Verdict::WA;
    };
    search.budget.within(share::kShrinkWrongAnswer, [&] {
        reduction = reduce(search, failure.sample.input, failure.call, is_wrong, Effort::Thorough);
    });
    return reduction;
}

}  // namespace

Explanation explain_wrong_answer(Search& search) {
    const Failure& failure = search.failure;
    if (search.jury.problem().interactor) {
        return no_explanation("The problem is interactive: the dialogue is all that can be shown.");
    }
    Sanitizers sanitizers(search);
    const Reduction reduction = shrink_wrong_answer(search);
    const bool unchanged = reduction.input == failure.sample.input;
    if (unchanged && reduction.extent == Example::Extent::Unfinished && reduction.input.size() > kShortInput) {
        return out_of_time(search.budget);
    }

    const Sample sample = with_answer(search, reduction.input);
    Confirmation confirmation =
        confirm(search, search.tested, sample, unchanged ? failure.result.verdict : Verdict::WA);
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
    if (std::string remark = remark_on(example, search); !remark.empty()) explanation.notes.push_back(remark);
    explanation.example = std::move(example);
    return explanation;
}

}  // namespace judge::explain
