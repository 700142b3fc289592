#pragma once

#include <string>

#include "platform/support/files.hpp"

namespace judge::formats {

// A hidden folder in which something is made, to be moved out whole. One that a killed judge left is removed by the
// next.
// Makes `parent` if needed. Throws InputError.
TempDir draft_folder(const fs::path& parent);

// Renames, but never over something. Throws InputError.
void move_in(const fs::path& from, const fs::path& to);

// A new problem in the making: a hidden kit of its own inside the kit at `root`. Nothing shows there until publish().
class KitDraft {
public:
    // Makes `root` if needed. Throws InputError if `id` is not a fit name, or is taken.
    KitDraft(const fs::path& root, std::string id);

    const fs::path& path() const { return draft_.path(); }
    // Checks that the problem loads, then moves it in. Nothing is overwritten, and after a failure nothing is left.
    void publish() const;

private:
    fs::path root_;
    std::string id_;
    TempDir draft_;
};

}  // namespace judge::formats
