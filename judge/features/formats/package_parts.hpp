#pragma once

// What the readers of a package's parts share.

#include <map>

#include "features/essential/cases/reading.hpp"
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
    // Whether "type" or "validation" holds this word.
    bool has_type(const std::string& word) const;
    bool is_scoring() const { return has_type("scoring") || has_type("score"); }
    // Names each key of `map`, from `file`, that is not among the words of `known`.
    void check_keys(const JsonValue& map, const fs::path& file, const std::string& known) const;
    std::string with_constants(const std::string& text) const;
    // A program's file or folder, checked to lie in the package. If it uses constants or links, this is a changed copy
    // in the problem's storage.
    fs::path program(const fs::path& path, Problem& problem) const;
};

// Where the cases lie, by paths beneath data/.
struct PackageData {
    std::vector<fs::path> stems;             // of each of the problem's cases
    std::map<fs::path, JsonValue> settings;  // by folder
};

// False for the headers and notes that lie beside programs.
bool may_be_program(const fs::path& path);
bool is_python2(std::string_view source);
// Our id for one of the format's language codes, or the code itself.
std::string language_id(const std::string& code);

// Throws the InputError for a feature that is not supported.
[[noreturn]] void refuse_feature(const fs::path& where, const std::string& feature);

// The comparison that the default output validator makes under these flags. Throws an InputError that names `origin`.
Comparison default_validator(const std::vector<std::string>& flags, const std::string& origin);

// Sets the checker or the interactor, if the package has its own output validator.
void read_validator(const Package& package, Problem& problem);
// Lists the input validators, and names those that cannot be run.
void read_input_validators(const Package& package, Problem& problem);
// Reads data/, with each case's flags. The validator must have been read.
PackageData read_package_cases(const Package& package, Problem& problem);
// Makes the groups of a scoring problem.
void read_scores(const Package& package, const PackageData& data, Problem& problem);
// Reads submissions/ as references and wrong solutions.
void read_submissions(const Package& package, const PackageData& data, Problem& problem);

}  // namespace judge::formats
