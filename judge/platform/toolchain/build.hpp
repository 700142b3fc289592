#pragma once

#include <optional>

#include "platform/toolchain/program.hpp"
#include "platform/toolchain/submission.hpp"
#include "platform/toolchain/workbench.hpp"

namespace judge {

struct BuildOptions {
    bool sanitizers = false;  // add the language's sanitizer flags
    bool local = false;       // LOCAL in place of ONLINE_JUDGE
    bool compact = false;     // link dynamically: far smaller in the cache, a little slower to start
    bool in_batch = false;    // many builds follow, so it pays to wait for a header that they share
    // For C and C++. The compiler may read these folders.
    std::vector<fs::path> include_dirs;
    std::vector<std::string> defines;
    std::vector<std::string> flags;  // for a rare build, which is worth no precompiled header
    const Cache* keep_in = nullptr;  // for a throwaway program: where it goes in place of the workbench's cache
};

struct Build {
    std::optional<Program> program;  // absent after a compile error
    std::string log;                 // errors or warnings, with the user's file name; not yet made printable
    double ms = 0;
    bool cached = false;
};

// Compiles in a sandbox, or takes the result from the cache. Thread-safe. Throws InputError if the toolchain is
// missing, and JudgeError if the machine fails.
Build build(const Workbench& workbench, const Submission& submission, const BuildOptions& options = {});

}  // namespace judge
