#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "platform/support/files.hpp"

namespace judge::formats {

struct ArchiveLimits {
    std::int64_t entries = 250'000;
    std::int64_t bytes = 4096 * kMegabyte;       // unpacked, in all
    std::int64_t file_bytes = 1024 * kMegabyte;  // unpacked, for one entry
    std::int64_t inner_archive_bytes = 0;        // a higher limit for an entry that is named like an archive
};

// Whether `path` is a regular file that is named like a zip (.zip, .kpp) or a tar archive (.tar, .tar.gz, .tgz, ...).
bool is_archive(const fs::path& path);
// The file's name without those extensions.
std::string archive_stem(const fs::path& path);

// Receives the name of an entry, and why it is not unpacked.
using LeftOut = std::function<void(const std::string& entry, const std::string& reason)>;

// Unpacks into `folder`, which must exist and be empty. Nothing is made elsewhere, and litter is left out (but for
// .timelimit). A link to a file of the archive becomes a second name for it; a link to a folder stays a link. Throws
// InputError for a damaged or encrypted archive, an entry or link that leads outside, and past `limits`.
//
// With `left_out`, a fault of one entry goes there in place of being thrown, as do litter and every link.
void unpack_archive(const fs::path& archive, const fs::path& folder, const ArchiveLimits& limits = {},
                    const LeftOut& left_out = {});

}  // namespace judge::formats
