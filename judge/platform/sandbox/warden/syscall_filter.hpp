#pragma once

#include <linux/filter.h>

#include <cstdint>
#include <vector>

#include "platform/sandbox/command.hpp"

namespace judge::warden {

// RAM plus swap: the kernel refuses any single request for more.
std::uint64_t machine_memory();

// The seccomp allow-list of a profile, compiled once. A call that is not on it fails with EPERM or ENOSYS, with one
// exception: asking for more than machine_memory() ends the process with SIGSYS, so that this is known as the cause.
class SyscallFilter {
public:
    explicit SyscallFilter(Profile profile);

    // Binds the calling process to the filter, letting it signal itself alone. Safe after vfork.
    bool enter();

private:
    std::vector<sock_filter> program_;
    std::vector<std::size_t> pid_slots_;  // the instructions that compare with the process's own id
};

}  // namespace judge::warden
