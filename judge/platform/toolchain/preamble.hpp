#pragma once

// The lines with which a C++ source begins, as far as a precompiled header can stand for them.

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace judge {

struct Preamble {
    std::vector<std::string> includes;  // empty if the source has no preamble
    std::string text;                   // without comments, so that sources which differ in those share a header
    std::string rest;                   // the source with spaces in place of the preamble, so that no line moves
};

// The preamble ends with the last of the includes that only macros, harmless pragmas, `using namespace std;`
// and includes that are `wanted` come before.
Preamble preamble_of(std::string_view source, const std::function<bool(const std::string&)>& wanted);

constexpr const char* kWholeLibrary = "bits/stdc++.h";

}  // namespace judge
