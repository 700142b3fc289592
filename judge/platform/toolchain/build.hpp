#pragma once

#include <optional>

#include "platform/toolchain/program.hpp"
#include "platform/toolchain/submission.hpp"
#include "platform/toolchain/workbench.hpp"

namespace judge {

struct BuildOptions {
    bool sanitizers = false;  // add the language's sanitizer flags
    bool local = false;       // LOCAL in place of ONLINE_JUDGE
    bool in_batch = false;    // many builds follow, so it pays to wait for a header that they share
    // For C and C++. The compiler may read the headers in these folders.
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
    std::string missing_header;  // its name, such as "atcoder/all", if the error is that a header was not found
};

// Compiles in a sandbox, or takes the result from the cache. Thread-safe. Throws InputError if the toolchain is
// missing, and JudgeError if the machine fails.
Build build(const Workbench& workbench, const Submission& submission, const BuildOptions& options = {});

// A hash of all that building and running the submission reads: its files and headers, the flags, the toolchain and the
// installed modules. It does not depend on where the files lie, and it starts no process. For C and C++ it is empty
// unless the cache has seen a build, failed or not, with the same inputs. Throws as `build` does.
std::string program_key(const Workbench& workbench, const Submission& submission, const BuildOptions& options = {});

// The user's headers that a C or C++ submission may include, other than its companions.
std::vector<fs::path> included_headers(const Submission& submission, const BuildOptions& options);

}  // namespace judge
