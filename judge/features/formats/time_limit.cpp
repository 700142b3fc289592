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
            Submission code = verify::read_solution(workbench, problem, solution.file, solution.language);
            if (problem.takes(workbench.languages().by_id(code.language)))
                timed.push_back({std::move(code), {cases.begin(), cases.end()}, must_pass});
        } catch (const InputError&) {
            return;  // `verify` says what is wrong with it
        }
    };
    for (const Solution& reference : problem.references) add(reference, true);
    for (const Solution& wrong : problem.wrong) add(wrong, false);
    return timed;
}

// The solution's time on its slowest case. Gives nothing if it fails where it must pass, or exceeds even the longest
// limit.
std::optional<double> slowest_ms(Jury& jury, const TimedSolution& solution, int jobs) {
    std::optional<double> slowest;
    std::atomic<bool> unusable = false;
    GradeOptions how{
        .stop = GradeOptions::Stop::Never, .cases = solution.cases, .jobs = jobs, .time_limit_ms = kUnknownTimeLimitMs};
    how.recall = [&](const Case& test) {
        return unusable ? std::optional(CaseResult{test.name, test.group}) : std::nullopt;
    };
    how.on_case = [&](const CaseResult& result) {
        const bool failed = result.verdict != Verdict::AC && result.share == 0;
        if (result.verdict == Verdict::TLE || (failed && solution.must_pass)) unusable = true;
        slowest = std::max(slowest.value_or(0), result.run.cpu_ms);
    };
    grade(jury, solution.code, how);
    return unusable ? std::nullopt : slowest;
}

}  // namespace

std::optional<std::int64_t> infer_time_limit(const Workbench& workbench, const Problem& problem, const TimeRule& rule,
                                             int jobs, const ReadOptions& options) {
    const std::vector<TimedSolution> solutions = timed_solutions(workbench, problem);
    if (solutions.empty()) return std::nullopt;
    Jury jury(workbench, problem);
    const std::string rules = fingerprint(problem, workbench.languages()).verdicts + fingerprint(problem.limits);
    std::optional<double> slowest;
    for (std::size_t i = 0; i < solutions.size(); ++i) {
        const TimedSolution& solution = solutions[i];
        const auto key = [&] {
            const std::string program = program_key(jury, solution.code, {});
            return program.empty() ? ""
                                   : sha256_of_parts({rules, program, join(solution.cases, "/"),
                                                      solution.must_pass ? "right" : ""});
        };
        std::optional<std::string> ms = workbench.cache.recall("timings", key());
        if (!ms) {
            const fs::path file = solution.code.name;
            options.notify(fmt::format("{} states no time limit; timing {} of {}: {} ({})", problem.id, i + 1,
                                       solutions.size(), (file.parent_path().filename() / file.filename()).string(),
                                       solution.code.language));
            const std::optional<double> measured = slowest_ms(jury, solution, jobs);
            ms = measured ? std::to_string(*measured) : "none";
            workbench.cache.remember("timings", key(), *ms);
        }
        slowest = std::max(slowest, parse_number(*ms));
    }
    if (!slowest) return std::nullopt;
    const double step_ms = rule.step_seconds * 1000;
    const double steps = std::max(1.0, std::ceil(*slowest * rule.multiplier / step_ms));
    return std::min<std::int64_t>(std::llround(steps * step_ms), kMaxTimeLimitMs);
}

}  // namespace judge::formats
