#pragma once

#include <string>
#include <vector>

#include "core/problem/problem.hpp"
#include "platform/toolchain/workbench.hpp"

namespace judge::classroom {

struct HandoutOptions {
    std::vector<std::string> groups;     // the public ones; if empty, "samples" or "sample"
    std::vector<std::string> languages;  // of the starters; if empty, the usual one that the problem takes
    bool without_checker = false;        // compare tokens in place of the problem's checker program
};

struct Handout {
    std::size_t cases = 0;
    std::vector<std::string> starters;  // file names
};

// Adds the public part of `problem` to `folder`, which becomes a kit with starter files at its top. Overwrites
// nothing. Throws InputError.
Handout write_handout(const Workbench& workbench, const Problem& problem, const fs::path& folder,
                      const HandoutOptions& options);

}  // namespace judge::classroom
