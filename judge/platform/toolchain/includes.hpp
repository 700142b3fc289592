#pragma once

// The #include lines of C and C++ source. Conditions are not evaluated, so more may be found than the compiler reads.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "platform/support/files.hpp"

namespace judge {

struct Include {
    std::string name;  // empty where a macro gives it
    bool quoted = false;
};

std::vector<Include> includes_in(std::string_view source);

// Takes white space and comments off the front of `text`, and white space off its end.
void skip_comments(std::string_view& text);
// Takes an #include off the front of `text`, if one is there.
std::optional<Include> take_include(std::string_view& text);

// A hash of the headers in `folders` that `sources` may reach. If a macro hides a name, it differs on every call.
std::string hash_of_library(std::vector<std::string> sources, const std::vector<fs::path>& folders);

}  // namespace judge
