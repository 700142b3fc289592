#pragma once

// Most of the time of a verification goes into runs that pass with a wide margin, and that passed in the same way last
// time. So the cache remembers those cases for each solution, and they are not run again until something changes.
//
// A run whose result could depend on the machine's speed is never remembered: a failure, a run that came near a limit,
// and the solution's slowest run. The verdicts of wrong solutions and the reported margins are thus always measured.

#include "core/grader/grader.hpp"

namespace judge::verify {

// As grade(), without running the cases that are remembered.
Report grade_with_easy_passes(Jury& jury, const Submission& solution, GradeOptions options);

}  // namespace judge::verify
