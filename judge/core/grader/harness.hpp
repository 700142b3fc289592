#pragma once

// A problem wants either a whole program, or a class that its harness calls.

#include "core/grader/compile_error.hpp"
#include "core/problem/problem.hpp"
#include "platform/toolchain/submission.hpp"

namespace judge {

// `submission` inside the problem's harness, if it has one. Throws InputError for a language that it does not take.
Submission in_harness(const Problem& problem, const Language& language, Submission submission);

// The advice for a file that has no entry point, where a whole program is wanted.
std::string missing_main();
// The advice for a source that lacks the class of the harness's starter. Otherwise "".
std::string missing_class(const Problem& problem, const Language& language, const std::string& source);
// The error to show for a failed build. Where one of those two applies, it is that, and it is added to `log` too.
CompileError analyse_failed_build(std::string& log, const Problem& problem, const Language& language,
                                  const Submission& submission);

}  // namespace judge
