#pragma once

// The other source files that a source may name: Python's imports, Java's classes, JavaScript's and Rust's modules.

#include <string>
#include <vector>

#include "platform/settings/language.hpp"

namespace judge {

// Candidate paths of the modules that `text` imports. Most do not exist. These paths and `file`, which is the source's
// own, are relative to the program's folder.
std::vector<fs::path> module_paths(const Language& language, const fs::path& file, const std::string& text);

}  // namespace judge
