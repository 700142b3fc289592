#pragma once

#include <optional>
#include <string>
#include <vector>

#include "features/essential/attempt/find_problem.hpp"

namespace judge::repository {

// What is kept of a report, and remembered for as long as nothing that decides it changes.
struct Finding {
    Verdict verdict = Verdict::JE;
    std::string failed_case;
    std::string message;  // one line; for a file that is not judged, the reason
    std::string details;  // the compiler's log, or the failed case's data
    int line = 0;         // of a compile error
    std::string missing_header;
    double cpu_ms = 0;  // of the slowest case
    std::string file;   // the source, as `details` names it
    std::string run;    // tells the runs of `judge test` apart
};

// One source file of a repository: first what discovery learns of it, and then its result.
struct SourceFile {
    enum class Role {
        Solution,
        NoCases,
        Helper,
        Undecided,  // the user must declare or install something before it can be judged
        BadConfig,
    };
    fs::path file;  // relative to the current folder
    Role role = Role::Solution;
    Candidate problem;                  // it has no name if an error prevented finding it
    std::optional<Solution> reference;  // its entry in a kit's manifest
    Verdict expected = Verdict::AC;
    fs::path expect_folder;  // whose judge.json has, or would get, its entry under "expect"

    Finding finding;
    bool reused = false;
    double seconds = 0;
    std::vector<std::string> notes;  // what was read or left out in opening its problem

    void skip(Role why, const std::string& reason) {
        role = why;
        finding.message = reason;
    }
    bool is_solution() const { return role == Role::Solution; }
    bool fails() const { return is_solution() && finding.verdict != Verdict::AC && finding.verdict != expected; }
};

using SourceFiles = std::vector<SourceFile>;

}  // namespace judge::repository
