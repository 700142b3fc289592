#include "platform/support/folder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "platform/support/text.hpp"

namespace judge {
namespace {

// Removes a number or one other character from the front of `text`, and gives a key that sorts it.
std::tuple<int, std::size_t, std::string_view> take_sort_key(std::string_view& text) {
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    const std::string_view number = digits.substr(std::min(digits.find_first_not_of('0'), digits.size()));
    const int letter = digits.empty() ? std::tolower(static_cast<unsigned char>(text[0])) : '0';
    text.remove_prefix(std::max<std::size_t>(digits.size(), 1));
    return {letter, number.size(), number};
}

void check_count(const fs::path& folder, std::size_t entries) {
    if (entries <= kMaxFolderEntries) return;
    throw InputError(fmt::format("{}: more files than the limit of {}", folder.string(), kMaxFolderEntries));
}

// The entries of `folder`, in the order of their names' bytes.
std::vector<fs::directory_entry> entries_of(const fs::path& folder) {
    std::error_code error;
    std::vector<fs::directory_entry> entries;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
        entries.push_back(entry);
        check_count(folder, entries.size());
    }
    if (error) throw InputError(fmt::format("{}: {}", folder.string(), error.message()));
    std::ranges::sort(
        entries, {}, [](const fs::directory_entry& entry) -> auto& { return entry.path().native(); });
    return entries;
}

void check_link(const fs::path& link, const fs::path& root) {
    const fs::path target = fs::canonical(link);
    if (!is_within(target, fs::canonical(root))) {
        throw InputError(fmt::format("{}: this link leads out of {}", link.string(), root.string()));
    }
    if (is_within(fs::canonical(link.parent_path()), target)) {
        throw InputError(link.string() + ": this link leads to a folder that contains it");
    }
}

}  // namespace

bool is_litter(std::string_view name) {
    if (name.starts_with('.') || name.ends_with('~') || name.starts_with("~$")) return true;
    const std::string lower = lowercase(name);
    return lower == "__macosx" || lower == "__pycache__" || lower == "thumbs.db" || lower == "desktop.ini" ||
           lower == "icon\r" || lower.ends_with(":zone.identifier");
}

bool is_within(const fs::path& path, const fs::path& folder) {
    return std::mismatch(folder.begin(), folder.end(), path.begin(), path.end()).first == folder.end();
}

bool natural_less(std::string_view left, std::string_view right) {
    const bool breaks_tie = left < right;
    while (!left.empty() && !right.empty()) {
        if (const auto order = take_sort_key(left) <=> take_sort_key(right); std::is_neq(order))
            return std::is_lt(order);
    }
    return left.empty() && (breaks_tie || !right.empty());
}

std::vector<fs::path> list_folder(const fs::path& folder) {
    std::error_code missing;
    if (!fs::is_directory(folder, missing)) return {};
    std::vector<fs::path> paths;
    for (const fs::directory_entry& entry : entries_of(folder)) {
        if (!is_litter(entry.path().filename().native())) paths.push_back(entry.path());
    }
    const std::size_t common = folder.native().size();
    std::sort(paths.begin(), paths.end(), [common](const fs::path& left, const fs::path& right) {
        return natural_less(std::string_view(left.native()).substr(common),
                            std::string_view(right.native()).substr(common));
    });
    return paths;
}

void walk_folder(const fs::path& folder, const FolderVisitor& visit, const std::string& prefix) {
    const auto depth = static_cast<int>(std::ranges::count(prefix, '/')) + 1;
    for (const fs::directory_entry& entry : entries_of(folder)) {
        const std::string name = prefix + entry.path().filename().string();
        if (visit(entry, name, depth)) walk_folder(entry, visit, name + '/');
    }
}

std::vector<std::string> list_files(const fs::path& folder, const fs::path& root) {
    std::vector<std::string> files;
    std::size_t seen = 0;
    walk_folder(folder, [&](const fs::directory_entry& entry, const std::string& name, int depth) {
        check_count(root, ++seen);
        if (is_litter(entry.path().filename().native())) return false;
        std::error_code dangling;
        if (!entry.is_directory(dangling)) {
            files.push_back(name);
            return false;
        }
        if (entry.is_symlink()) check_link(entry, root);
        if (depth <= kMaxFolderDepth) return true;
        throw InputError(fmt::format("{}: folders nest past the limit of {}", entry.path().string(), kMaxFolderDepth));
    });
    return files;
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
