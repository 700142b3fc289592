#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "platform/toolchain/recipe.hpp"

namespace judge {

// The name of the public top-level type of Java source, which its file must bear, or "".
std::string public_class(std::string_view source);

// The package that Java source declares, as a relative folder.
fs::path java_package(std::string_view source);

// The class beneath `folder` whose main method starts the recipe's program. There are several, the likeliest first, if
// their names do not decide, and none if no class has such a method.
std::vector<std::string> main_classes(const fs::path& folder, const Recipe& recipe);

}  // namespace judge
