#include <fcntl.h>

#include <cstdio>
#include <vector>

#include "core/problem/kit.hpp"
#include "features/formats/names.hpp"
#include "features/formats/writer.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge::formats {
namespace {

constexpr std::string_view kKitDraftPrefix = ".judge-draft-";

[[noreturn]] void refuse_taken(const fs::path& path) {
    throw InputError(path.string() + " already exists, and is left as it is; choose another id or folder");
}

}  // namespace

TempDir draft_folder(const fs::path& parent) {
    make_folders(parent);
    remove_abandoned(parent, kKitDraftPrefix);
    try {
        return TempDir(parent, kKitDraftPrefix);
    } catch (const JudgeError& failure) {
        throw InputError(failure.what());
    }
}

void move_in(const fs::path& from, const fs::path& to) {
    if (renameat2(AT_FDCWD, from.c_str(), AT_FDCWD, to.c_str(), RENAME_NOREPLACE) == 0) return;
    // Some file systems lack RENAME_NOREPLACE.
    const bool unsupported = errno == EINVAL;
    std::error_code missing;
    if (fs::exists(fs::symlink_status(to, missing))) refuse_taken(to);
    if (unsupported && rename(from.c_str(), to.c_str()) == 0) return;
    throw InputError(with_errno("cannot write " + to.string()));
}

void add_to_kit(const fs::path& root, const std::string& id, const std::function<void(const fs::path& draft)>& fill) {
    if (!is_new_id(id)) {
        throw InputError(quote(id) + " cannot be an id: use up to 64 letters, digits, '-' and '_', and not \"common\"");
    }
    // The places by which the kit knows a problem come last.
    const fs::path places[] = {"testdata/" + id, "solutions/" + id, "problems/" + id, "testdata/" + id + ".json"};
    std::error_code ignored;
    for (const fs::path& place : places) {
        if (fs::exists(fs::symlink_status(root / place, ignored))) refuse_taken(root / place);
    }
    const TempDir draft = draft_folder(root);
    fill(draft.path());
    Kit(draft.path()).load(id);
    check_interrupt();
    const DeferInterrupts whole;
    std::vector<fs::path> moved;
    try {
        for (const fs::path& place : places) {
            fs::create_directory(root / place.parent_path(), ignored);
            if (!fs::exists(draft.path() / place)) continue;
            move_in(draft.path() / place, root / place);
            moved.push_back(place);
        }
    } catch (...) {
        for (const fs::path& place : moved) fs::rename(root / place, draft.path() / place, ignored);
        throw;
    }
}

}  // namespace judge::formats
