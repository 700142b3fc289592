#pragma once

#include <map>
#include <string>
#include <vector>

#include "platform/support/json.hpp"

namespace judge {

// A row of data/languages.json, which a user's settings extend or override. docs/languages.md explains each field.
struct Language {
    std::string id;
    std::string name;
    std::string family;  // the id of the first language with the same usual extension: "python" for PyPy
    std::vector<std::string> extensions;  // lower case, with the dot; the first is the usual one
    std::vector<std::string> tool;        // the first of these that is found becomes {tool}
    std::vector<std::string> locate;      // arguments that make a version manager's shim print the real place
    std::vector<std::string> runtime;     // likewise {runtime}, where another package runs what the tool builds
    std::string package;                  // Debian's package for the tool
    std::vector<std::string> compile;
    std::string dialect;               // the user's choice, in place of the -std in `compile`
    std::vector<std::string> warm_up;  // run once on `sample`; see add_warm_cache
    std::string sample;                // a short program that prints "ok", for the warm-up and for `doctor`
    std::vector<std::string> run;
    std::vector<std::string> env;
    std::vector<std::string> readable;
    std::map<std::string, std::string> files;  // written beside the source
    std::vector<std::string> judge_flags;      // {flags} when judging
    std::vector<std::string> local_flags;      // {flags} in their place, when debugging
    std::vector<std::string> sanitizer_flags;
    std::vector<std::string> modules;        // endings that make a file's name of a module's; see module_paths
    std::vector<std::string> missing_file;   // text from the compiler or the program that means it lacks a file
    std::vector<std::string> out_of_memory;  // text on the stderr of a failed run that means MLE
    std::string thread_died;                 // text on stderr that means a failed run, whatever its exit code
    double time_factor = 1;
    std::int64_t memory_allowance_mb = 0;
    bool c_family = false;  // takes GCC's options, and has headers
    bool jvm = false;       // the file is named after its public class, and {main} is a class
};

// A file's extension in lower case, except that ".C" gives ".cpp": it means C++ to GCC and in ICPC packages.
std::string source_extension(const fs::path& file);

class Languages {
public:
    // The shipped table.
    static Languages shipped();
    // Adds rows, or replaces fields of the rows that exist: {"ID": {FIELD: VALUE}}.
    void merge(const JsonValue& rows);
    // Sets the dialect of C or of C++, whichever `name` belongs to. Throws InputError.
    void choose_dialect(const std::string& name);
    // The same for a setting that has one name or a list of them. Returns the names.
    std::vector<std::string> choose_dialects(const JsonValue& setting);

    // Gives the language `id` the files whose extension it shares with another.
    void prefer(const std::string& id) { preferred_ = id; }

    const std::vector<Language>& all() const { return rows_; }
    const Language& by_id(const std::string& id) const;    // throws InputError
    const Language* for_file(const fs::path& file) const;  // by source_extension; null if unknown

private:
    std::vector<Language> rows_;
    std::string preferred_;
};

}  // namespace judge
