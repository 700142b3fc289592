#pragma once

// Regular expressions for single sentences. std::regex backtracks and recurses, so it is given only short texts. In a
// pattern, {v} stands for a variable such as n or a[i], and {e} for a count such as n, n-1, 2n or 2^n.

#include <string>
#include <vector>

namespace judge::explain {

using Groups = std::vector<std::string>;  // the whole match, and then each group

bool has_match(const std::string& text, const std::string& pattern);
// Empty if there is no match.
Groups first_match(const std::string& text, const std::string& pattern);
std::vector<Groups> all_matches(const std::string& text, const std::string& pattern);
std::string replace_matches(const std::string& text, const std::string& pattern, const std::string& replacement);

}  // namespace judge::explain
