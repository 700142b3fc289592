#pragma once

#include "cli/subcommand.hpp"
#include "platform/toolchain/submission.hpp"
#include "core/grader/result.hpp"
#include "core/problem/problem.hpp"

namespace judge {

// Adds a judged submission to the user's history, unless --no-history is given. A failure is only a warning.
void record_history(const Arguments& arguments, const Problem& problem, const Submission& submission,
                    const Report& report);

}  // namespace judge
