#pragma once

#include <functional>
#include <string>

#include "platform/support/files.hpp"

namespace judge::formats {

// A hidden folder in which something is made, to be moved out whole. One that a killed judge left is removed by the
// next.
// Makes `parent` if needed. Throws InputError.
TempDir draft_folder(const fs::path& parent);

// Renames, but never over something. Throws InputError.
void move_in(const fs::path& from, const fs::path& to);

// Calls `fill` on a hidden kit inside the kit at `root`, checks that its problem `id` loads, and moves that in. Nothing
// is overwritten, and after a failure nothing is left. Throws InputError if `id` is not a fit name, or is taken.
void add_to_kit(const fs::path& root, const std::string& id, const std::function<void(const fs::path& draft)>& fill);

}  // namespace judge::formats
