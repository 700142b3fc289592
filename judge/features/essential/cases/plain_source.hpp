#pragma once

// The sources of problems that need no library to read, and that the small judge therefore has.

#include "features/essential/cases/case_folder.hpp"

namespace judge::formats {

// A folder of cases, with the checker, the interactor and the shape.txt that it holds.
Problem load_loose_cases(const fs::path& folder, ReadOptions options);

// Whether `path` is an input file, which stands for its whole series.
bool names_series(const fs::path& path);

// A series, a cph file, Competitive Companion's JSON, or a cases file that belongs to no kit.
Problem load_plain_file(const fs::path& path, const ReadOptions& options);

// Whichever of these `path` is. Throws InputError.
Problem load_plain_source(const fs::path& path, const ReadOptions& options);

}  // namespace judge::formats
