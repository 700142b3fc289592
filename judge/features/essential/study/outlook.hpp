#pragma once

// Lines that go with the summary of `submit`. Each function gives whole lines that are safe for a terminal, or "".

#include "core/grader/result.hpp"
#include "core/problem/problem.hpp"

namespace judge::study {

// The case that took longest, and the most memory that any took.
std::string format_slowest(const Report& report);
// The groups that a failure left unfinished, and that could still earn points.
std::string format_unearned(const Report& report, const Problem& problem);

}  // namespace judge::study
