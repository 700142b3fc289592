#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <thread>

#include "platform/support/files.hpp"

namespace judge::practice {

// Notices when files are saved. It compares what stat says of each path, so that saving by rename, symbolic links and
// file systems without notifications (network mounts, shared folders of virtual machines) all work alike.
class Watcher {
public:
    // Remembers the path's present state, and that of what it holds if it is a folder. It need not exist. Add a file
    // before reading it: then no save can be missed.
    void add(const fs::path& path);

    bool changed() const;
    // Returns once something has changed and the writing has stopped. Throws Interrupted.
    void wait() const;

private:
    using Stamp = std::array<std::int64_t, 4>;  // inode, size and time of change; zeros for a missing file
    using Stamps = std::map<fs::path, Stamp>;
    static Stamp stamp_of(const fs::path& path);
    Stamps present_stamps() const;

    Stamps stamps_;
};

// While this lives, a change that the watcher sees interrupts the process's work as Ctrl-C would. The interruption is
// withdrawn when this dies. It needs a DeferInterrupts around it.
class InterruptOnChange {
public:
    explicit InterruptOnChange(const Watcher& watcher);
    InterruptOnChange(const InterruptOnChange&) = delete;
    ~InterruptOnChange();

private:
    std::jthread thread_;
};

}  // namespace judge::practice
