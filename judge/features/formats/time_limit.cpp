#include "features/formats/time_limit.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <set>

#include "core/grader/fingerprint.hpp"
#include "core/grader/grader.hpp"
#include "features/essential/verify/solution.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge::formats {
namespace {

// A solution that must not be too slow, and the cases on which it must not.
struct TimedSolution {
    Submission code;
    std::vector<std::string> cases;  // empty for all
    bool must_pass = false;
};

std::vector<TimedSolution> timed_solutions(const Workbench& workbench, const Problem& problem) {
    std::vector<TimedSolution> timed;
    const auto add = [&](const Solution& solution, bool must_pass) {
        const std::set<std::string>& cases = solution.timed_cases;
        try {
            if (cases.empty() || !verify::missing_toolchain(workbench, solution.file, solution.language).empty())
                return;
            timed.push_back({verify::read_solution(workbench, problem, solution.file, solution.language),
                             {cases.begin(), cases.end()},
                             must_pass});
        } catch (const InputError&) {
            return;  // `verify` says what is wrong with it
        }
    };
    for (const Solution& reference : problem.references) add(reference, true);
    for (const Solution& wrong : problem.wrong) add(wrong, false);
    return timed;
}

std::string timing_key(const Problem& problem, const std::vector<TimedSolution>& solutions) {
    std::vector<std::string> parts;
    parts.reserve(solutions.size());
    for (const TimedSolution& each : solutions) parts.push_back(fingerprint(each.code) + join(each.cases, "/"));
    for (const Case& test : problem.cases) parts.push_back(fingerprint(test));
    return sha256_of_parts(parts);
}

// Nothing for one that is too slow even here, or that fails where it must pass.
std::optional<double> slowest_ms(Jury& jury, const TimedSolution& solution, int jobs) {
    std::optional<double> slowest;
    std::atomic<bool> spoilt = false;
    GradeOptions how{
        .stop = GradeOptions::Stop::Never, .cases = solution.cases, .jobs = jobs, .time_limit_ms = kUnknownTimeLimitMs};
    how.recall = [&](const Case& test) {
        return spoilt ? std::optional(CaseResult{test.name, test.group}) : std::nullopt;
    };
    how.on_case = [&](const CaseResult& result) {
        const bool failed = result.verdict != Verdict::AC && result.share == 0;
        if (result.verdict == Verdict::TLE || (failed && solution.must_pass)) spoilt = true;
        slowest = std::max(slowest.value_or(0), result.run.cpu_ms);
    };
    try {
        grade(jury, solution.code, how);
    } catch (const InputError&) {
        return std::nullopt;  // the problem does not take its language
    }
    return spoilt ? std::nullopt : slowest;
}

}  // namespace

std::optional<std::int64_t> infer_time_limit(const Workbench& workbench, const Problem& problem, const TimeRule& rule,
                                             int jobs, const ReadOptions& options) {
    const std::vector<TimedSolution> solutions = timed_solutions(workbench, problem);
    if (solutions.empty()) return std::nullopt;
    const std::string key = timing_key(problem, solutions);
    std::optional<double> slowest;
    if (const std::optional<CacheEntry> entry = workbench.cache.find("timings", key)) {
        slowest = parse_number(read_file(entry->path / "ms", kMegabyte));
    } else {
        options.notify(fmt::format("{} states no time limit; timing its submissions, once", problem.id));
        Jury jury(workbench, problem);
        for (std::size_t i = 0; i < solutions.size(); ++i) {
            const fs::path file = solutions[i].code.name;
            options.notify(fmt::format("timing {} of {}: {} ({})", i + 1, solutions.size(),
                                       (file.parent_path().filename() / file.filename()).string(),
                                       solutions[i].code.language));
            slowest = std::max(slowest, slowest_ms(jury, solutions[i], jobs));
        }
        const auto fill = [&slowest](const fs::path& folder) { write_file(folder / "ms", std::to_string(*slowest)); };
        if (slowest) workbench.cache.store("timings", key, fill);
    }
    if (!slowest) return std::nullopt;
    const double step_ms = rule.step_seconds * 1000;
    const double steps = std::max(1.0, std::ceil(*slowest * rule.multiplier / step_ms));
    return std::min<std::int64_t>(std::llround(steps * step_ms), kMaxTimeLimitMs);
}

}  // namespace judge::formats
