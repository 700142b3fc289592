#pragma once

#include <functional>

#include "core/grader/case_runner.hpp"

namespace judge {

struct GradeOptions {
    enum class Stop {
        AtFirstFailure,
        AtFirstFailureInGroup,  // enough for the full score: later groups are still run
        Never,
    };
    Stop stop = Stop::AtFirstFailure;
    // If not empty, only these. An unknown name is an InputError.
    std::vector<std::string> cases;
    std::vector<std::string> groups;
    int jobs = 1;
    std::optional<std::int64_t> time_limit_ms;  // exactly this: no language factor is applied
    std::optional<std::int64_t> memory_limit_mb;
    double patience = kUsualPatience;  // changes no verdict, only how much of a slow program's time is seen
    BuildOptions build;
    bool keep_errors = false;
    // Progress. Never called concurrently, and cases come in file order. What they throw ends the judging.
    std::function<void(const Report&)> on_compiled;
    std::function<void(const CaseResult&)> on_case;
};

// The limits under which `grade` runs a program: the problem's, with the language's time factor and room for the
// sanitizers, unless `options` replace them.
Limits limits_for(const Problem& problem, const Language& language, const GradeOptions& options = {});

// Compiles a submission, inside the problem's harness if it has one, and judges it. The report is the same for any
// number of jobs. Throws InputError for a bad selection, no cases or a missing toolchain, and Interrupted.
Report grade(Jury& jury, const Submission& submission, const GradeOptions& options = {});

}  // namespace judge
