#pragma once

#include "cli/subcommand.hpp"
#include "problem/kit.hpp"

namespace judge {

// The problem that a PROBLEM argument names: an id of the kit, or a path. Throws InputError.
Problem open_problem(const Arguments& arguments, const std::string& name, Answers answers = Answers::Required);

}  // namespace judge
