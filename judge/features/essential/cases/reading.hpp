#pragma once

// What the readers of all formats share.

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/problem/problem.hpp"

namespace judge::formats {

// The fields of a cases file that a judge.json may declare too.
inline const std::set<std::string> kDeclarableFields = {"checker",    "interactor",  "time_limit_ms", "memory_limit_mb",
                                                        "input_file", "output_file", "shape"};

// A source is sound, but has no case that a program can be judged on.
struct NoCases : InputError {
    using InputError::InputError;
};

// `text` in lower case, with "-" in place of each ASCII character that does not suit a file's name.
std::string plain_id(std::string_view text);
// One line of valid UTF-8, of up to 200 bytes.
std::string make_title(std::string_view text);
// "a, b, c and 7 more", made printable.
std::string name_some(const std::vector<std::string>& names);

// The last step of every reader: makes the names of the cases safe and distinct, and lists their groups.
// Throws an InputError that names `origin` if there are too many cases.
void finish_cases(Problem& problem, const std::string& origin);

}  // namespace judge::formats
