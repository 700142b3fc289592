#include "features/history/history.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <ctime>
#include <nlohmann/json.hpp>

#include "features/history/database.hpp"

namespace judge::history {

namespace {

constexpr std::int64_t kApplicationId = 0x4a554447;  // "JUDG"
constexpr std::uintmax_t kSmallestDatabase = 512;
// Checking every page takes time in proportion to the file. In a larger one, damage is noticed where it is met.
constexpr std::int64_t kCheckedBytes = 2 * kMegabyte;

// The source comes last, so that reading the other columns never touches it.
constexpr const char* kSchema = R"(
CREATE TABLE submissions (
    id INTEGER PRIMARY KEY,
    time INTEGER NOT NULL,
    problem TEXT NOT NULL,
    origin TEXT NOT NULL,
    language TEXT NOT NULL,
    file TEXT NOT NULL,
    verdict TEXT NOT NULL,
    complete INTEGER NOT NULL,
    passed INTEGER NOT NULL,
    total INTEGER NOT NULL,
    score REAL NOT NULL,
    max_score REAL NOT NULL,
    compile_ms REAL NOT NULL,
    cpu_ms REAL NOT NULL,
    wall_ms REAL NOT NULL,
    memory_kib INTEGER NOT NULL,
    failure TEXT NOT NULL,
    source TEXT NOT NULL
);
CREATE INDEX progress ON submissions (origin, problem, complete, verdict, score, max_score);
)";

constexpr const char* kColumns =
    "time, problem, origin, language, file, verdict, complete, passed, total, score, max_score, compile_ms, cpu_ms, "
    "wall_ms, memory_kib, failure";

// Reads a row of `id, kColumns, source`.
Entry read_entry(const Rows& row) {
    return {.id = row.integer(0),
            .time = row.integer(1),
            .problem = row.text(2),
            .origin = row.text(3),
            .language = row.text(4),
            .file = row.text(5),
            .verdict = row.text(6),
            .complete = row.integer(7) != 0,
            .passed = row.integer(8),
            .total = row.integer(9),
            .score = row.number(10),
            .max_score = row.number(11),
            .compile_ms = row.number(12),
            .cpu_ms = row.number(13),
            .wall_ms = row.number(14),
            .memory_kib = row.integer(15),
            .failure = row.text(16),
            .source = row.text(17)};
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
    const std::int64_t application = database.integer("PRAGMA application_id");
    const std::int64_t version = database.integer("PRAGMA user_version");
    if (application == 0 && version == 0 && database.integer("SELECT count(*) FROM sqlite_master") == 0) return false;
    if (application != kApplicationId || version < 1) database.fail("it is another program's database");
    if (version > kSchemaVersion) {
        database.fail(fmt::format("it was written by a newer judge (schema {}, not {})", version, kSchemaVersion));
    }
    return true;
}

void check_pages(const Database& database) {
    if (database.integer("PRAGMA page_count") * database.integer("PRAGMA page_size") > kCheckedBytes) return;
    Rows result = database.query("PRAGMA quick_check(1)");
    if (!result.next() || result.text(0) != "ok") database.fail("it is damaged (its integrity check failed)");
}

// Nothing, if no submission was ever recorded.
std::optional<Database> open_to_read(const fs::path& file) {
    if (!fs::exists(inspect(file))) return std::nullopt;
    Database database(file, Database::IfMissing::Fail);
    database.execute("BEGIN");
    if (!has_schema(database)) return std::nullopt;
    return database;
}

std::string origin_of_folder(const fs::path& testdata) {
    std::error_code error;
    if (fs::equivalent(testdata, Kit::shipped().root() / "testdata", error)) return "";
    const fs::path real = fs::canonical(testdata, error);
    return error ? "elsewhere" : real.string();
}

}  // namespace

std::string origin_of(const Kit& kit) {
    return origin_of_folder(kit.root() / "testdata");
}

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

std::int64_t History::record(const Entry& entry) const {
    const fs::file_status status = inspect(file_);
    if (!fs::exists(status)) {
        std::error_code error;
        if (fs::create_directories(file_.parent_path(), error)) {
            fs::permissions(file_.parent_path(), fs::perms::owner_all, error);
        }
        if (error) throw InputError(file_.parent_path().string() + ": " + error.message());
    } else if ((status.permissions() & (fs::perms::owner_write | fs::perms::group_write)) == fs::perms::none) {
        throw InputError(file_.string() + ": it is read-only");  // which the kernel would not tell root
    }

    const Database database(file_, Database::IfMissing::Create);
    database.execute("BEGIN IMMEDIATE");
    if (has_schema(database)) {
        check_pages(database);
    } else {
        database.execute(fmt::format("{} PRAGMA application_id = {}; PRAGMA user_version = {};", kSchema,
                                     kApplicationId, kSchemaVersion));
    }
    database
        .query(fmt::format("INSERT INTO submissions ({}, source) VALUES (?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?)", kColumns),
               {entry.time, entry.problem, entry.origin, entry.language, entry.file, entry.verdict,
                std::int64_t{entry.complete}, entry.passed, entry.total, entry.score, entry.max_score, entry.compile_ms,
                entry.cpu_ms, entry.wall_ms, entry.memory_kib, entry.failure, entry.source})
        .next();
    const std::int64_t id = database.last_row_id();
    database.execute("COMMIT");
    return id;
}

std::vector<Entry> History::list(const Filter& filter) const {
    const std::optional<Database> database = open_to_read(file_);
    if (!database) return {};
    Rows rows = database->query(
        fmt::format("SELECT id, {}, '' FROM submissions WHERE ?1 IN ('', problem) AND ?2 IN ('', verdict) "
                    "AND ?3 IN ('', language) AND time >= ?4 AND id < ?5 AND (?7 OR origin = ?8) "
                    "ORDER BY id DESC LIMIT ?6",
                    kColumns),
        {filter.problem, filter.verdict, filter.language, filter.since, filter.before_id, filter.limit,
         std::int64_t{!filter.origin}, filter.origin.value_or("")});
    std::vector<Entry> entries;
    while (rows.next()) entries.push_back(read_entry(rows));
    return entries;
}

std::optional<Entry> History::find(std::int64_t id) const {
    const std::optional<Database> database = open_to_read(file_);
    if (!database) return std::nullopt;
    Rows rows = database->query(fmt::format("SELECT id, {}, source FROM submissions WHERE id = ?", kColumns), {id});
    if (!rows.next()) return std::nullopt;
    return read_entry(rows);
}

study::ProgressById History::progress(const std::string& origin) const {
    const std::optional<Database> database = open_to_read(file_);
    if (!database) return {};
    Rows rows = database->query(
        "SELECT problem, count(*), max(complete AND verdict = 'AC'), max(complete * score), max(max_score) "
        "FROM submissions WHERE origin = ? GROUP BY problem",
        {origin});
    study::ProgressById progress;
    while (rows.next()) {
        progress[rows.text(0)] = {rows.integer(1), rows.integer(2) != 0, rows.number(3), rows.number(4)};
    }
    return progress;
}

Step recording(bool as_set) {
    return [as_set](const Attempt& attempt, Observer& observer) {
        try {
            Entry entry = make_entry(attempt.jury.problem(), attempt.submission, attempt.report);
            entry.complete &= as_set;
            observer.recorded(History().record(entry));
        } catch (const std::runtime_error& error) {
            observer.warned(std::string("not recorded in the history: ") + error.what());
        }
    };
}

}  // namespace judge::history
