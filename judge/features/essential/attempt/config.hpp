#pragma once

// judge.json, which declares how the solutions in its folder and beneath it are judged.

#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <set>
#include <string>
#include <vector>

#include "core/problem/problem.hpp"
#include "platform/settings/settings.hpp"

namespace judge {

constexpr const char* kConfigName = "judge.json";

struct ConfigFile {
    fs::path folder;
    std::set<std::string> fields;  // those that the file has
    Rules rules;
    std::vector<fs::path> include_dirs;
    std::vector<std::string> defines;
    std::vector<std::string> dialects;
    std::vector<std::string> exclude;
    std::map<fs::path, Verdict> expect;  // by absolute path
};

// What is declared for one folder.
struct Config {
    fs::path top;  // the nearest folder with .git, or else the highest with a judge.json; empty if there is neither
    std::vector<std::shared_ptr<const ConfigFile>> files;  // the nearest comes first

    // The nearest file that has `field`, or an empty one.
    const ConfigFile& declaring(const std::string& field) const;
    // Adds the include folders, the macros and the dialect to the user's own.
    void apply_to(Settings& settings) const;
};

// Reads each judge.json once. Threads may share it.
class ConfigReader {
public:
    // Throws an InputError that names the file and the field, if a file that applies to `folder` is bad.
    const Config& at(const fs::path& folder);

private:
    struct Entry {
        Config config;
        std::string error;
    };
    const Entry& entry(const fs::path& folder);

    std::mutex mutex_;
    std::map<fs::path, Entry> entries_;
};

// Whether `define` may follow -D.
bool starts_like_a_macro(const std::string& define);

// The folder that holds `file`, as an absolute path without links.
fs::path folder_of(const fs::path& file);

// Changes a JSON file, or makes one. Throws InputError if that would lose the file's comments.
void edit_json_file(const fs::path& file, const std::function<void(Json&)>& edit);

// Those of `fields` that `rules` has, as a judge.json in `folder` holds them. Throws InputError for a program outside
// `top`.
Json config_fields(Problem rules, const std::vector<std::string>& fields, const fs::path& folder, const fs::path& top);

}  // namespace judge
