#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/grader/grader.hpp"
#include "features/essential/test/discovery.hpp"

namespace judge::repository {

// What is kept of a report, and remembered for as long as nothing that decides it changes.
struct Finding {
    Verdict verdict = Verdict::JE;
    std::string failed_case;
    std::string message;  // one line
    std::string details;  // the compiler's log, or the failed case's data
    int line = 0;         // of a compile error
    std::string missing_header;
    double cpu_ms = 0;  // of the slowest case
};

struct SolutionResult {
    const FoundSolution* solution = nullptr;
    Finding finding;
    bool reused = false;
    double seconds = 0;
    std::vector<std::string> notes;  // what was read or left out in opening its problem
    std::optional<Skipped> skipped;  // if opening its problem showed that it cannot be judged

    bool is_known_failure() const { return finding.verdict != Verdict::AC && finding.verdict == solution->expected; }
    bool is_ok() const { return finding.verdict == Verdict::AC || is_known_failure(); }
};

// What the command line contributes.
struct JudgingSetup {
    const std::vector<Kit>& kits;
    ProblemSource sources;
    ConfigReader& configs;
    std::function<Workbench(const Config&)> workbench;
    std::function<BuildOptions(const Settings&)> build_options;
    const Cache& programs;  // a short-lived cache, so that the one that CI saves holds results and no programs
    bool fresh = false;
    int jobs = 1;  // for the cases of one solution
    // It tells a result that this run has stored, for a copy of the same program, from one that is unchanged.
    std::string run_id;
};

// Judges a solution as `submit` would, or recalls its result. A fault in its problem gives JE. Threads may share
// `setup`.
SolutionResult judge_solution(const FoundSolution& solution, const JudgingSetup& setup);

}  // namespace judge::repository
