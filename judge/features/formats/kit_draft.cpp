#include "features/formats/kit_draft.hpp"

#include <fcntl.h>
#include <fmt/core.h>

#include <cstdio>
#include <vector>

#include "core/problem/kit.hpp"
#include "features/formats/names.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge::formats {
namespace {

constexpr std::string_view kKitDraftPrefix = ".judge-draft-";

// A problem's places in a kit. Those by which the kit knows it come last.
std::vector<fs::path> places_of(const std::string& id) {
    return {"testdata/" + id, "solutions/" + id, "problems/" + id, "testdata/" + id + ".json"};
}

[[noreturn]] void refuse_taken(const fs::path& path) {
    throw InputError(path.string() + " already exists, and is left as it is; choose another id or folder");
}

const fs::path& with_room_for(const fs::path& root, const std::string& id) {
    if (!is_new_id(id)) {
        throw InputError(quote(id) + " cannot be an id: use up to 64 letters, digits, '-' and '_', and not \"common\"");
    }
    std::error_code error;
    for (const fs::path& place : places_of(id)) {
        if (fs::exists(fs::symlink_status(root / place, error))) refuse_taken(root / place);
    }
    return root;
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

KitDraft::KitDraft(const fs::path& root, std::string id)
    : root_(root), id_(std::move(id)), draft_(draft_folder(with_room_for(root_, id_))) {}

void KitDraft::publish() const {
    Kit(path()).load(id_);
    check_interrupt();
    const DeferInterrupts whole;
    std::vector<fs::path> moved;
    std::error_code ignored;
    try {
        for (const fs::path& place : places_of(id_)) {
            fs::create_directory(root_ / place.parent_path(), ignored);
            if (!fs::exists(path() / place)) continue;
            move_in(path() / place, root_ / place);
            moved.push_back(place);
        }
    } catch (...) {
        for (const fs::path& place : moved) fs::rename(root_ / place, path() / place, ignored);
        throw;
    }
}

}  // namespace judge::formats
