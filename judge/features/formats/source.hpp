#pragma once

#include "features/formats/names.hpp"
#include "features/formats/options.hpp"

namespace judge::formats {

// Whether `path` is named or laid out like an archive, a package, a folder of cases or a cph file. Reads no file.
bool is_source(const fs::path& path);

// Reads any of those, Competitive Companion JSON or a cases file. The path may go on into an archive, as in
// "contest.zip/A". Throws InputError.
Problem load_source(const fs::path& path, const ReadOptions& options = {});

// Whether `path` exists, or goes on into an archive that does.
bool source_exists(const fs::path& path);

}  // namespace judge::formats
