#pragma once

// The #include lines of C and C++ source. Conditions are not evaluated, so more may be found than the compiler reads.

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

// The names in the `#include <...>` lines that come before everything else but comments.
std::vector<std::string> leading_includes(std::string_view source);

// A hash of the headers in `folders` that `sources` may reach. If a macro hides a name, it differs on every call.
std::string hash_of_library(std::vector<std::string> sources, const std::vector<fs::path>& folders);

}  // namespace judge
