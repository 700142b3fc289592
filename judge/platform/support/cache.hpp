#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "platform/support/files.hpp"

namespace judge {

// A finished folder in the cache. It is not evicted while this object lives.
struct CacheEntry {
    fs::path path;
    Fd lock;
};

// Folders of derived files, as ROOT/KIND/KEY, shared safely between threads and processes.
//
// An entry is filled under another name and then renamed, so it is there whole or not at all. It carries a list of its
// files' sizes and times; an entry that no longer matches its list is dropped and made again.
class Cache {
public:
    Cache(const fs::path& root, std::int64_t limit_bytes);

    const fs::path& root() const { return root_; }
    std::int64_t limit_bytes() const { return limit_bytes_; }
    std::int64_t size_bytes() const;

    std::optional<CacheEntry> find(const std::string& kind, const std::string& key) const;
    // Calls `fill` on an empty folder and publishes that. If another judge was first, returns its entry instead.
    CacheEntry store(const std::string& kind, const std::string& key,
                     const std::function<void(const fs::path&)>& fill) const;
    // A folder that its holders keep changing. It has no list, but is evicted like any entry.
    CacheEntry workspace(const std::string& kind, const std::string& key) const;
    // A short text, such as a result, which is stored as one file. It outlives the folders, and survives any way of
    // copying the cache. A later text replaces an earlier one. Nothing is ever stored under an empty key.
    void remember(const std::string& kind, const std::string& key, std::string_view text) const;
    std::optional<std::string> recall(const std::string& kind, const std::string& key) const;
    // Removes the least recently used entries that are not in use until at most `bytes` remain. `store` does this
    // each time a sixteenth of the limit has been added, and leaves room for the next sixteenth.
    void shrink_to(std::int64_t bytes) const;
    // Removes the entries of one kind that are not in use, except for the `count` that were used last.
    void keep_newest(const std::string& kind, std::size_t count) const;

private:
    void count_added(std::int64_t bytes) const;

    fs::path root_;
    std::int64_t limit_bytes_;
};

}  // namespace judge
