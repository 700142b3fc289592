#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "core/grader/fingerprint.hpp"
#include "core/grader/grader.hpp"
#include "features/essential/verify/verify.hpp"
#include "features/formats/source.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge::formats {
namespace {

// The solution's time on its slowest case. Gives nothing if it fails where it must pass, or exceeds even the longest
// limit.
std::optional<double> slowest_ms(Jury& jury, const Submission& code, const std::vector<std::string>& cases,
                                 bool must_pass, int jobs) try {
    std::optional<double> slowest;
    GradeOptions how{
        .stop = GradeOptions::Stop::Never, .cases = cases, .jobs = jobs, .time_limit_ms = kUnknownTimeLimitMs};
    how.on_case = [&](const CaseResult& result) {
        const bool failed = result.verdict != Verdict::AC && result.share == 0;
        if (result.verdict == Verdict::TLE || (failed && must_pass)) throw ProgramFailed(result.message);
        slowest = std::max(slowest.value_or(0), result.run.cpu_ms);
    };
    grade(jury, code, how);
    return slowest;
} catch (const ProgramFailed&) {
    return std::nullopt;
}

}  // namespace

std::optional<std::int64_t> infer_time_limit(const Workbench& workbench, const Problem& problem, const TimeRule& rule,
                                             int jobs, const ReadOptions& options) {
    Jury jury(workbench, problem);
    const std::string rules = fingerprint(problem, workbench.languages()) + fingerprint(problem.limits);
    std::optional<double> slowest;
    const auto time = [&](const Solution& solution, bool must_pass) {
        const std::vector<std::string> cases(solution.timed_cases.begin(), solution.timed_cases.end());
        if (cases.empty() || !verify::missing_toolchain(workbench, solution.file, solution.language).empty()) return;
        const Submission code = verify::read_solution(workbench, problem, solution.file, solution.language);
        const auto key = [&] {
            const std::string program = program_key(jury, code, {});
            return program.empty() ? "" : sha256_of_parts({rules, program, join(cases, "/"), must_pass ? "right" : ""});
        };
        std::optional<std::string> ms = workbench.cache.recall("timings", key());
        if (!ms) {
            const fs::path name = solution.file.parent_path().filename() / solution.file.filename();
            options.notify(
                fmt::format("{} states no time limit; timing {} ({})", problem.id, name.string(), code.language));
            const std::optional<double> measured = slowest_ms(jury, code, cases, must_pass, jobs);
            ms = measured ? std::to_string(*measured) : "none";
            workbench.cache.remember("timings", key(), *ms);
        }
        slowest = std::max(slowest, parse_number(*ms));
    };
    for (const std::vector<Solution>* solutions : {&problem.references, &problem.wrong}) {
        for (const Solution& solution : *solutions) {
            try {
                time(solution, /*must_pass=*/solutions == &problem.references);
            } catch (const InputError&) {
                continue;  // `verify` says what is wrong with it
            }
        }
    }
    if (!slowest) return std::nullopt;
    const double step_ms = rule.step_seconds * 1000;
    const double steps = std::max(1.0, std::ceil(*slowest * rule.multiplier / step_ms));
    return std::min<std::int64_t>(std::llround(steps * step_ms), kMaxTimeLimitMs);
}

}  // namespace judge::formats
