#include "features/history/database.hpp"

#include <sqlite3.h>

#include <nlohmann/json.hpp>

namespace judge::history {

namespace {

constexpr int kLockWaitMs = 10'000;

int bind_value(sqlite3_stmt* statement, int place, const Json& value) {
    if (value.is_boolean()) return sqlite3_bind_int(statement, place, value.get<int>());
    if (value.is_number_integer()) return sqlite3_bind_int64(statement, place, value.get<std::int64_t>());
    if (value.is_number()) return sqlite3_bind_double(statement, place, value.get<double>());
    const auto& text = value.get_ref<const std::string&>();
    return sqlite3_bind_text64(statement, place, text.data(), text.size(), SQLITE_STATIC, SQLITE_UTF8);
}

Json column_value(sqlite3_stmt* statement, int column) {
    const int type = sqlite3_column_type(statement, column);
    if (type == SQLITE_INTEGER) return sqlite3_column_int64(statement, column);
    if (type == SQLITE_FLOAT) return sqlite3_column_double(statement, column);
    const auto* bytes = static_cast<const char*>(sqlite3_column_blob(statement, column));
    return bytes == nullptr ? "" : std::string(bytes, sqlite3_column_bytes(statement, column));
}

}  // namespace

Database::Database(fs::path file) : file_(std::move(file)), connection_(nullptr, sqlite3_close) {
    // Readers ask for write access too, to undo what a killed writer left half done. SQLite goes on without it.
    sqlite3* connection = nullptr;
    const int status = sqlite3_open_v2(file_.c_str(), &connection, SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE, nullptr);
    connection_.reset(connection);
    if (status != SQLITE_OK) fail_with_last_error();
    sqlite3_busy_timeout(connection, kLockWaitMs);
}

void Database::execute(const std::string& statements) const {
    if (sqlite3_exec(connection_.get(), statements.c_str(), nullptr, nullptr, nullptr) != SQLITE_OK) {
        fail_with_last_error();
    }
}

Json Database::query(const std::string& statement, const Json& values) const {
    sqlite3_stmt* prepared = nullptr;
    int status = sqlite3_prepare_v2(connection_.get(), statement.c_str(), -1, &prepared, nullptr);
    const std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> owner(prepared, sqlite3_finalize);
    for (int place = 1; status == SQLITE_OK && place <= sqlite3_bind_parameter_count(prepared); ++place) {
        status = bind_value(prepared, place, values.at(sqlite3_bind_parameter_name(prepared, place) + 1));
    }
    if (status != SQLITE_OK) fail_with_last_error();
    Json rows = Json::array();
    while ((status = sqlite3_step(prepared)) == SQLITE_ROW) {
        Json& row = rows.emplace_back();
        for (int i = 0; i < sqlite3_column_count(prepared); ++i)
            row[sqlite3_column_name(prepared, i)] = column_value(prepared, i);
    }
    if (status != SQLITE_DONE) fail_with_last_error();
    return rows;
}

Json Database::value(const std::string& statement) const {
    return query(statement, {}).at(0).front();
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
