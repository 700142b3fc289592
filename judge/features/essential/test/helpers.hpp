#pragma once

// Tells solutions from the other programs that lie beside the same cases.

#include <map>
#include <string>
#include <vector>

#include "platform/settings/language.hpp"

namespace judge::repository {

constexpr const char* kLibraryReason = "it is a library: another file imports it, or it has no entry point";

// Whether running `file` would do anything: it has a main function or, in Python, a statement at its top level.
bool has_entry_point(const fs::path& file, const Language& language);

// Those of one folder's `sources` that are brute forces, generators, checkers, library files and the like, each with
// the reason. A file that cannot be read is not among them.
std::map<fs::path, std::string> find_helpers(const std::vector<fs::path>& sources, const Languages& languages);

}  // namespace judge::repository
