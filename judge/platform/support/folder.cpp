#include "platform/support/folder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "platform/support/text.hpp"

namespace judge {
namespace {

bool is_digit_at(std::string_view text, std::size_t at) {
    return at < text.size() && text[at] >= '0' && text[at] <= '9';
}

// The run of digits at `at`, without leading zeros. Moves `at` past it.
std::string_view take_number(std::string_view text, std::size_t& at) {
    while (at < text.size() && text[at] == '0') ++at;
    const std::size_t start = at;
    while (is_digit_at(text, at)) ++at;
    return text.substr(start, at - start);
}

fs::directory_iterator entries_of(const fs::path& folder) {
    std::error_code error;
    fs::directory_iterator entries(folder, error);
    if (error) throw InputError(fmt::format("{}: {}", folder.string(), error.message()));
    return entries;
}

bool is_within(const fs::path& path, const fs::path& folder) {
    return std::mismatch(folder.begin(), folder.end(), path.begin(), path.end()).first == folder.end();
}

struct FolderWalk {
    fs::path root;
    std::vector<std::string> files;
    std::size_t seen = 0;

    void visit(const fs::path& folder, const std::string& prefix, int depth) {
        if (depth > kMaxFolderDepth) {
            throw InputError(fmt::format("{}: folders nest past the limit of {}", folder.string(), kMaxFolderDepth));
        }
        for (const fs::directory_entry& entry : entries_of(folder)) {
            if (++seen > kMaxFolderEntries) {
                throw InputError(fmt::format("{}: more files than the limit of {}", root.string(), kMaxFolderEntries));
            }
            const std::string name = entry.path().filename().string();
            if (is_litter(name)) continue;
            std::error_code dangling;
            if (!entry.is_directory(dangling)) {
                files.push_back(prefix + name);
                continue;
            }
            if (entry.is_symlink()) check_link(entry.path());
            visit(entry.path(), prefix + name + '/', depth + 1);
        }
    }

    void check_link(const fs::path& link) const {
        const fs::path target = fs::canonical(link);
        if (!is_within(target, fs::canonical(root))) {
            throw InputError(fmt::format("{}: this link leads out of {}", link.string(), root.string()));
        }
        if (is_within(fs::canonical(link.parent_path()), target)) {
            throw InputError(link.string() + ": this link leads to a folder that holds it");
        }
    }
};

}  // namespace

bool is_litter(std::string_view name) {
    if (name.starts_with('.') || name.ends_with('~') || name.starts_with("~$")) return true;
    const std::string lower = lowercase(name);
    return lower == "__macosx" || lower == "__pycache__" || lower == "thumbs.db" || lower == "desktop.ini" ||
           lower == "icon\r" || lower.ends_with(":zone.identifier");
}

bool natural_less(std::string_view left, std::string_view right) {
    std::size_t i = 0;
    std::size_t j = 0;
    while (i < left.size() && j < right.size()) {
        if (is_digit_at(left, i) && is_digit_at(right, j)) {
            const std::string_view first = take_number(left, i);
            const std::string_view second = take_number(right, j);
            if (first.size() != second.size()) return first.size() < second.size();
            if (first != second) return first < second;
            continue;
        }
        const int first = std::tolower(static_cast<unsigned char>(left[i++]));
        const int second = std::tolower(static_cast<unsigned char>(right[j++]));
        if (first != second) return first < second;
    }
    if (i < left.size() || j < right.size()) return j < right.size();
    return left < right;
}

std::vector<fs::path> list_folder(const fs::path& folder) {
    std::error_code missing;
    if (!fs::is_directory(folder, missing)) return {};
    std::vector<fs::path> paths;
    for (const fs::directory_entry& entry : entries_of(folder)) {
        if (paths.size() == kMaxFolderEntries) {
            throw InputError(fmt::format("{}: more files than the limit of {}", folder.string(), kMaxFolderEntries));
        }
        if (!is_litter(entry.path().filename().native())) paths.push_back(entry.path());
    }
    const std::size_t common = folder.native().size();
    std::sort(paths.begin(), paths.end(), [common](const fs::path& left, const fs::path& right) {
        return natural_less(std::string_view(left.native()).substr(common),
                            std::string_view(right.native()).substr(common));
    });
    return paths;
}

std::vector<std::string> list_files(const fs::path& folder, const fs::path& root) {
    FolderWalk walk{root};
    walk.visit(folder, "", 0);
    return std::move(walk.files);
}

fs::path find_entry(const fs::path& folder, const std::string& name, const fs::path& root) {
    std::error_code error;
    fs::path found = folder / name;
    if (!fs::exists(fs::symlink_status(found, error))) {
        found.clear();
        for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
            if (lowercase(entry.path().filename().native()) == name) found = entry.path();
        }
    }
    if (!found.empty()) path_beneath(root, found.lexically_relative(root));
    return found;
}

fs::path unwrap(fs::path folder) {
    for (int depth = 0; depth < kMaxFolderDepth; ++depth) {
        const std::vector<fs::path> entries = list_folder(folder);
        if (entries.size() != 1 || !fs::is_directory(fs::symlink_status(entries.front()))) break;
        folder = entries.front();
    }
    return folder;
}

}  // namespace judge
