#pragma once

#include "platform/toolchain/build.hpp"

namespace judge {

// The language id of a program that its own `run` script starts. It needs Profile::Compiler, to start others.
constexpr std::string_view kScriptLanguage = "script";

// Whether `source` is a folder with its own `build` or `run` script, as the ICPC package format allows.
bool is_scripted(const fs::path& source);
// A hash of all that such a folder holds.
std::string scripted_digest(const fs::path& folder);
// Runs `build` in a copy of the folder, confined as a compiler is, or takes the result from the cache. Thread-safe.
Build build_scripted(const Workbench& workbench, const fs::path& folder);

}  // namespace judge
