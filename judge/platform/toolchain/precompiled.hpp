#pragma once

// Precompiled headers for C++.
//
// One holds exactly the system headers with which a source begins, built with the same compiler and flags, so using
// it cannot change what compiles. A build that finds no such header writes a request for it into the cache. After the
// verdict, a process of low priority builds the requested header, so no submission waits for that.

#include <optional>

#include "platform/toolchain/toolchain.hpp"

namespace judge {

// The entry whose file "leading.hpp" stands for the first includes of `source`. `argv` is the compiler with its flags.
std::optional<CacheEntry> find_precompiled(const Workbench& workbench, const Language& language,
                                           const Toolchain& toolchain, const std::vector<std::string>& argv,
                                           const std::string& source, const std::vector<fs::path>& include_dirs);

bool precompiled_header_is_wanted(const Cache& cache);
// Builds the header that was requested last, unless another judge is building one. Only the last few used are kept.
void precompile_wanted_header(const Workbench& workbench);

}  // namespace judge
