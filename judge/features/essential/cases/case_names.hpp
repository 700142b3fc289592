#pragma once

#include <string>
#include <vector>

namespace judge::formats {

struct CasePair {
    std::string folder;  // without the folders that only say "input": "" or "subtask1/easy"
    std::string name;    // without what only says "input"; empty for a plain "input.txt"
    std::string input;
    std::string answer;  // empty if there is none

    bool lacks_answer() const { return answer.empty(); }
};

struct Pairing {
    std::vector<CasePair> cases;         // in natural order
    std::vector<std::string> left_over;  // other files that look like a part of a case, but have no partner
};

// Runs of digits and runs of letters: "bigInput_07" has "big", "Input" and "07".
std::vector<std::string_view> words_of(std::string_view name);

// Finds the cases among relative paths, by their names alone. A file that is plainly an input is a case even without
// an answer. Throws InputError if two inputs claim one answer.
Pairing pair_case_files(const std::vector<std::string>& paths);

// Whether a relative path is plainly that of an input, or else of an answer with the extension ".a" or ".ans".
bool looks_like_case_file(const std::string& path);

}  // namespace judge::formats
