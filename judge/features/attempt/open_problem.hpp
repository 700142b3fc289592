#pragma once

#include "cli/subcommand.hpp"
#include "core/problem/kit.hpp"

namespace judge {

// The problem that a PROBLEM argument names: an id of the kit, else (without --root) of a kit in the current folder,
// else a path to anything that docs/own-problems.md lists. Applies the options of checker_options.hpp. A problem from
// an archive owns a temporary folder, so hold a DeferInterrupts while it lives. Throws InputError.
Problem open_problem(const Arguments& arguments, const std::string& name, Answers answers = Answers::Required);
// The same for a path alone.
Problem open_source(const Arguments& arguments, const fs::path& path);

// The kit that gets a new problem: --root, or the current folder. Throws InputError if a shipped problem would hide it.
fs::path root_for_new_problem(const Arguments& arguments, const std::string& id);

}  // namespace judge
