#include <fmt/core.h>

#include <algorithm>

#include "core/grader/jury_program.hpp"
#include "features/verify/checks.hpp"
#include "platform/support/parallel.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/toolchain.hpp"

namespace judge::verify {
namespace {

constexpr const char* kReferences = "references";
constexpr const char* kWrong = "wrong solutions";

// Nothing, with a note, for a program in a language that this machine lacks. A missing file is a failure.
std::optional<Submission> read_solution(Jury& jury, const fs::path& file, const char* check, Findings& findings) {
    const Workbench& workbench = jury.workbench();
    std::optional<Submission> solution;
    if (!fs::exists(file)) {
        findings.attempt(check, file, "", [] { throw JudgeError("the file is missing"); });
        return solution;
    }
    try {
        solution = read_program(file, workbench.languages(), jury.problem().header_root);
        find_toolchain(workbench.languages().by_id(solution->language), workbench.cache);
    } catch (const InputError& error) {
        findings.skip(check, file.filename().string() + ": " + error.what());
        solution.reset();
    }
    return solution;
}

Trial trial_of(const fs::path& file, bool is_reference, const Report& report) {
    Trial trial{file, is_reference, report.verdict, report.passed, report.total, 0, report.time_limit_ms};
    for (const CaseResult& result : report.cases) {
        const bool asleep = result.run.exceeded == Exceeded::Wall;
        trial.cpu_ms = std::max(trial.cpu_ms, asleep ? result.run.wall_ms : result.run.cpu_ms);
        trial.stopped = asleep || result.run.exceeded == Exceeded::Cpu;
    }
    return trial;
}

void expect_verdict(const Report& report, const std::vector<std::string>& verdicts, const char* circumstance = "") {
    if (std::ranges::count(verdicts, verdict_code(report.verdict)) > 0) return;
    const CaseResult* failure = report.first_failure();
    const std::string reason = failure != nullptr              ? failure->message
                               : report.verdict == Verdict::CE ? telling_line(report.compile_log)
                                                               : "it passes every case";
    throw CaseFault(failure != nullptr ? failure->name : "",
                    fmt::format("expected {}{}, got {}: {}", join(verdicts, " or "), circumstance,
                                verdict_code(report.verdict), reason));
}

void check_reference(Jury& jury, const Reference& reference, Findings& findings) {
    const std::optional<Submission> solution = read_solution(jury, reference.file, kReferences, findings);
    if (!solution) return;
    findings.attempt(kReferences, reference.file, "", [&] {
        const Report report = grade(jury, *solution, {.groups = reference.groups});
        findings.add(trial_of(reference.file, true, report));
        expect_verdict(report, {"AC"});
    });
}

void check_wrong(Jury& jury, const WrongSolution& wrong, double patience, Findings& findings) {
    const std::optional<Submission> solution = read_solution(jury, wrong.file, kWrong, findings);
    if (!solution) return;
    findings.attempt(kWrong, wrong.file, "", [&] {
        GradeOptions options{.patience = patience, .build = {.compact = true}};
        if (!wrong.verdicts.empty()) {
            const Report report = grade(jury, *solution, options);
            findings.add(trial_of(wrong.file, false, report));
            expect_verdict(report, wrong.verdicts);
        }
        if (!wrong.sanitizer) return;
        options.build.sanitizers = true;
        expect_verdict(grade(jury, *solution, options), {"RE", "WA"}, " under the sanitizers");
    });
}

// A wrong solution that the manifest does not list would never be judged.
void check_all_listed(const Problem& problem, Findings& findings) {
    std::error_code ignored;
    for (const fs::path& file : fs::directory_iterator(problem.folder / "wrong", ignored)) {
        const bool listed = std::ranges::count(problem.wrong, file, &WrongSolution::file) > 0;
        if (listed || fs::is_directory(file) || file.filename().native().starts_with('.')) continue;
        findings.skip(kWrong, file.filename().string() + ": problem.json does not list it");
    }
}

}  // namespace

void check_solutions(Jury& jury, const Options& options, Findings& findings) {
    const Problem& problem = jury.problem();
    const std::size_t right = problem.references.size();
    if (right == 0) findings.skip(kReferences, "the problem has none");
    if (!options.references_only) {
        if (problem.wrong.empty()) findings.skip(kWrong, "the problem has none");
        for (const std::string& reason : problem.unchecked) findings.skip(kWrong, reason);
        if (!problem.folder.empty()) check_all_listed(problem, findings);
    }
    const std::size_t count = right + (options.references_only ? 0 : problem.wrong.size());
    parallel_for(count, options.jobs, [&](std::size_t index, int /*worker*/) {
        if (index < right) return check_reference(jury, problem.references[index], findings);
        // The slow ones tend to come last, and should start first.
        check_wrong(jury, problem.wrong[count - 1 - index], options.patience, findings);
    });
}

}  // namespace judge::verify
