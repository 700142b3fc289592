#pragma once

// The results of `test` and `verify` in the forms that CI systems read.

#include <string>
#include <string_view>
#include <vector>

#include "platform/support/fd.hpp"

namespace judge::ci {

// The outcome for one solution, or for one check of a problem's data.
struct Result {
    enum class Status {
        Passed,
        Failed,
        Error,  // the judge could not decide
        Skipped,
    };

    std::string suite;  // such as the problem. Results of one suite must be adjacent
    std::string name;
    Status status = Status::Passed;
    std::string message;  // one line that says why it did not pass
    std::string details;  // such as the compiler's log
    fs::path file;        // where a failure lies, if in a file; absolute, or relative to the current folder
    int line = 0;
    double seconds = 0;

    bool is_failure() const { return status == Status::Failed || status == Status::Error; }
};

// JUnit XML with one test case for each result.
std::string format_junit(std::string_view command, const std::vector<Result>& results);

// In a GitHub Actions job, adds `outcome` and the failures to the step's summary, and returns one annotation for each
// failure. The caller prints those as they are, on stderr if stdout has JSON. Elsewhere it does nothing and returns "".
std::string report_to_github(std::string_view command, std::string_view outcome, const std::vector<Result>& results);

// `text` as it may be printed. In a GitHub Actions job, whatever the runner would take for a workflow command is
// escaped, in a way that leaves the meaning of JSON unchanged.
std::string without_workflow_commands(std::string_view text);

}  // namespace judge::ci
