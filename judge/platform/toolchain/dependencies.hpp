#pragma once

// Cache keys that come from what a job read.
//
// Only a compiler knows which headers it reads, and only after it has run. So the cache records, under the key of the
// job's own inputs, the files that the last such job read. The job's full key adds the digest of each of them. Built
// programs, precompiled headers, remembered results and saved marks are all stored under such a full key.

#include <chrono>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "platform/support/cache.hpp"

namespace judge {

// The file in which a compiler is asked to list what it read, with `-MD -MF`.
constexpr const char* kDependencyFile = ".dependencies";

// The size and modification time of an installed file. Every machine that has the same package agrees on them.
std::string file_stamp(const fs::path& file);
// Changes when a file's contents do, or the names in a folder. It is empty for a path that does not exist. A file of a
// system package counts by its stamp; any other is hashed, once in each process.
std::string file_digest(const std::string& path);

// A compiler reaches each of the user's folders through a symbolic link with a fixed name in its own folder. So its
// command, its messages and its list of files are the same wherever a repository is checked out.
struct FolderLinks {
    fs::path source;                 // the folder of the source file; may be empty
    std::vector<fs::path> includes;  // the folders of -I

    // Each link's name, with a final slash, and its target, in the order in which the compiler searches them.
    std::vector<std::pair<std::string, std::string>> all() const;
    std::vector<std::string> flags() const;
    void create_in(const fs::path& scratch) const;
    // The absolute path of a file as the compiler names it. Empty for one of the build's own files.
    std::string resolve(const std::string& name) const;
};

constexpr const char* kSourceLink = ".judge-source/";

// Collects the files that one job reads. `start` is a time before it read any.
class Dependencies {
public:
    using Clock = std::chrono::system_clock;
    Dependencies(const Cache& cache, FolderLinks links, Clock::time_point start = Clock::now())
        : cache_(cache), links_(std::move(links)), start_(start) {}

    // The full key of the last job with `key`. Empty if there was none, or if a file that it read has changed.
    std::string full_key(const std::string& key) const;
    // Adds the files that the kDependencyFile in `folder` lists, if there is one.
    void add_listed_in(const fs::path& folder);
    // Records the added files for `key`, and returns the full key.
    std::string record(const std::string& key) const;

private:
    std::string key_with_digests(const std::string& key, const std::string& list) const;

    const Cache& cache_;
    FolderLinks links_;
    std::set<std::string> files_;
    Clock::time_point start_;
};

}  // namespace judge
