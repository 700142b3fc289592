#pragma once

#include <string>

#include "cli/context.hpp"

namespace judge {

void add_case(Tables& tables);
void add_start(Tables& tables);

// The PROBLEM that a source file is meant for. Says on stderr what it chose and why. Throws InputError.
std::string announce_problem_for(const fs::path& source, const Context& context, const Languages& languages);

}  // namespace judge
