#pragma once

// A line that goes with the summary of `submit`.

#include "core/grader/result.hpp"
#include "core/problem/problem.hpp"

namespace judge::study {

// The groups that a failure left unfinished, and that could still earn points; "" if there are none.
std::string format_unearned(const Report& report, const Problem& problem);

}  // namespace judge::study
