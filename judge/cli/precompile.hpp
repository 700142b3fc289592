#pragma once

#include <string_view>

#include "platform/toolchain/workbench.hpp"

namespace judge {

// If a build requested a precompiled header or a warm-up, starts a judge of low priority that makes it, and does not
// wait. Call it once the user has the verdict.
void precompile_in_background(const Workbench& workbench);

// The only argument of that judge, and what it does.
constexpr std::string_view kPrecompileFlag = "--precompile-wanted-header";
int precompile_main();

}  // namespace judge
