#pragma once

// A rough reading of source code, enough to tell code from comments and strings in any of the shipped languages.

#include <string>
#include <string_view>
#include <vector>

namespace judge {

// Words, literals with their quotes, and single other characters, as views into `source`. Comments and white space are
// left out, but for Python's line ends. An empty token ends the list.
std::vector<std::string_view> code_tokens(std::string_view source, bool python = false);

// `source` with U+FFFD for each byte of a comment that is not UTF-8.
std::string with_valid_comments(std::string_view source);

}  // namespace judge
