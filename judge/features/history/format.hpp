#pragma once

#include "core/report/style.hpp"
#include "features/history/history.hpp"
#include "platform/settings/language.hpp"
#include "platform/support/json.hpp"

namespace judge::history {

// The form that docs/json.md describes.
Json entry_json(const Entry& entry, bool with_source = false);
Json entries_json(const std::vector<Entry>& entries);

// A table that is safe for a terminal, with times in the local zone.
std::string format_entries(const std::vector<Entry>& entries, const Style& style);

// Writes the sources of `entries` into `folder`, with an index, history.json. Throws InputError unless the folder is
// new or empty.
void export_entries(const History& history, const std::vector<Entry>& entries, const Languages& languages,
                    const fs::path& folder);

}  // namespace judge::history
