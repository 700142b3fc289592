#pragma once

#include <mutex>
#include <string>

#include "core/problem/kit.hpp"
#include "platform/support/json.hpp"

namespace judge::serve {

// A name for the kit that is safe in a path, and differs between kits.
std::string kit_key(const Kit& kit);

// The editor's texts, beneath data_home(): a folder for each kit and problem, and a file for each draft.
//
// The page takes a new id whenever it starts to edit a text or replaces one, and writes only to its own ids. So no tab
// or server overwrites another's work, and what was replaced stays. Threads may share it.
class Drafts {
public:
    explicit Drafts(const Kit& kit) : folder_(data_home() / "drafts" / kit_key(kit)) {}

    // [{id, language, time, source}], newest first. A damaged file is left as it is, and comes last as {error}.
    // With `of_other_kits`, it lists the drafts for this id of the user's other kits: a moved kit counts as another.
    Json list(const std::string& problem, bool of_other_kits = false) const;
    // `draft` is one such object. It is ignored if a later text of its id is stored.
    void save(const std::string& problem, const JsonValue& draft);

private:
    fs::path folder_;
    std::mutex saving_;
};

}  // namespace judge::serve
