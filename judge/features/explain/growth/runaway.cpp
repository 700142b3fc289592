#include <algorithm>

#include "features/explain/growth/growth.hpp"
#include "features/explain/output/sentences.hpp"
#include "features/explain/shrink/shrink.hpp"

namespace judge::explain {
namespace {

bool passed_a_limit(const CaseResult& result) {
    return result.verdict == Verdict::TLE || result.verdict == Verdict::MLE || result.verdict == Verdict::OLE;
}

}  // namespace

std::optional<Explanation> explain_runaway(Search& search, const std::string& input,
                                           const std::optional<GeneratorCall>& call) {
    TestedProgram& tested = search.tested;
    const bool c_family = tested.program().language.c_family;
    Limits tight = tested.limits_with_time(20 + 3 * search.startup_ms());
    tight.output_mb = 1;
    const Fails runs_away = [&](const std::string& candidate) {
        return passed_a_limit(tested.run({candidate}, tight));
    };
    // Each run that does not end costs a whole limit, which is longer for a runtime that starts slowly.
    const FailingInput shrunk =
        shrink(search, input, call, {.shows_failure = runs_away, .most_runs = c_family ? 300U : 40U});
    // On a long input, the size may be the cause.
    if (shrunk.text.size() > kShortInput) return std::nullopt;

    // A program that ends when it gets somewhat more than its limits is slow, not endless. One that has failed on every
    // input may be building a large table, and gets longer.
    constexpr double kLongRunMs = 3000;  // allowed even after the deadline
    const std::optional<double>& least_ms = search.failure.startup_ms;
    const Limits ample =
        tested.generous_limits(std::min((least_ms ? 1.5 : 4) * static_cast<double>(tested.limits().time_ms),
                                        std::max(search.budget.left_ms(), kLongRunMs)));
    if (3 * least_ms.value_or(0) > static_cast<double>(ample.time_ms)) return std::nullopt;
    CaseResult result;
    search.budget.overtime([&] { result = tested.run({shrunk.text}, ample); });
    if (!passed_a_limit(result)) return std::nullopt;

    constexpr std::size_t kMostOutputKept = 200;
    const Example example{.input = shrunk.text,
                          .expected = search.with_answer(shrunk.text).expected,
                          .output = tested.output().substr(0, kMostOutputKept),
                          .verdict = result.verdict,
                          .message = result.message};
    Explanation explanation = hang_explanation(example, ample);
    set_extent(search, explanation, shrunk.extent);
    return explanation;
}

}  // namespace judge::explain
