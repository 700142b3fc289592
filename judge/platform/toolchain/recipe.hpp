#pragma once

#include "platform/toolchain/build.hpp"
#include "platform/toolchain/headers.hpp"
#include "platform/toolchain/toolchain.hpp"

namespace judge {

// All that decides what a build gives: the files, and the values of the placeholders in the language's commands.
struct Recipe {
    Recipe(const Workbench& workbench, const Submission& submission, const BuildOptions& options);

    // `words` with each placeholder filled in. A word that is just {flags} or {sources} becomes as many as they hold.
    std::vector<std::string> expand(const std::vector<std::string>& words) const;
    // For C and C++: the compile command up to its "-o".
    Words compiler_with_flags() const;
    // The key of the build's own inputs. It leaves out the system's headers; see dependencies.hpp.
    std::string cache_key() const;
    // A hash of what the built program may read when it runs: launchers and installed modules.
    std::string runtime_key() const;

    const Language& language;
    const BuildOptions& options;
    Toolchain toolchain;
    std::string source_file;  // the name under which the submission is saved
    std::string given_stem;   // the loose spelling of the user's name for it, where that chooses the class to run
    std::map<std::string, std::string> files;
    std::map<std::string, std::vector<std::string>> values;
    Headers headers;
    bool confined;
    bool of_problem;
};

}  // namespace judge
