#pragma once

#include <memory>
#include <string>

#include "platform/support/json.hpp"

struct sqlite3;

namespace judge::history {

// One connection to an SQLite file. Closing it undoes an open transaction. Every failure is an InputError that names
// the file.
class Database {
public:
    explicit Database(fs::path file);  // creates a file that is missing

    void execute(const std::string& statements) const;
    // Returns an array with an object for each row, whose keys are the columns' names. Each parameter of the statement,
    // such as ":id", takes the field of that name from `values`.
    Json query(const std::string& statement, const Json& values) const;
    // The first column of the first row.
    Json value(const std::string& statement) const;

    [[noreturn]] void fail(const std::string& cause) const;
    [[noreturn]] void fail_with_last_error() const;

private:
    fs::path file_;
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> connection_;
};

}  // namespace judge::history
