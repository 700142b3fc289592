#pragma once

// Most of the time of a verification goes into runs that pass with a wide margin, and that passed in the same way last
// time. So the cache remembers those cases for each solution, and they are not run again until something changes.
//
// A run whose result could depend on the machine's speed is never remembered: a failure, a run that came near a limit,
// and the solution's slowest run. The verdicts of wrong solutions and the reported margins are thus always measured.

#include <string>

#include "core/grader/grader.hpp"

namespace judge::verify {

// A hash of all that a verdict depends on apart from the solution: the problem's cases and checker, and this judge.
// Throws InputError if a file of the problem is missing.
std::string judging_key(const Jury& jury);

// As grade(), without running the cases that are remembered. With an empty `judging_key`, every case is run.
Report grade_with_easy_passes(Jury& jury, const Submission& solution, GradeOptions options,
                              const std::string& judging_key);

}  // namespace judge::verify
