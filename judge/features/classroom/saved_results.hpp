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
    std::optional<std::string> hints;  // lines that tell nothing of a hidden case
};

// A folder with one file for each student and problem. A file is replaced whole, so any number of threads and shards
// may share the folder, and a kill at any moment loses only the submissions that were being judged.
class SavedResults {
public:
    explicit SavedResults(fs::path folder) : folder_(std::move(folder)) {}

    // Nothing, if the file is missing or damaged.
    std::optional<SavedResult> load(const std::string& student, const std::string& problem) const;
    void save(const std::string& student, const std::string& problem, const SavedResult& result) const;

private:
    fs::path file_for(const std::string& student, const std::string& problem) const;

    fs::path folder_;
};

}  // namespace judge::classroom
