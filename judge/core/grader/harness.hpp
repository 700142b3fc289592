#pragma once

// A problem wants either a whole program, or a class that its harness calls.

#include "core/problem/problem.hpp"
#include "platform/toolchain/submission.hpp"

namespace judge {

// `submission` inside the problem's harness, if it has one. Throws InputError for a language that it does not take.
Submission in_harness(const Problem& problem, const Language& language, Submission submission);

// The advice for a file that has no entry point, where a whole program is wanted.
std::string missing_main();
// The advice for a source that lacks the class of the harness's starter. Otherwise "".
std::string missing_class(const Problem& problem, const Language& language, const std::string& source);
// The log of a failed build, with one of those two where it applies.
std::string with_entry_point_advice(const std::string& log, const Problem& problem, const Language& language,
                                    const Submission& submission);

}  // namespace judge
