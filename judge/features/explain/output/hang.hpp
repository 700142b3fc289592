#pragma once

#include "core/problem/problem.hpp"
#include "features/explain/result/explanation.hpp"

namespace judge::explain {

// The explanation of a program that passed one of `limits` on `example`.
Explanation hang_explanation(Hang hang, Example example, const Limits& limits);
// For a program that sleeps or blocks.
Explanation waiting_explanation(const RunStatus& run);
// Where the program was when it was stopped.
Fault stopped_at(int line, bool in_recursion);

}  // namespace judge::explain
