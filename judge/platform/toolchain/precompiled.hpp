#pragma once

// Precompiled headers for C++.
//
// One holds the preamble of a source, built with the same compiler and flags. A build that finds no such header
// requests it (see requests.hpp). Only a clean success under a header is believed: see compile_with_header.

#include <optional>
#include <string>

#include "platform/toolchain/recipe.hpp"
#include "platform/toolchain/requests.hpp"

namespace judge {

constexpr const char* kPrecompiledName = "leading.hpp";

// How to compile a source with less work: `rest` in its place, after the entry's file kPrecompiledName. The entry's
// kDependencyFile lists the headers that were precompiled.
struct Precompiled {
    CacheEntry entry;
    std::string rest;
};

// Requests the header if there is none yet. In a batch, a header that several sources have requested is made at once,
// and the builds that need it wait for it.
std::optional<Precompiled> find_precompiled(const Workbench& workbench, const Recipe& recipe);

// Makes the headers that builds have requested, as serve_requests says. Only the last few headers that
// were used are kept.
bool do_requested_work(const Workbench& workbench, Serve which = Serve::All);

}  // namespace judge
