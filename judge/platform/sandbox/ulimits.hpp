#pragma once

// The limits that the judge inherits from its own shell. It can lift a soft one but not a hard one, and a program that
// fails under a hard one may be right.

#include <string>
#include <vector>

#include "platform/sandbox/command.hpp"

namespace judge {

// Raises the soft limits to the hard ones, and makes a write past `ulimit -f` an error in place of a fatal signal.
void lift_soft_ulimits();

// The hard limits that give a run less than `limits` promises, each as "ulimit -v 2000000 (address space)".
std::vector<std::string> tight_ulimits(const RunLimits& limits);

// Throws a JudgeError that names the limit, if one may be why a run went wrong. `explained` says that its failure has a
// plain cause of its own, such as a syntax error; then only a sign of the limit in its stderr counts.
void rule_out_ulimits(const RunLimits& limits, const RunResult& run, bool explained);

}  // namespace judge
