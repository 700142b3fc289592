#pragma once

// Work that makes later submissions quick, done by a judge of low priority that nobody waits for.

#include <string_view>

#include "cli/context.hpp"

namespace judge {

// Makes the precompiled headers that builds have requested, if any. Call it once the user has the verdict.
void precompile_in_background(const Workbench& workbench);

// For a command that knows what is coming: makes the headers for `source` and for <bits/stdc++.h>, and the generated
// cases of `problem`. Either may be absent.
void prepare_in_background(const Settings& settings, const fs::path& source = {}, const Problem* problem = nullptr);

// The first argument of that judge, and what it does with the others: none, or SOURCE, or SOURCE KIT PROBLEM.
constexpr std::string_view kPrecompileFlag = "--precompile-wanted-header";
int precompile_main(const Texts& arguments);

}  // namespace judge
