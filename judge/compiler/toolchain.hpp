#pragma once

#include "compiler/workbench.hpp"

namespace judge {

// A language's compiler or interpreter as it is installed here.
struct Toolchain {
    fs::path tool;                      // past any version manager's shim
    fs::path prefix;                    // the folder above the real tool's `bin`
    std::string identity;               // changes when the tool does
    std::vector<std::string> readable;  // named subfolders of the prefix, and the language's own paths
    std::vector<std::string> env;
};

// Throws an InputError that names the package to install if the tool is missing.
Toolchain find_toolchain(const Language& language, const Cache& cache);

}  // namespace judge
