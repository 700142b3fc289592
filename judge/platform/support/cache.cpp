#include "platform/support/cache.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <map>
#include <vector>

#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

constexpr const char* kListName = ".list";
constexpr const char* kDrafts = "drafts";
constexpr int kAttempts = 50;  // at publishing, while other judges publish and evict the same entry

struct Listing {
    std::string text;  // a line for each file: name, size, mode and time
    std::int64_t bytes = 0;
};

Listing list_files(const fs::path& folder) {
    Listing listing;
    std::vector<std::string> lines;
    std::error_code error;
    if (fs::is_regular_file(folder, error)) return {"", static_cast<std::int64_t>(fs::file_size(folder, error))};
    for (fs::recursive_directory_iterator file(folder, error), end; !error && file != end; file.increment(error)) {
        struct stat status {};
        if (lstat(file->path().c_str(), &status) != 0 || S_ISDIR(status.st_mode)) continue;
        listing.bytes += status.st_size;
        const std::string name = file->path().native().substr(folder.native().size() + 1);
        if (name == kListName) continue;
        lines.push_back(fmt::format("{} {} {:o} {}.{}\n", name, status.st_size, status.st_mode & S_IRWXU,
                                    status.st_mtim.tv_sec, status.st_mtim.tv_nsec));
    }
    std::sort(lines.begin(), lines.end());
    listing.text = join(lines, "") + "end\n";
    return listing;
}

Fd open_folder(const fs::path& folder) {
    return Fd(open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
}

// Whether `path` still names the open folder, which may have been evicted while its lock was awaited.
bool still_at(const fs::path& path, const Fd& folder) {
    struct stat named {};
    struct stat opened {};
    return stat(path.c_str(), &named) == 0 && fstat(folder.get(), &opened) == 0 && named.st_ino == opened.st_ino;
}

// A file that stands in the folder's place is removed.
void make_folder(const fs::path& folder) {
    std::error_code error;
    if (fs::create_directories(folder, error); error && unlink(folder.c_str()) == 0)
        fs::create_directory(folder, error);
}

// Where files are made before they are published and put before they are removed.
TempDir draft_folder(const fs::path& root) {
    make_folder(root / kDrafts);
    return TempDir(root / kDrafts);
}

// Takes an entry out of sight in one step, then removes it.
void discard(const fs::path& root, const fs::path& entry) {
    const TempDir bin = draft_folder(root);
    std::error_code ignored;
    fs::permissions(entry, fs::perms::owner_all, fs::perm_options::add | fs::perm_options::nofollow, ignored);
    fs::rename(entry, bin.path() / "entry", ignored);
}

// Opens an entry with a shared lock and marks it as used now. What stands there but cannot be opened is discarded.
Fd hold(const fs::path& root, const fs::path& entry) {
    Fd lock = open_folder(entry);
    if (!lock) {
        if (errno == EACCES || errno == ENOTDIR) discard(root, entry);
        return {};
    }
    flock(lock.get(), LOCK_SH);
    futimens(lock.get(), nullptr);
    return still_at(entry, lock) ? std::move(lock) : Fd();
}

// Returns false if the entry is in use.
bool evict(const fs::path& root, const fs::path& entry) {
    const Fd lock = open_folder(entry);
    if (!lock && errno == ENOENT) return true;
    if (lock && flock(lock.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) return false;
    if (!lock || still_at(entry, lock)) discard(root, entry);
    return true;
}

std::vector<fs::path> children(const fs::path& folder) {
    std::error_code gone;
    return {fs::directory_iterator(folder, gone), fs::directory_iterator()};
}

// The entries in the folders `kinds`, by the time of their last use. A remembered text counts as a month younger, so
// that the programs of a long run do not evict its results.
std::multimap<fs::file_time_type, fs::path> oldest_first(const std::vector<fs::path>& kinds) {
    std::multimap<fs::file_time_type, fs::path> by_use;
    std::error_code ignored;
    for (const fs::path& kind : kinds) {
        for (const fs::path& entry : children(kind)) {
            const std::chrono::days bonus(fs::is_regular_file(entry, ignored) ? 30 : 0);
            by_use.emplace(fs::last_write_time(entry, ignored) + bonus, entry);
        }
    }
    return by_use;
}

}  // namespace

Cache::Cache(const fs::path& root, std::int64_t limit_bytes) : root_(fs::absolute(root)), limit_bytes_(limit_bytes) {}

std::int64_t Cache::size_bytes() const {
    std::int64_t bytes = 0;
    for (const fs::path& kind : children(root_)) {
        for (const fs::path& entry : children(kind)) bytes += list_files(entry).bytes;
    }
    return bytes;
}

std::optional<CacheEntry> Cache::find(const std::string& kind, const std::string& key) const {
    const fs::path path = root_ / kind / key;
    Fd lock = key.empty() ? Fd() : hold(root_, path);
    if (!lock) return std::nullopt;
    const Fd list(openat(lock.get(), kListName, O_RDONLY | O_CLOEXEC));
    if (!list || list.read(kMegabyte) != list_files(path).text) {
        discard(root_, path);
        return std::nullopt;
    }
    return CacheEntry{path, std::move(lock)};
}

CacheEntry Cache::store(const std::string& kind, const std::string& key,
                        const std::function<void(const fs::path&)>& fill) const {
    const TempDir drafts = draft_folder(root_);
    const fs::path draft = drafts.path() / "entry";
    const fs::path path = root_ / kind / key;
    fs::create_directory(draft);
    make_folder(path.parent_path());
    Fd lock = open_folder(draft);
    flock(lock.get(), LOCK_SH);
    fill(draft);
    const Listing listing = list_files(draft);
    create_file(draft / kListName).write(listing.text);

    for (int attempt = 0; rename(draft.c_str(), path.c_str()) != 0; ++attempt) {
        if (attempt == kAttempts) throw JudgeError(with_errno("cannot write " + path.string()));
        if (std::optional<CacheEntry> earlier = find(kind, key)) return std::move(*earlier);
    }
    count_added(listing.bytes);
    return {path, std::move(lock)};
}

// The length of a sparse file counts the kilobytes that were stored since the cache was last shrunk.
void Cache::count_added(std::int64_t bytes) const {
    const std::int64_t step = limit_bytes_ / 16;
    const Fd counter(open((root_ / "added").c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600));
    const std::int64_t kib = (counter ? counter.size() : 0) + bytes / 1024 + 4;
    const bool due = kib * 1024 >= step;
    if (ftruncate(counter.get(), due ? 0 : kib) != 0 || due) shrink_to(limit_bytes_ - step);
}

// The file starts with the hash of the text, which shows whether it has been damaged.
void Cache::remember(const std::string& kind, const std::string& key, std::string_view text) const {
    if (key.empty()) return;
    const fs::path file = root_ / kind / key;
    make_folder(file.parent_path());
    if (std::error_code ignored; fs::is_directory(file, ignored)) discard(root_, file);
    write_file(file, sha256(text).append(text));
    count_added(std::ssize(text));
}

std::optional<std::string> Cache::recall(const std::string& kind, const std::string& key) const {
    constexpr std::size_t kHashDigits = 64;
    const Fd file(open((root_ / kind / key).c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC));
    struct stat status {};
    if (!file || fstat(file.get(), &status) != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
    const std::string bytes = file.read();
    std::string text = bytes.substr(std::min(kHashDigits, bytes.size()));
    if (!bytes.starts_with(sha256(text))) return std::nullopt;
    futimens(file.get(), nullptr);
    return text;
}

CacheEntry Cache::workspace(const std::string& kind, const std::string& key) const {
    const fs::path path = root_ / kind / key;
    for (int attempt = 0; attempt < kAttempts; ++attempt) {
        make_folder(path.parent_path());
        make_folder(path);
        if (Fd lock = hold(root_, path)) return {path, std::move(lock)};
    }
    throw JudgeError(with_errno("cannot write " + path.string()));
}

void Cache::shrink_to(std::int64_t bytes) const {
    remove_abandoned(root_ / kDrafts, "");
    std::vector<fs::path> kinds = children(root_);
    std::erase(kinds, root_ / kDrafts);
    std::int64_t total = size_bytes() - list_files(root_ / kDrafts).bytes;
    for (const auto& [used, entry] : oldest_first(kinds)) {
        if (total <= bytes && bytes > 0) break;
        const std::int64_t size = list_files(entry).bytes;
        if (evict(root_, entry)) total -= size;
    }
}

void Cache::keep_newest(const std::string& kind, std::size_t count) const {
    auto entries = oldest_first({root_ / kind});
    for (; entries.size() > count; entries.erase(entries.begin())) evict(root_, entries.begin()->second);
}

}  // namespace judge
