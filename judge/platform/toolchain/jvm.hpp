#pragma once

#include <string>
#include <string_view>

#include "platform/support/files.hpp"

namespace judge {

// The name of the public top-level type of Java source, which its file must bear, or "".
std::string public_class(std::string_view source);

// The package that Java source declares, as a relative folder.
fs::path java_package(std::string_view source);

// The class beneath `folder` that has a main method, or "". Of several, one from the file `source` comes first.
std::string main_class(const fs::path& folder, const fs::path& source);

}  // namespace judge
