#pragma once

#include <string>

#include "cli/subcommand.hpp"
#include "platform/settings/language.hpp"

namespace judge {

// The PROBLEM that a source file is meant for. Says on stderr what it chose and why. Throws InputError.
std::string announce_problem_for(const fs::path& source, const Arguments& arguments, const Languages& languages);

}  // namespace judge
