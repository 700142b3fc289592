#include "features/essential/verify/easy_passes.hpp"

#include <algorithm>
#include <set>

#include "core/grader/fingerprint.hpp"
#include "platform/support/text.hpp"

namespace judge::verify {
namespace {

constexpr const char* kEasyPassesKind = "easy-passes";
// A pass is easy if it used at most this part of the time and memory limits. A larger part would spare more runs, but
// a slower machine could then fail a remembered case.
constexpr double kEasyShare = 0.25;

// The names of the cases that passed easily, one to a line.
std::string easy_passes(const Report& report) {
    const auto slowest = std::ranges::max_element(report.cases, {}, [](const auto& each) { return each.run.cpu_ms; });
    std::string names;
    for (const CaseResult& result : report.cases) {
        const bool is_easy = result.run.cpu_ms <= kEasyShare * report.time_limit_ms &&
                             result.run.memory_kib <= kEasyShare * report.memory_limit_mb * 1024;
        if (result.verdict == Verdict::AC && result.share == 0 && is_easy && &result != &*slowest)
            names += result.name + '\n';
    }
    return names;
}

}  // namespace

Report grade_with_easy_passes(Jury& jury, const Submission& solution, GradeOptions options) {
    const Cache& cache = jury.workbench().cache;
    if (const auto remembered = cache.recall(kEasyPassesKind, verdict_key(jury, solution, options))) {
        const std::vector<std::string> lines = split(*remembered, '\n');
        options.recall = [names = std::set(lines.begin(), lines.end())](const Case& test) {
            return names.contains(test.name) ? std::optional(CaseResult{test.name, test.group}) : std::nullopt;
        };
        return grade(jury, solution, options);
    }
    Report report = grade(jury, solution, options);
    cache.remember(kEasyPassesKind, verdict_key(jury, solution, options), easy_passes(report));
    return report;
}

}  // namespace judge::verify
