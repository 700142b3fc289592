#include "features/essential/study/outlook.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "platform/support/text.hpp"

namespace judge::study {

std::string format_unearned(const Report& report, const Problem& problem) {
    if (report.first_failure() == nullptr || report.verdict == Verdict::JE) return "";
    std::set<std::string> lost;  // failed, or in need of one that is lost
    std::vector<std::string> open;
    double points = 0;
    for (const Group* group : in_order_of_need(problem.groups, problem.id)) {
        const auto result = std::ranges::find(report.groups, group->name, &GroupResult::name);
        if (result == report.groups.end() || result->verdict.value_or(Verdict::AC) != Verdict::AC ||
            std::ranges::any_of(group->required, [&](const std::string& name) { return lost.contains(name); })) {
            lost.insert(group->name);
        } else if (result->score < result->points) {
            open.push_back(one_line(group->name));
            points += result->points - result->score;
        }
    }
    if (open.empty()) return "";
    return fmt::format(
        "Judging stopped early, but {} could still earn {:g} points. Use --all-cases to run every group.\n",
        join(open, ", "), points);
}

}  // namespace judge::study
