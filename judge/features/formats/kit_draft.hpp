#pragma once

#include <string>

#include "platform/support/files.hpp"

namespace judge::formats {

// A new problem in the making: a hidden kit of its own inside the kit at `root`. Nothing shows there until publish().
class KitDraft {
public:
    // Makes `root` if needed. Throws InputError if `id` is not a fit name, or is taken.
    KitDraft(const fs::path& root, std::string id);

    const fs::path& path() const { return folder_.path(); }
    // Checks that the problem loads, then moves it in. Nothing is overwritten, and after a failure nothing is left.
    void publish() const;

private:
    fs::path root_;
    std::string id_;
    TempDir folder_;
    Fd lock_;
};

}  // namespace judge::formats
