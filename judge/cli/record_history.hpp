#pragma once

#include "cli/subcommand.hpp"
#include "compiler/submission.hpp"
#include "grader/result.hpp"
#include "problem/problem.hpp"

namespace judge {

// Adds a judged submission to the user's history, unless --no-history is given. A failure is only a warning.
void record_history(const Arguments& arguments, const Problem& problem, const Submission& submission,
                    const Report& report);

}  // namespace judge
