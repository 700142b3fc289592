#pragma once

// Precompiled headers for C++.
//
// One holds the preamble of a source, built with the same compiler and flags. A single build that lacks its header
// starts a thread that makes it for the next time. In a batch, the header is made as soon as several sources have
// lacked it, and they wait for it. Only a clean outcome under a header is believed: see compile_with_header.

#include <optional>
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

}  // namespace judge
