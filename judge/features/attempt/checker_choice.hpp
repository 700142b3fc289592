#pragma once

#include "cli/subcommand.hpp"
#include "core/problem/problem.hpp"

namespace judge {

// The options that choose a checker or an interactor in place of the problem's. open_problem applies them, so a
// command need only list them.
std::vector<Option> checker_options();

// Throws InputError for an unknown checker, and for options that contradict each other.
void apply_checker_options(const Arguments& arguments, Problem& problem);

}  // namespace judge
