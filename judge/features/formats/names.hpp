#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/problem/problem.hpp"

namespace judge::formats {

// A problem id made from any text: "A. Two Sums!" gives "a-two-sums". Never empty.
std::string make_id(std::string_view text);
// Whether `id` may name a new problem: 1 to 64 bytes of letters and digits in any script, '-' and '_', the first not a
// '-', and not "common".
bool is_new_id(std::string_view id);
// One line of valid UTF-8, of up to 200 bytes.
std::string make_title(std::string_view text);
// "a, b, c and 7 more", made printable.
std::string name_some(const std::vector<std::string>& names);

// The last step of every reader: makes the names of the cases safe and distinct, and lists their groups.
// Throws an InputError that names `origin` if there are too many cases.
void finish_cases(Problem& problem, const std::string& origin);

}  // namespace judge::formats
