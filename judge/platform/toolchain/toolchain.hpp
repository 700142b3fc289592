#pragma once

#include <map>
#include <string>
#include <vector>

#include "platform/sandbox/sandbox.hpp"
#include "platform/toolchain/workbench.hpp"

namespace judge {

using Words = std::vector<std::string>;  // of a command

inline Words operator+(Words first, const Words& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

// A language's compiler or interpreter as it is installed here.
struct Toolchain {
    fs::path tool;                      // past any version manager's shim
    fs::path prefix;                    // the folder above the real tool's `bin`
    fs::path runtime;                   // if the language names one
    std::string identity;               // changes when the tool does
    std::vector<std::string> readable;  // named subfolders of the prefix, and the language's own paths
    std::vector<std::string> env;
    std::vector<std::string> libraries;  // the language's own paths alone: its launchers and installed modules
    std::vector<std::string> listable;   // as in Command
};

// The first of the programs `names` that is installed, or an empty path.
fs::path find_on_path(const std::vector<std::string>& names);

// Throws an InputError that names the package to install if the tool is missing.
Toolchain find_toolchain(const Language& language, const Cache& cache);
// The message of that error, or "".
std::string why_not_installed(const Language& language, const Cache& cache);

constexpr RunLimits kCompilerLimits{
    .cpu_ms = 30'000, .wall_ms = 120'000, .memory_kib = 2 << 20, .scratch_bytes = 512 * kMegabyte};

// Runs a compiler in the sandbox's scratch folder, as that stands, under the limits for compiling. If it passes one,
// `errors` starts by saying so. Throws JudgeError if the machine made it fail, as with a full disk. `files` are the
// sources, by name.
RunResult run_compiler(Sandbox& sandbox, const Toolchain& toolchain, const std::vector<std::string>& argv,
                       const Words& readable, const std::map<std::string, std::string>& files = {});

}  // namespace judge
