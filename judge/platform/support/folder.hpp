#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "platform/support/files.hpp"

namespace judge {

constexpr int kMaxFolderDepth = 32;
constexpr std::size_t kMaxFolderEntries = 500'000;

// Whether a file or folder of this name is left by a system or an editor: hidden, __MACOSX, Thumbs.db, "1.in~".
bool is_litter(std::string_view name);
// Whether `path` is `folder` or lies beneath it, by their names alone.
bool is_within(const fs::path& path, const fs::path& folder);
// Compares as people count: "2" comes before "10", and letter case matters last.
bool natural_less(std::string_view left, std::string_view right);

// Gets an entry, its path relative to the top folder, and the number of parts of that path. Returns whether the entry
// is a folder that is to be entered.
using FolderVisitor = std::function<bool(const fs::directory_entry& entry, const std::string& name, int depth)>;
// Visits what is beneath `folder`, in the order of the names' bytes. `prefix` is put before each relative path. Throws
// InputError if a folder cannot be read.
void walk_folder(const fs::path& folder, const FolderVisitor& visit, const std::string& prefix = "");

// What `folder` contains, without litter, in natural order. Empty if it is not a folder.
std::vector<fs::path> list_folder(const fs::path& folder);
// The files at any depth, without litter, as paths relative to `folder`, in no order. Read them through
// path_beneath. A link to a folder is followed; it is an InputError if it leads out of `root` or into itself.
std::vector<std::string> list_files(const fs::path& folder, const fs::path& root);
// `name` in `folder`, in any letter case, or an empty path. Throws InputError if it is a link that leads out of `root`.
fs::path find_entry(const fs::path& folder, const std::string& name, const fs::path& root);
// Steps down for as long as a folder holds nothing but one folder.
fs::path unwrap(fs::path folder);

}  // namespace judge
