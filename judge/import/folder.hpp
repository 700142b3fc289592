#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/files.hpp"

namespace judge::import {

constexpr int kMaxFolderDepth = 32;
constexpr std::size_t kMaxFolderEntries = 500'000;

// Whether a file or folder of this name is left by a system or an editor: hidden, __MACOSX, Thumbs.db, "1.in~".
bool is_litter(std::string_view name);
// Compares as people count: "2" comes before "10", and letter case matters last.
bool natural_less(std::string_view left, std::string_view right);

// What `folder` holds, without litter, in natural order. Empty if it is not a folder.
std::vector<fs::path> list_folder(const fs::path& folder);
// The files at any depth, without litter, as paths relative to `folder`, in no order. A link counts as what it names;
// one that leads out of `root` is an InputError, as is passing the limits above.
std::vector<std::string> list_files(const fs::path& folder, const fs::path& root);
// Steps down for as long as a folder holds nothing but one folder.
fs::path unwrap(fs::path folder);

}  // namespace judge::import
