#pragma once

#include <sys/types.h>

#include "platform/sandbox/command.hpp"
#include "platform/support/fd.hpp"

namespace judge::warden {

// What a running program uses, read from /proc.
struct Usage {
    double cpu_ms = 0;
    double queued_ms = 0;         // spent ready to run, waiting for a CPU
    std::int64_t memory_kib = 0;  // resident, swapped out, and in page tables
    int threads = 0;
    std::int64_t deleted_bytes = 0;  // in files of the scratch folder that are open or mapped but have no name
};

// For a compiler, the sum over its process group.
Usage sample_usage(pid_t leader, const Command& command, const fs::path& scratch);

// What the files in a folder take up. Each counts as at least 16 KB, which bounds their number.
std::int64_t folder_bytes(const fs::path& folder);

// The memory that an executable's static data needs. 0 if it is not a 64-bit ELF file.
std::uint64_t static_bytes(const std::string& executable);

}  // namespace judge::warden
