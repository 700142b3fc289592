#pragma once

#include <sys/stat.h>

#include <chrono>
#include <cstdint>
#include <map>
#include <memory>
#include <mutex>
#include <tuple>

namespace judge {

// When a file's contents or status last changed. Unlike the modification time, no program can set this back.
inline std::chrono::sys_time<std::chrono::nanoseconds> change_time(const struct stat& status) {
    return std::chrono::system_clock::from_time_t(status.st_ctim.tv_sec) +
           std::chrono::nanoseconds(status.st_ctim.tv_nsec);
}

// Remembers a value that is computed from a file, such as its hash, until the file changes. Thread-safe.
template <class Value>
class FileMemo {
public:
    // `status` is the file's, and must be taken before `compute` reads it.
    template <class Compute>
    std::shared_ptr<const Value> get(const struct stat& status, const Compute& compute) {
        const Version version{status.st_dev, status.st_ino, status.st_size, change_time(status)};
        if (const std::lock_guard lock(mutex_); values_.contains(version)) return values_.at(version);
        // File times advance in ticks, so a file that has only just changed may change again and keep its time.
        const bool settled = std::chrono::system_clock::now() - change_time(status) > std::chrono::milliseconds(50);
        auto value = std::make_shared<const Value>(compute());
        if (const std::lock_guard lock(mutex_); settled) values_.emplace(version, value);
        return value;
    }

private:
    using Version = std::tuple<dev_t, ino_t, std::int64_t, std::chrono::sys_time<std::chrono::nanoseconds>>;
    std::mutex mutex_;
    std::map<Version, std::shared_ptr<const Value>> values_;
};

}  // namespace judge
