#pragma once

// How checkers and interactors are called, and what their endings mean, under the testlib and the ICPC conventions.

#include "core/grader/jury.hpp"

namespace judge {

// The line of a compiler's or a program's stderr that best says what went wrong, made printable.
std::string telling_line(std::string_view errors);
// "FILE failed: exit code 3: its message".
std::string describe_failure(const Program& program, const RunResult& result);
// Whether a program ended with an uncaught exception. Its exit code alone may look like a verdict.
bool has_crashed(const RunResult& result);

// `files`, then the feedback folder under the ICPC convention, then the problem's and the case's own arguments.
std::vector<std::string> jury_arguments(const Sandbox& sandbox, const JuryProgram& role, const Case& test,
                                        std::vector<std::string> files);
// What a checker or an interactor that has just run in `sandbox` decided.
Ruling read_ruling(const Sandbox& sandbox, const JuryProgram& role, const Program& program, const RunResult& result);
// Turns the score of an accepted output into a share of the case's points. Less than all of them is WA.
Ruling weigh(Ruling ruling, const Problem& problem, const JuryProgram& role, const Case& test);

// Runs a checker on `output` and weighs its ruling. An interactor gets `output` as all that the submission says.
Ruling run_checker(Sandbox& sandbox, const Problem& problem, const JuryProgram& role, const Program& checker,
                   const Case& test, const CaseFiles& files, const Fd& output);

}  // namespace judge
