#pragma once

// Dialects of C and C++: which one repairs a failed build.

#include <functional>

#include "platform/toolchain/recipe.hpp"

namespace judge {

// Runs the recipe's compiler with more flags at the end.
using CompileWith = std::function<RunResult(const std::vector<std::string>& flags)>;

// Compiles in the recipe's dialect. If the user chose none, a source that clashes with a GNU extension is compiled
// without them. A problem's own program takes the user's choice only if it needs it. Where another dialect would repair
// a failure, `errors` ends by naming it. Throws InputError if the compiler does not know the chosen one.
RunResult compile_in_dialect(const Recipe& recipe, const CompileWith& compile);

}  // namespace judge
