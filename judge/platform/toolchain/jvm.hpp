#pragma once

#include <string>
#include <string_view>

#include "platform/support/files.hpp"

namespace judge {

// The name of the public top-level type of Java source, which its file must bear, or "".
std::string public_class(std::string_view source);

// The class beneath `folder` that has a main method, `preferred` if there are several, or "".
std::string main_class(const fs::path& folder, const std::string& preferred);

}  // namespace judge
