#pragma once

// What the readers of a package's parts share.

#include <map>

#include "features/formats/options.hpp"
#include "platform/support/json.hpp"

namespace judge::formats {

struct Package {
    fs::path root;
    JsonValue settings;                      // problem.yaml
    std::map<std::string, std::string> ini;  // domjudge-problem.ini
    bool legacy = true;
    std::map<std::string, std::string> constants;  // by their marks, such as "{{max_n}}"
    const ReadOptions& options;

    // A file or folder directly in the package, or an empty path.
    fs::path find(const std::string& name) const;
    std::string with_constants(std::string text) const;
    // A program's file or folder, checked to lie in the package. If it uses constants, or is C or C++ and gets a
    // `prelude`, this is a changed copy in the problem's storage.
    fs::path program(const fs::path& path, Problem& problem, const std::string& prelude = "") const;
};

// Throws the InputError for a feature that is not supported.
[[noreturn]] void refuse_feature(const fs::path& where, const std::string& feature);

// The comparison that the default output validator makes under these flags. Throws an InputError that names `origin`.
Comparison default_validator(const std::vector<std::string>& flags, const std::string& origin);

// Sets the checker or the interactor, if the package has its own output validator.
void read_validator(const Package& package, bool interactive, Problem& problem);
// Reads data/, with each case's flags. The validator must have been read.
void read_package_cases(const Package& package, Problem& problem);
// Reads submissions/ as references and wrong solutions.
void read_submissions(const Package& package, Problem& problem);

}  // namespace judge::formats
