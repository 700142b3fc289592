#pragma once

// Cache entries that depend on files outside the build's own folder, such as the headers of a library.
//
// Only the compiler knows which files it reads, and only after it has run. So the cache keeps, under a build's key, the
// list of the files that the last such build read. The entry itself is stored under a second key, which adds the
// present stamp of each listed file. After one of them changes, that key is a new one, and the build is done again.

#include <chrono>
#include <functional>
#include <optional>
#include <set>
#include <string>

#include "platform/support/cache.hpp"

namespace judge {

// The file in which a compiler is asked to list what it read, with `-MD -MF`.
constexpr const char* kDependencyFile = ".dependencies";

// A file's path, size and times. The time of the last change of status is included, since no program can set it back.
std::string file_stamp(const fs::path& file);

// The entry for `key`, if none of the files that it was made from has changed.
std::optional<CacheEntry> find_fresh(const Cache& cache, const std::string& kind, const std::string& key);

// Collects the files that one build reads. Make it before the compiler starts.
class Dependencies {
public:
    explicit Dependencies(const Cache& cache) : cache_(cache) {}

    // Adds the files that the kDependencyFile in `folder` lists, if there is one.
    void add_listed_in(const fs::path& folder);
    // Cache::store, for an entry that find_fresh will look for.
    CacheEntry store(const std::string& kind, const std::string& key,
                     const std::function<void(const fs::path&)>& fill) const;

private:
    const Cache& cache_;
    std::set<std::string> files_;
    std::chrono::system_clock::time_point start_ = std::chrono::system_clock::now();
};

}  // namespace judge
