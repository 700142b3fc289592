#pragma once

#include <string>
#include <vector>

#include "cli/subcommand.hpp"
#include "features/classroom/gradebook.hpp"

namespace judge {

// Throws InputError if --csv names a folder or one of `inputs`, or shares stdout with --json.
void check_gradebook_output(const Arguments& arguments, const std::vector<std::string>& inputs);
// Writes the forms that --csv and --json ask for, and the table if stdout is free. Returns the exit status.
int write_gradebook(const Arguments& arguments, const classroom::Gradebook& book);

}  // namespace judge
