#include "features/history/history.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <ctime>
#include <set>
#include <tuple>

#include "features/history/database.hpp"
#include "platform/support/text.hpp"

namespace judge::history {

namespace {

constexpr std::int64_t kApplicationId = 0x4a554447;  // "JUDG"
constexpr std::uintmax_t kSmallestDatabase = 512;
// Checking every page takes time in proportion to the file. In a larger one, damage is noticed where it is met.
constexpr std::int64_t kCheckedBytes = 2 * kMegabyte;

// The table has a column for each field of an entry. The source comes last, so that reading the others never touches
// it.
std::string schema() {
    const Json entry = Entry();
    std::string text = "CREATE TABLE submissions (";
    for (const auto& [name, value] : entry.items()) {
        const char* type = value.is_string() ? "TEXT" : value.is_number_float() ? "REAL" : "INTEGER";
        text += fmt::format("{} {} {}, ", name, type, name == "id" ? "PRIMARY KEY" : "NOT NULL");
    }
    return text +
           "source TEXT NOT NULL); "
           "CREATE INDEX progress ON submissions (origin, problem, complete, verdict, score, max_score);";
}

// The names of an entry's fields with commas between them, each after `prefix`.
std::string columns(const std::string& prefix = "") {
    const Json entry = Entry();
    std::vector<std::string> names;
    for (const auto& field : entry.items()) names.push_back(prefix + field.key());
    return join(names, ", ");
}

Entry read_entry(const fs::path& file, Json row) try {
    row["complete"] = row["complete"] != 0;
    Entry entry = row.get<Entry>();
    entry.source = row.value("source", "");
    return entry;
} catch (const Json::exception&) {
    throw InputError(file.string() + ": it is damaged (a column has a value of the wrong type)");
}

// The file's status, after refusing what SQLite would wait on (a FIFO) or overwrite (a file of one byte).
fs::file_status inspect(const fs::path& file) {
    std::error_code error;
    const fs::file_status status = fs::status(file, error);
    if (status.type() == fs::file_type::not_found) return status;
    if (error) throw InputError(file.string() + ": " + error.message());
    if (!fs::is_regular_file(status)) throw InputError(file.string() + ": it is not a regular file");
    const std::uintmax_t size = fs::file_size(file, error);
    if (size > 0 && size < kSmallestDatabase) throw InputError(file.string() + ": it is damaged (too short)");
    return status;
}

// False for an empty database. Throws for one that is not a history of this version.
bool has_schema(const Database& database) {
    const std::int64_t application = database.value("PRAGMA application_id");
    const std::int64_t version = database.value("PRAGMA user_version");
    if (application == 0 && version == 0 && database.value("SELECT count(*) FROM sqlite_master") == 0) return false;
    if (application != kApplicationId || version < 1) database.fail("it is another program's database");
    if (version > kSchemaVersion) {
        database.fail(fmt::format("it was written by a newer judge (schema {}, not {})", version, kSchemaVersion));
    }
    return true;
}

void check_pages(const Database& database) {
    if (database.value("SELECT page_count * page_size FROM pragma_page_count, pragma_page_size") > kCheckedBytes)
        return;
    if (database.value("PRAGMA quick_check(1)") != "ok") database.fail("it is damaged (its integrity check failed)");
}

// The rows that a query gives. There are none if no submission was ever recorded.
Json select_rows(const fs::path& file, const std::string& statement, const Json& values = {}) {
    if (!fs::exists(inspect(file))) return Json::array();
    const Database database(file);
    database.execute("BEGIN");
    return has_schema(database) ? database.query(statement, values) : Json::array();
}

std::string origin_of_folder(const fs::path& testdata) {
    std::error_code error;
    if (fs::equivalent(testdata, Kit::shipped().root() / "testdata", error)) return "";
    const fs::path real = fs::canonical(testdata, error);
    return error ? "elsewhere" : real.string();
}

// The entry for a submission that was judged just now.
Entry make_entry(const Problem& problem, const Submission& submission, const Report& report) {
    Entry entry{.time = std::time(nullptr),
                .problem = problem.id,
                .origin = origin_of_folder(problem.cases_file.parent_path()),
                .language = report.language,
                .file = submission.name,
                .verdict = verdict_code(report.verdict),
                .complete = static_cast<std::size_t>(report.total) == problem.cases.size(),
                .passed = report.passed,
                .total = report.total,
                .score = report.score,
                .max_score = report.max_score,
                .compile_ms = report.compile_ms,
                .source = submission.text};
    for (const CaseResult& result : report.cases) {
        entry.cpu_ms = std::max(entry.cpu_ms, result.run.cpu_ms);
        entry.wall_ms = std::max(entry.wall_ms, result.run.wall_ms);
        entry.memory_kib = std::max(entry.memory_kib, result.run.memory_kib);
    }
    if (const CaseResult* failure = report.first_failure()) entry.failure = failure->name + ": " + failure->message;
    return entry;
}

bool repeats_newest(const History& history, const Entry& entry) {
    const std::vector<Entry> newest = history.list({.problem = entry.problem, .origin = entry.origin, .limit = 1});
    const auto outcome = [](const Entry& of) {
        return std::tie(of.language, of.source, of.verdict, of.complete, of.passed, of.total, of.score);
    };
    return !newest.empty() && outcome(history.find(newest[0].id).value_or(Entry())) == outcome(entry);
}

}  // namespace

void list_fields(Fields& fields, Entry& entry) {
    fields.required("id", entry.id);
    fields.required("time", entry.time);
    fields.required("problem", entry.problem);
    fields.required("origin", entry.origin);
    fields.required("language", entry.language);
    fields.required("file", entry.file);
    fields.required("verdict", entry.verdict);
    fields.required("complete", entry.complete);
    fields.required("passed", entry.passed);
    fields.required("total", entry.total);
    fields.required("score", entry.score);
    fields.required("max_score", entry.max_score);
    fields.required("compile_ms", entry.compile_ms);
    fields.required("cpu_ms", entry.cpu_ms);
    fields.required("wall_ms", entry.wall_ms);
    fields.required("memory_kib", entry.memory_kib);
    fields.required("failure", entry.failure);
}

std::string origin_of(const Kit& kit) {
    return origin_of_folder(kit.root() / "testdata");
}

std::int64_t History::record(const Entry& entry) const {
    const fs::file_status status = inspect(file_);
    make_private_folder(file_.parent_path());
    if (fs::exists(status) &&
        (status.permissions() & (fs::perms::owner_write | fs::perms::group_write)) == fs::perms::none) {
        throw InputError(file_.string() + ": it is read-only");  // which the kernel would not tell root
    }

    const Database database(file_);
    database.execute("BEGIN IMMEDIATE");
    if (has_schema(database)) {
        check_pages(database);
    } else {
        database.execute(fmt::format("{} PRAGMA application_id = {}; PRAGMA user_version = {};", schema(),
                                     kApplicationId, kSchemaVersion));
    }
    const std::int64_t id = database.value("SELECT coalesce(max(id), 0) + 1 FROM submissions");
    Json values = entry;
    values.update({{"id", id}, {"source", entry.source}});
    database.query(fmt::format("INSERT INTO submissions ({}, source) VALUES ({}, :source)", columns(), columns(":")),
                   values);
    database.execute("COMMIT");
    return id;
}

std::vector<Entry> History::list(const Filter& filter) const {
    const Json rows = select_rows(
        file_,
        "SELECT " + columns() +
            " FROM submissions WHERE :problem IN ('', problem) AND :verdict IN ('', verdict) AND :language IN ('', "
            "language) AND time >= :since AND id < :before AND (:anywhere OR origin = :origin) ORDER BY id DESC LIMIT "
            ":limit",
        {{"problem", filter.problem},
         {"verdict", filter.verdict},
         {"language", filter.language},
         {"since", filter.since},
         {"before", filter.before_id},
         {"limit", filter.limit},
         {"anywhere", !filter.origin},
         {"origin", filter.origin.value_or("")}});
    std::vector<Entry> entries;
    for (const Json& row : rows) entries.push_back(read_entry(file_, row));
    return entries;
}

std::optional<Entry> History::find(std::int64_t id) const {
    const Json rows = select_rows(file_, "SELECT * FROM submissions WHERE id = :id", {{"id", id}});
    return rows.empty() ? std::nullopt : std::optional(read_entry(file_, rows[0]));
}

study::ProgressById History::progress(const std::string& origin) const {
    const Json rows = select_rows(
        file_,
        "SELECT problem, count(*) AS attempts, max(complete AND verdict = 'AC') AS solved, max(complete * score) AS "
        "best, max(max_score) AS most FROM submissions WHERE origin = :origin GROUP BY problem",
        {{"origin", origin}});
    study::ProgressById progress;
    for (const Json& row : rows)
        progress[row["problem"]] = {row["attempts"], row["solved"] != 0, row["best"], row["most"]};
    return progress;
}

std::vector<std::string> History::former_roots(const Kit& kit) const {
    std::set<std::string> roots;
    for (const Json& row : select_rows(file_, "SELECT DISTINCT origin, problem FROM submissions")) {
        const fs::path origin = row["origin"].get<std::string>();
        std::error_code error;
        if (origin.filename() == "testdata" && !fs::exists(origin, error) && kit.has(row["problem"].get<std::string>()))
            roots.insert(origin.parent_path());
    }
    return {roots.begin(), roots.end()};
}

Step recording(Recording how) {
    return [how](const Attempt& attempt, Observer& observer) {
        try {
            Entry entry = make_entry(attempt.jury.problem(), attempt.submission, attempt.report);
            entry.complete &= how.as_set;
            const History history;
            if (!how.unless_repeated || !repeats_newest(history, entry)) observer.recorded(history.record(entry));
        } catch (const std::runtime_error& error) {
            observer.warned(std::string("not recorded in the history: ") + error.what());
        }
    };
}

}  // namespace judge::history
