#pragma once

// Tells solutions from the other programs that lie beside the same cases.

#include <set>
#include <vector>

#include "platform/settings/language.hpp"

namespace judge::repository {

// Whether running `file` would do anything: it has a main function or, in Python, a statement at its top level.
bool has_entry_point(const fs::path& file, const Languages& languages);

// Those of one folder's `sources` that are not brute forces, generators, checkers, library files or the like. Throws
// InputError if one cannot be read.
std::set<fs::path> without_helpers(std::vector<fs::path> sources, const Languages& languages);

}  // namespace judge::repository
