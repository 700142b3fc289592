#include "features/history/database.hpp"

#include <sqlite3.h>

namespace judge::history {

namespace {

constexpr int kLockWaitMs = 10'000;

int bind_value(sqlite3_stmt* statement, int place, const Value& value) {
    if (const auto* integer = std::get_if<std::int64_t>(&value)) return sqlite3_bind_int64(statement, place, *integer);
    if (const auto* number = std::get_if<double>(&value)) return sqlite3_bind_double(statement, place, *number);
    const auto& text = std::get<std::string>(value);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): SQLITE_TRANSIENT is a cast
    return sqlite3_bind_text64(statement, place, text.data(), text.size(), SQLITE_TRANSIENT, SQLITE_UTF8);
}

}  // namespace

Rows::Rows(const Database& database, sqlite3_stmt* statement)
    : database_(database), statement_(statement, sqlite3_finalize) {}

bool Rows::next() {
    const int status = sqlite3_step(statement_.get());
    if (status != SQLITE_ROW && status != SQLITE_DONE) database_.fail_with_last_error();
    return status == SQLITE_ROW;
}

std::int64_t Rows::integer(int column) const {
    return sqlite3_column_int64(statement_.get(), column);
}

double Rows::number(int column) const {
    return sqlite3_column_double(statement_.get(), column);
}

std::string Rows::text(int column) const {
    const auto* bytes = static_cast<const char*>(sqlite3_column_blob(statement_.get(), column));
    return bytes == nullptr ? "" : std::string(bytes, sqlite3_column_bytes(statement_.get(), column));
}

Database::Database(fs::path file, IfMissing if_missing) : file_(std::move(file)), connection_(nullptr, sqlite3_close) {
    // Readers ask for write access too, to undo what a killed writer left half done. SQLite goes on without it.
    const int flags = SQLITE_OPEN_READWRITE | (if_missing == IfMissing::Create ? SQLITE_OPEN_CREATE : 0);
    sqlite3* connection = nullptr;
    const int status = sqlite3_open_v2(file_.c_str(), &connection, flags, nullptr);
    connection_.reset(connection);
    if (status != SQLITE_OK) fail_with_last_error();
    sqlite3_busy_timeout(connection, kLockWaitMs);
}

void Database::execute(const std::string& statements) const {
    if (sqlite3_exec(connection_.get(), statements.c_str(), nullptr, nullptr, nullptr) != SQLITE_OK) {
        fail_with_last_error();
    }
}

Rows Database::query(const std::string& statement, const std::vector<Value>& values) const {
    sqlite3_stmt* prepared = nullptr;
    if (sqlite3_prepare_v2(connection_.get(), statement.c_str(), -1, &prepared, nullptr) != SQLITE_OK) {
        fail_with_last_error();
    }
    Rows rows(*this, prepared);
    int place = 0;
    for (const Value& value : values) {
        if (bind_value(prepared, ++place, value) != SQLITE_OK) fail_with_last_error();
    }
    return rows;
}

std::int64_t Database::integer(const std::string& statement) const {
    Rows rows = query(statement);
    return rows.next() ? rows.integer(0) : 0;
}

std::int64_t Database::last_row_id() const {
    return sqlite3_last_insert_rowid(connection_.get());
}

void Database::fail(const std::string& cause) const {
    throw InputError(file_.string() + ": " + cause);
}

void Database::fail_with_last_error() const {
    const std::string message = sqlite3_errmsg(connection_.get());
    const int code = sqlite3_errcode(connection_.get());
    if (code == SQLITE_CORRUPT || code == SQLITE_NOTADB) fail("it is damaged (" + message + ")");
    if (code == SQLITE_READONLY) fail("it is read-only");
    fail(message);
}

}  // namespace judge::history
