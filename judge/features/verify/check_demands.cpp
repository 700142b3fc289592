#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "features/verify/checks.hpp"
#include "features/verify/solution.hpp"
#include "platform/support/text.hpp"

namespace judge::verify {
namespace {

// A package counts a case with part of its points as accepted.
bool is_among(const std::vector<std::string>& verdicts, const CaseResult& result) {
    return std::ranges::count(verdicts, result.share > 0 ? "AC" : verdict_code(result.verdict)) > 0;
}

}  // namespace

bool asks_something(const Demand& demand) {
    return !demand.permitted.empty() || !demand.required.empty() || demand.score || !demand.message.empty();
}

void expect_demand_met(const Demand& demand, const Report& report) {
    const std::set<std::string> names(demand.cases.begin(), demand.cases.end());
    std::set<std::string> groups;
    bool seen = demand.required.empty();
    bool said = demand.message.empty();
    for (const CaseResult& result : report.cases) {
        if (!names.empty() && !names.contains(result.name)) continue;
        if (!demand.permitted.empty() && !is_among(demand.permitted, result)) {
            throw CaseFault(result.name, fmt::format("{} permits only {}, got {}{}{}", demand.origin,
                                                     join(demand.permitted, " or "), verdict_code(result.verdict),
                                                     result.message.empty() ? "" : ": ", result.message));
        }
        seen = seen || is_among(demand.required, result);
        said = said || contains(result.feedback, demand.message) || contains(result.message, demand.message);
        groups.insert(result.group);
    }
    if (!seen)
        throw JudgeError(
            fmt::format("{} requires {} of some case, and none gets it", demand.origin, join(demand.required, " or ")));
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
