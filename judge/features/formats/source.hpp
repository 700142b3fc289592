#pragma once

#include "features/essential/cases/read_options.hpp"
#include "features/formats/names.hpp"

namespace judge::formats {

// Reads an archive, a package, a folder of cases, a cph file, Competitive Companion JSON or a cases file. The path may
// go on into an archive, as in "contest.zip/A". Throws InputError.
Problem load_source(const fs::path& path, const ReadOptions& options = {});

// Whether `path` exists, or goes on into an archive that does.
bool source_exists(const fs::path& path);

}  // namespace judge::formats
