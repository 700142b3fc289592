#pragma once

#include <functional>

#include "core/grader/grader.hpp"
#include "features/essential/attempt/open_problem.hpp"
#include "features/essential/test/source_file.hpp"

namespace judge::repository {

// What the command line contributes.
struct JudgingSetup {
    const std::vector<Kit>& kits;
    ProblemSource sources;
    ConfigReader& configs;
    std::function<Workbench(const Config&)> workbench;
    std::function<GradeOptions(const Settings&)> grade_options;
    bool fresh = false;
    std::string run;  // a result that this run has stored, for a copy of the same program, does not count as reused
};

// Judges a solution as `submit` would, or recalls its result. A fault in its problem gives JE. Threads may share
// `setup`.
void judge_solution(SourceFile& source, const JudgingSetup& setup);

}  // namespace judge::repository
