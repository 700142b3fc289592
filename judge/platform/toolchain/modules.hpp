#pragma once

// The other source files that a source may name: Python's imports, Java's classes, JavaScript's and Rust's modules.

#include <string>
#include <vector>

#include "platform/settings/language.hpp"

namespace judge {

// Where they would lie, most of them absent. These paths and `file`, which holds `text`, start at the program's folder.
std::vector<fs::path> module_paths(const Language& language, const fs::path& file, const std::string& text);

}  // namespace judge
