#pragma once

#include <map>
#include <optional>
#include <string>

#include "features/classroom/gradebook.hpp"

namespace judge::classroom {

// All that is kept of one judged submission.
struct SavedResult {
    std::string program_key;                  // the source, its toolchain and the rules: while this holds, `cases` do
    std::string problem_key;                  // while this holds too, the rest does
    std::map<std::string, CaseResult> cases;  // by ProblemFingerprint::case_keys
    Mark mark;
    std::string groups;   // lines for the feedback file
    std::string details;  // the compiler's messages and the failed cases
    std::optional<std::string> explanation;
    std::optional<std::string> hints;     // lines that tell nothing of a hidden case
    std::optional<std::string> location;  // the line to change, without the change
    bool is_new = false;                  // it differs from what is saved
};

// The folder `state` has one file for each student and problem. A file is replaced whole, so any number of threads and
// shards may share the folder, and a kill at any moment loses only the submissions that were being judged.
fs::path result_file(const fs::path& state, const std::string& student, const std::string& problem);
// Returns nothing if the file is missing, damaged or in an older format. The submission is then judged again.
std::optional<SavedResult> load_result(const fs::path& file);
void save_result(const fs::path& file, SavedResult result);

}  // namespace judge::classroom
