#pragma once

// Precompiled headers for C++.
//
// One holds the preamble of a source, built with the same compiler and flags, so using it cannot change what compiles.
// A build that finds no such header writes a request for it into the cache. After the verdict, a process of low
// priority builds the requested header, so no submission waits for that.

#include <optional>

#include "platform/toolchain/recipe.hpp"

namespace judge {

// How to compile a source with less work: `rest` in its place, after the entry's file "leading.hpp".
struct Precompiled {
    CacheEntry entry;
    std::string rest;
    bool is_lean = false;  // see lean_header.hpp; an error under it proves nothing
};

enum class Lean { IfItFits, Never };

// Requests the header if there is none yet.
std::optional<Precompiled> find_precompiled(const Workbench& workbench, const Recipe& recipe, Lean lean);

bool precompiled_header_is_wanted(const Cache& cache);
// Builds the headers that are wanted most and forgets the other requests, unless another judge is building one. Only
// the last few used are kept.
void precompile_wanted_headers(const Workbench& workbench);
// For use amid many builds: builds only a header with <bits/stdc++.h> that more than one of them has requested.
// Returns whether it took up a request.
bool precompile_common_headers(const Workbench& workbench);

}  // namespace judge
