#pragma once

// Warm caches for compilers: Go's compiled standard library, and the loaded classes of javac.
//
// A language's warm-up command runs once for each toolchain, on the language's own sample. Every build gets a copy of
// the `.cache` folder that it leaves, so nothing that a submission does reaches a later build.

#include "platform/toolchain/recipe.hpp"

namespace judge {

// Puts that copy in the sandbox's scratch folder, which must be empty. Go would do the warm-up's work in its first
// build anyway. javac would not, so its warm-up is only requested, and runs after the verdict as precompiling does.
void add_warm_cache(const Workbench& workbench, const Recipe& recipe, Sandbox& sandbox);

// Runs the warm-up of the language with this id, unless its result is in the cache.
void warm_up(const Workbench& workbench, const std::string& language);

}  // namespace judge
