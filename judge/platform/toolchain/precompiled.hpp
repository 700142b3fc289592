#pragma once

// Precompiled headers for C++.
//
// One holds the preamble of a source, built with the same compiler and flags. A single build that lacks its header
// starts a thread that makes it for the next time. In a batch, the header is made as soon as several sources have
// lacked it, and they wait for it. Only a clean outcome under a header is believed: see compile_with_header.

#include <optional>
#include <set>
#include <string>

#include "platform/toolchain/recipe.hpp"

namespace judge {

constexpr const char* kPrecompiledName = "leading.hpp";

// How to compile a source with less work: `rest` in its place, after the entry's file kPrecompiledName. The entry's
// kDependencyFile lists the headers that were precompiled.
struct Precompiled {
    CacheEntry entry;
    std::string rest;
};

std::optional<Precompiled> find_precompiled(const Workbench& workbench, const Recipe& recipe);

// For a command that knows that a C++ submission is coming: starts making the headers for the text `source`, and for
// <bits/stdc++.h>.
void prepare_headers(const Workbench& workbench, const std::string& source = "");

// The lines with which a C++ source begins, as far as a precompiled header can stand for them.
struct Preamble {
    std::vector<std::string> includes;  // empty if the source has no preamble
    std::string text;                   // without comments, so that sources which differ in those share a header
    std::string rest;                   // the source with spaces in place of the preamble, so that no line moves
};

// The preamble ends with the last of the includes that only macros, harmless pragmas, `using namespace std;`
// and includes that are `wanted` come before.
Preamble preamble_of(std::string_view source, const std::function<bool(const std::string&)>& wanted);

constexpr const char* kWholeLibrary = "bits/stdc++.h";

// Smaller stand-ins for <bits/stdc++.h>.
//
// Half of a short program's compile time goes into templates that rarely used headers leave pending, precompiled or
// not. A lean header leaves those headers out. It serves only a source that spells none of the names to which they
// give a meaning, so that the source means the same under both. Those names are read from the compiler's own output.

constexpr int kLeanLevels = 2;  // 0 is the leanest

// `whole` is the text of <bits/stdc++.h>.
std::string lean_header(std::string_view whole, int level);

// The names that mean something else under `lean` than under `whole`. Both are output of `g++ -E -dD`.
std::set<std::string> names_that_differ(std::string_view whole, std::string_view lean);

// Whether `source` spells none of `names`, and includes nothing that could. `header` is the lean header's text.
bool fits_lean_header(const std::string& source, const std::set<std::string>& names, std::string_view header);

}  // namespace judge
