#pragma once

// The one lexer of source code. It knows enough to tell code from comments and strings in any of the shipped languages.

#include <string>
#include <string_view>
#include <vector>

namespace judge {

// The tokens of `source`, as views into it: names, numbers (`1e9`, `0.5`, `1'000`), literals with their quotes,
// operators (`<=`, `++`, Python's `//`) and single other characters. The prefix of a literal, such as `f` or `R`, is a
// token of its own. Comments and white space are left out, except for Python's line ends. An empty token ends the list.
std::vector<std::string_view> code_tokens(std::string_view source, bool python = false);

// Whether a token is an identifier or a keyword.
bool is_name_token(std::string_view token);
bool is_number_token(std::string_view token);

struct Include {
    std::string name;  // empty where a macro gives it
    bool quoted = false;
};

// The #include lines of C or C++ source. Conditions are not evaluated, so the compiler may read fewer.
std::vector<Include> includes_in(std::string_view source);

// `source` with U+FFFD for each byte of a comment that is not UTF-8.
std::string with_valid_comments(std::string_view source);

}  // namespace judge
