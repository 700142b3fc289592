#include "features/practice/watcher.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>

#include "platform/support/folder.hpp"
#include "platform/support/interrupt.hpp"

namespace judge::practice {
namespace {

constexpr std::chrono::milliseconds kGlanceInterval{40};
// An editor that moves the old file away gets this many glances to write the new one.
constexpr int kGlancesForMissingFile = 25;
constexpr std::size_t kMaxWatchedPaths = 2000;

void pause_between_glances() {
    std::this_thread::sleep_for(kGlanceInterval);
    check_interrupt();
}

}  // namespace

Watcher::Stamp Watcher::stamp_of(const fs::path& path) {
    struct stat status {};
    if (stat(path.c_str(), &status) != 0) return {};
    if (!S_ISDIR(status.st_mode)) {
        return {static_cast<std::int64_t>(status.st_ino), status.st_size, status.st_ctim.tv_sec,
                status.st_ctim.tv_nsec};
    }
    // A folder's own times also change with every swap file of an editor.
    try {
        return {1, static_cast<std::int64_t>(list_folder(path).size())};
    } catch (const InputError&) {
        return {};
    }
}

void Watcher::add(const fs::path& path) {
    std::error_code ignored;
    for (const char* own_output : {"/dev/stdout", "/dev/stderr"}) {
        if (fs::equivalent(path, own_output, ignored)) return;  // each report would set off the next
    }
    if (!stamps_.emplace(path, stamp_of(path)).second) return;
    for (const fs::path& entry : list_folder(path)) {
        if (stamps_.size() >= kMaxWatchedPaths) break;
        add(entry);
    }
}

Watcher::Stamps Watcher::present_stamps() const {
    Stamps present = stamps_;
    for (auto& [path, stamp] : present) stamp = stamp_of(path);
    return present;
}

bool Watcher::changed() const {
    return present_stamps() != stamps_;
}

void Watcher::wait() const {
    while (!changed()) pause_between_glances();
    Stamps before = present_stamps();
    for (int glances = 0;; ++glances) {
        pause_between_glances();
        const Stamps now = present_stamps();
        const bool vanished = std::ranges::any_of(
            now, [&](const auto& entry) { return entry.second == Stamp{} && stamps_.at(entry.first) != Stamp{}; });
        if (now == before && (!vanished || glances >= kGlancesForMissingFile)) return;
        before = now;
    }
}

InterruptOnChange::InterruptOnChange(const Watcher& watcher)
    : thread_([&watcher](const std::stop_token& stop) {
          while (!stop.stop_requested() && !watcher.changed()) std::this_thread::sleep_for(kGlanceInterval);
          if (!stop.stop_requested()) kill(getpid(), SIGUSR1);
      }) {}

InterruptOnChange::~InterruptOnChange() {
    thread_.request_stop();
    thread_.join();
    sigset_t ours;
    sigemptyset(&ours);
    sigaddset(&ours, SIGUSR1);
    const timespec no_wait{};
    sigtimedwait(&ours, nullptr, &no_wait);
}

}  // namespace judge::practice
