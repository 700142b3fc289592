#pragma once

#include <cstdint>
#include <string>

#include "platform/support/fd.hpp"

namespace judge::formats {

// What libarchive does not look for in a tar archive: it stops at the first block of zeros or at the end of the file,
// and ignores gzip's checksum. `entries_end` is where the last entry ends, once decompressed. Returns what is wrong,
// or "".
std::string find_tar_damage(const Fd& file, std::int64_t entries_end);

}  // namespace judge::formats
