#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "platform/support/files.hpp"

struct sqlite3;
struct sqlite3_stmt;

namespace judge::history {

using Value = std::variant<std::int64_t, double, std::string>;

class Database;

// The result of a query, read one row at a time. Columns count from 0.
class Rows {
public:
    Rows(const Database& database, sqlite3_stmt* statement);

    bool next();
    std::int64_t integer(int column) const;
    double number(int column) const;
    std::string text(int column) const;

private:
    const Database& database_;
    std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> statement_;
};

// One connection to an SQLite file. Closing it undoes an open transaction. Every failure is an InputError that names
// the file.
class Database {
public:
    enum class IfMissing { Fail, Create };
    Database(fs::path file, IfMissing if_missing);

    void execute(const std::string& statements) const;
    // `values` take the places of the question marks.
    Rows query(const std::string& statement, const std::vector<Value>& values = {}) const;
    std::int64_t integer(const std::string& statement) const;
    std::int64_t last_row_id() const;

    [[noreturn]] void fail(const std::string& cause) const;
    [[noreturn]] void fail_with_last_error() const;

private:
    fs::path file_;
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> connection_;
};

}  // namespace judge::history
