#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/problem/kit.hpp"
#include "core/report/style.hpp"
#include "features/essential/attempt/attempt.hpp"
#include "features/essential/study/track.hpp"
#include "platform/settings/language.hpp"
#include "platform/support/json.hpp"
#include "platform/support/json_fields.hpp"

namespace judge::history {

// A change of schema raises this, and must still open the files of earlier versions.
constexpr int kSchemaVersion = 1;

// One judged submission.
struct Entry {
    std::int64_t id = 0;
    std::int64_t time = 0;  // seconds since 1970
    std::string problem;
    std::string origin;  // tells problems of one id apart: empty for the shipped kit, else the folder of their cases
    std::string language;
    std::string file;  // the submission's name
    std::string verdict;
    bool complete = true;  // judged on all cases under the problem's own limits, so it can solve the problem
    std::int64_t passed = 0;
    std::int64_t total = 0;
    double score = 0;
    double max_score = 0;
    double compile_ms = 0;
    double cpu_ms = 0;  // these three are the largest over the cases that ran
    double wall_ms = 0;
    std::int64_t memory_kib = 0;
    std::string failure;  // "CASE: MESSAGE" for the first case that failed
    std::string source;   // History::list leaves this empty
};

// Every field but the source. They are the keys of the JSON and the columns of the table, so a change here is a change
// of schema.
void list_fields(Fields& fields, Entry& entry);

std::string origin_of(const Kit& kit);

// Empty fields match everything, but for `origin`: an empty one is the shipped kit's.
struct Filter {
    std::string problem;
    std::string verdict;
    std::string language;
    std::optional<std::string> origin;
    std::int64_t since = 0;
    std::int64_t before_id = INT64_MAX;
    std::int64_t limit = INT64_MAX;
};

// The user's submissions. Each call is one transaction on a connection of its own, so threads and processes may share
// the file. Only `record` creates it. A file that cannot be used gives an InputError and is left as it is.
class History {
public:
    explicit History(fs::path file = data_home() / "history.sqlite") : file_(std::move(file)) {}

    const fs::path& file() const { return file_; }

    // Returns the new entry's id, once it is on disk.
    std::int64_t record(const Entry& entry) const;
    std::vector<Entry> list(const Filter& filter = {}) const;  // newest first
    std::optional<Entry> find(std::int64_t id) const;
    // By problem id, for the problems of `origin` that were tried.
    study::ProgressById progress(const std::string& origin) const;
    // The roots of kits that no longer exist, and in which problems with the ids of `kit` were tried.
    std::vector<std::string> former_roots(const Kit& kit) const;

private:
    fs::path file_;
};

struct Recording {
    bool as_set = true;            // false if the cases, limits or checker were changed, so it cannot solve the problem
    bool unless_repeated = false;  // skip it if the problem's newest entry has the same source and result
};

// The step of an attempt that records it. A failure is only a warning.
Step recording(Recording how = {});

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
