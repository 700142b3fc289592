#include "platform/toolchain/dependencies.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "platform/support/file_memo.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

constexpr const char* kJobKind = "jobs";         // by a job's key: the hash of its list, and its full key
constexpr const char* kListKind = "read-lists";  // by its own hash, since most sources read the same headers
constexpr std::int64_t kMostListBytes = 16 * kMegabyte;

std::string stamp_of(const struct stat& status) {
    return fmt::format("{} {}.{}", status.st_size, status.st_mtim.tv_sec, status.st_mtim.tv_nsec);
}

using FolderNames = std::set<std::string, std::less<>>;

std::shared_ptr<const FolderNames> names_in_folder(const std::string& folder) {
    static FileMemo<FolderNames> memo;
    struct stat status {};
    stat(folder.c_str(), &status);
    return memo.get(status, [&] {
        FolderNames names;
        std::error_code unreadable;
        for (const fs::path& entry : fs::directory_iterator(folder, unreadable)) names.insert(entry.filename());
        names.erase("__pycache__");
        return names;
    });
}

// A compiler does not list the places where it looked in vain. A new file in `folder` takes the place of a header that
// was read if its path there is a suffix of the header's path. This gives the digests of all such files.
std::string digests_of_shadows(const std::string& folder, const std::vector<std::string>& files) {
    const std::shared_ptr<const FolderNames> names = names_in_folder(folder);
    std::string digests;
    for (const std::string_view file : files) {
        for (std::size_t start = file.find('/') + 1; start != 0 && !names->empty();) {
            const std::size_t end = file.find('/', start);
            if (names->contains(file.substr(start, end - start))) {
                const std::string suffix(file.substr(start));
                if (const std::string digest = file_digest(folder + suffix); !digest.empty())
                    digests += suffix + digest;
            }
            start = end + 1;
        }
    }
    return digests;
}

}  // namespace

std::string file_stamp(const fs::path& file) {
    struct stat status {};
    stat(file.c_str(), &status);
    return file.string() + ' ' + stamp_of(status);
}

std::string file_digest(const std::string& path) {
    static FileMemo<std::string> memo;
    struct stat status {};
    if (stat(path.c_str(), &status) != 0) return "";
    const bool packaged = path.starts_with("/usr/include/") || path.starts_with("/usr/lib");
    if (S_ISREG(status.st_mode) && packaged) return stamp_of(status);
    return *memo.get(status, [&]() -> std::string {
        if (S_ISDIR(status.st_mode)) {
            const std::shared_ptr<const FolderNames> names = names_in_folder(path);
            return sha256_of_parts({names->begin(), names->end()});
        }
        try {
            return sha256(open_file(path));
        } catch (const InputError&) {
            return "unreadable";
        }
    });
}

std::vector<std::pair<std::string, std::string>> FolderLinks::all() const {
    std::vector<std::pair<std::string, std::string>> links;
    if (!source.empty()) links.emplace_back(kSourceLink, source / "");
    for (std::size_t i = 0; i < includes.size(); ++i)
        links.emplace_back(fmt::format(".judge-include{}/", i), includes[i] / "");
    return links;
}

std::vector<std::string> FolderLinks::flags() const {
    std::vector<std::string> words;
    for (const auto& [name, target] : all()) words.insert(words.end(), {name == kSourceLink ? "-iquote" : "-I", name});
    return words;
}

void FolderLinks::create_in(const fs::path& scratch) const {
    for (const auto& [name, target] : all()) fs::create_directory_symlink(target, (scratch / name).parent_path());
}

std::string FolderLinks::resolve(const std::string& name) const {
    if (name.starts_with('/')) return name;
    for (const auto& [link, target] : all()) {
        if (name.starts_with(link)) return target + name.substr(link.size());
    }
    return "";
}

std::string Dependencies::key_with_digests(const std::string& key, const std::string& list) const {
    const std::vector<std::string> files = split(list, '\n');
    std::string digests;
    for (const std::string& file : files) digests += file_digest(links_.resolve(file)) + '\n';
    for (const fs::path& folder : links_.includes) digests += digests_of_shadows(folder / "", files) + '\n';
    return sha256_of_parts({key, list, digests, digests_of_shadows("/usr/local/include/", files)});
}

std::string Dependencies::full_key(const std::string& key) const {
    const std::vector<std::string> job = split(cache_.recall(kJobKind, key).value_or(""), ' ');
    const std::optional<std::string> list = job.size() == 2 ? cache_.recall(kListKind, job[0]) : std::nullopt;
    return list && key_with_digests(key, *list) == job[1] ? job[1] : "";
}

// The list is a rule for Make, in which a backslash escapes a space or a "#", and "$$" stands for "$".
void Dependencies::add_listed_in(const fs::path& folder) {
    if (!fs::exists(folder / kDependencyFile)) return;
    const std::string rule = replace_all(read_file(folder / kDependencyFile, kMostListBytes), "\\\n", "");
    for (const std::string& word : split(replace_all(replace_all(rule, "\n", " "), "\\ ", "\n"), ' ')) {
        const std::string file = replace_all(replace_all(replace_all(word, "\n", " "), "\\#", "#"), "$$", "$");
        // The job's key covers the build's own files and a precompiled header.
        if (!links_.resolve(file).empty() && !file.starts_with(cache_.root().native() + '/')) files_.insert(file);
    }
}

std::string Dependencies::record(const std::string& key) const {
    const std::string list = join({files_.begin(), files_.end()}, "\n");
    std::string full = key_with_digests(key, list);
    // The compiler may have read either version of a file that was saved meanwhile, so no later job may find this one.
    const bool saved_meanwhile = std::ranges::any_of(files_, [&](const std::string& file) {
        struct stat status {};
        if (stat(links_.resolve(file).c_str(), &status) != 0) return true;
        return change_time(status) > start_ && change_time(status) <= std::chrono::system_clock::now();
    });
    if (saved_meanwhile) return full + std::to_string(start_.time_since_epoch().count());
    const std::string list_key = sha256(list);
    if (!cache_.recall(kListKind, list_key)) cache_.remember(kListKind, list_key, list);
    cache_.remember(kJobKind, key, list_key + ' ' + full);
    return full;
}

}  // namespace judge
