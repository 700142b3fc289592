#pragma once

#include <set>
#include <string>

#include "core/problem/problem.hpp"

namespace judge::formats {

// Where a problem is known to be AtCoder's, these replace the judge's lower defaults.
constexpr Limits kUsualAtcoderLimits = {.time_ms = 2000, .memory_mb = 1024};

// Whether `file` is the metadata.json that atcoder-tools writes beside a problem's samples.
bool is_atcoder_tools_metadata(const fs::path& file);

// Sets the time limit and the tolerance that it states, and takes them out of Problem::unstated, except for the fields
// that are `declared` elsewhere. Throws InputError for a damaged file.
void read_atcoder_tools_metadata(const fs::path& file, const std::set<std::string>& declared, Problem& problem);

}  // namespace judge::formats
