#pragma once

// Compiling and linking C and C++.

#include <string>

#include "platform/toolchain/recipe.hpp"

namespace judge {

// Builds the recipe, whose files are in the sandbox's scratch folder, and adds the headers that were read to
// `dependencies`. Throws InputError if the compiler does not know the chosen dialect.
RunResult compile_c_family(const Workbench& workbench, Recipe& recipe, Sandbox& sandbox, Dependencies& dependencies);

// The header that a compiler's messages say it could not find, or "".
std::string missing_header_in(const std::string& errors);

}  // namespace judge
