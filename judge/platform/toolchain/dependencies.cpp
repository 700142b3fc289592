#include "platform/toolchain/dependencies.hpp"

#include <fmt/core.h>
#include <sys/stat.h>

#include <algorithm>
#include <vector>

#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

constexpr const char* kListKind = "dependencies";
constexpr std::int64_t kMostListBytes = 16 * kMegabyte;

std::string stamped_key(const std::string& key, std::vector<std::string> files) {
    for (std::string& file : files) file = file_stamp(file);
    files.push_back(key);
    return sha256_of_parts(files);
}

}  // namespace

std::string file_stamp(const fs::path& file) {
    struct stat status {};
    stat(file.c_str(), &status);
    // Installing the same package again changes only this time, and should not empty a cache that CI has restored.
    if (file.native().starts_with("/usr/") && !file.native().starts_with("/usr/local/")) status.st_ctim = {};
    return fmt::format("{} {} {}.{} {}.{}\n", file.string(), status.st_size, status.st_mtim.tv_sec,
                       status.st_mtim.tv_nsec, status.st_ctim.tv_sec, status.st_ctim.tv_nsec);
}

std::optional<CacheEntry> find_fresh(const Cache& cache, const std::string& kind, const std::string& key) {
    std::string list;
    if (fs::is_regular_file(cache.root() / kListKind / key / "files")) {
        const CacheEntry held = cache.workspace(kListKind, key);
        if (fs::exists(held.path / "files")) list = read_file(held.path / "files", kMostListBytes);
    }
    return cache.find(kind, stamped_key(key, split(list, '\n')));
}

// The list is a rule for Make, in which a backslash escapes a space or a "#", and "$$" stands for "$".
void Dependencies::add_listed_in(const fs::path& folder) {
    if (!fs::exists(folder / kDependencyFile)) return;
    const std::string rule = replace_all(read_file(folder / kDependencyFile, kMostListBytes), "\\\n", "");
    for (const std::string& word : split(replace_all(replace_all(rule, "\n", " "), "\\ ", "\n"), ' ')) {
        const std::string file = replace_all(replace_all(replace_all(word, "\n", " "), "\\#", "#"), "$$", "$");
        // The build's own files, which have relative paths, and a precompiled header are covered by the key.
        if (file.starts_with('/') && !file.starts_with(cache_.root().native() + '/')) files_.insert(file);
    }
}

CacheEntry Dependencies::store(const std::string& kind, const std::string& key,
                               const std::function<void(const fs::path&)>& fill) const {
    const std::vector<std::string> files(files_.begin(), files_.end());
    if (!files.empty()) write_file(cache_.workspace(kListKind, key).path / "files", join(files, "\n"));
    const std::string stamped = stamped_key(key, files);
    // The compiler may have read either version of a file that was saved meanwhile, so no later build may find that.
    const bool unsure = std::ranges::any_of(files, [&](const std::string& file) {
        struct stat status {};
        if (stat(file.c_str(), &status) != 0) return true;
        const auto changed = std::chrono::system_clock::from_time_t(status.st_ctim.tv_sec) +
                             std::chrono::nanoseconds(status.st_ctim.tv_nsec);
        return changed > start_ && changed <= std::chrono::system_clock::now();
    });
    return cache_.store(kind, unsure ? stamped + std::to_string(start_.time_since_epoch().count()) : stamped, fill);
}

}  // namespace judge
