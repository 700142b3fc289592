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
    bool only_includes = true;
    std::string rest;  // what is compiled after it: the source's other lines, under their own numbers
};

// The preamble ends with the last of the includes that only macros, pragmas for the optimiser, `using namespace std;`
// and includes that are `wanted` come before. `name` is what the compiler is to call the source.
Preamble preamble_of(std::string_view source, const std::string& name,
                     const std::function<bool(const std::string&)>& wanted);

// Whether this names a header of the C++ standard: those have no extension and no folder.
bool is_standard_header(const std::string& name);

constexpr const char* kWholeLibrary = "bits/stdc++.h";

}  // namespace judge
