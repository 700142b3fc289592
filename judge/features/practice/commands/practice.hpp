#pragma once

#include <string>

#include "cli/context.hpp"
#include "features/essential/attempt/find_problem.hpp"

namespace judge {

namespace practice {
using judge::Usage;
}

// The PROBLEM that a source file is meant for. Says on stderr what it chose and why. Throws InputError.
std::string announce_problem_for(const fs::path& source, const Context& context, const Languages& languages,
                                 const Usage& usage = {});

}  // namespace judge
