#include <fmt/core.h>

#include <set>

#include "features/essential/verify/checks.hpp"
#include "platform/support/text.hpp"

namespace judge::verify {
namespace {

// A package counts a case with part of its points as accepted.
bool is_among(const Verdicts& verdicts, const CaseResult& result) {
    return verdicts.contains(result.share > 0 || result.pooled ? Verdict::AC : result.verdict);
}

}  // namespace

void expect_demand_met(const Solution::Rule& demand, const Report& report) {
    const std::set<std::string> names(demand.cases.begin(), demand.cases.end());
    std::set<std::string> groups;
    bool seen = demand.required.empty();
    bool said = demand.message.empty();
    for (const CaseResult& result : report.cases) {
        if (!names.empty() && !names.contains(result.name)) continue;
        if (!demand.permitted.empty() && !is_among(demand.permitted, result)) {
            throw CheckFault({.test = result.name,
                              .message = fmt::format("{} permits only {}, got {}{}{}", demand.origin,
                                                     verdict_codes(demand.permitted), verdict_code(result.verdict),
                                                     result.message.empty() ? "" : ": ", result.message)});
        }
        seen = seen || is_among(demand.required, result);
        said = said || contains(result.feedback, demand.message) || contains(result.message, demand.message);
        groups.insert(result.group);
    }
    if (!seen)
        throw JudgeError(fmt::format("{} requires {} of some case, and none gets it", demand.origin,
                                     verdict_codes(demand.required)));
    if (!said)
        throw JudgeError(
            fmt::format("{} requires the message {}, and no case gets it", demand.origin, quote(demand.message)));
    if (!demand.score) return;
    double score = names.empty() ? report.score : 0;
    for (const GroupResult& group : report.groups)
        score += !names.empty() && groups.contains(group.name) ? group.score : 0;
    const auto [least, most] = *demand.score;
    if (score >= least - 1e-6 && score <= most + 1e-6) return;
    throw JudgeError(fmt::format("{} requires a score of {:g}{}, got {:g}", demand.origin, least,
                                 most > least ? fmt::format(" to {:g}", most) : "", score));
}

}  // namespace judge::verify
