#include "features/web/serve/drafts.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "features/history/history.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge::serve {

namespace {

constexpr std::size_t kLongestDraftId = 100;
constexpr const char* kShippedKey = "shipped";

Json read_draft(const JsonValue& draft) {
    const std::string id = draft.at("id").text();
    if (id.empty() || id.size() > kLongestDraftId || !std::ranges::all_of(id, is_word_byte)) {
        draft.at("id").fail("it must be up to 100 letters, digits and hyphens");
    }
    return {{"id", id},
            {"language", draft.at("language").text()},
            {"time", draft.at("time").integer(0, INT64_MAX / 2)},
            {"source", draft.at("source").text()}};
}

Json load_draft(const fs::path& file) {
    try {
        return read_draft(JsonValue::load(file));
    } catch (const InputError& error) {
        return {{"error", error.what()}};
    }
}

std::int64_t time_of_draft(const Json& draft) {
    return draft.value("time", std::int64_t{-1});
}

}  // namespace

std::string kit_key(const Kit& kit) {
    const std::string origin = history::origin_of(kit);
    return origin.empty() ? kShippedKey : sha256(origin).substr(0, 12);
}

Json Drafts::list(const std::string& problem, bool of_other_kits) const {
    std::vector<Json> drafts;
    for (const fs::path& kit : of_other_kits ? list_folder(folder_.parent_path()) : std::vector{folder_}) {
        if (of_other_kits && (kit == folder_ || kit.filename() == kShippedKey)) continue;
        for (const fs::path& file : list_folder(kit / problem)) {
            if (file.extension() == ".json") drafts.push_back(load_draft(file));
        }
    }
    std::ranges::stable_sort(drafts, std::greater(), time_of_draft);
    return drafts;
}

void Drafts::save(const std::string& problem, const JsonValue& draft) {
    draft.allow_only({"id", "language", "time", "source"});
    const Json checked = read_draft(draft);
    const fs::path file = folder_ / problem / (checked["id"].get<std::string>() + ".json");
    const std::lock_guard lock(saving_);
    if (time_of_draft(load_draft(file)) > time_of_draft(checked)) return;
    make_private_folder(data_home());
    write_file(file, dump_json(checked) + "\n");
}

}  // namespace judge::serve
