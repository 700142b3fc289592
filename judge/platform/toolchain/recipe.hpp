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

// Builds a recipe of C or C++, whose files are in the sandbox's scratch folder, and adds the headers that were read to
// `dependencies`. Throws InputError if the compiler does not know the chosen dialect.
RunResult compile_c_family(const Workbench& workbench, Recipe& recipe, Sandbox& sandbox, Dependencies& dependencies);

// The header that a compiler's messages say it could not find, or "".
std::string missing_header_in(const std::string& errors);

// The name of the public top-level type of Java source, which its file must bear, or "".
std::string public_class(std::string_view source);

// The package that Java source declares, as a relative folder.
fs::path java_package(std::string_view source);

// The class beneath `folder` whose main method starts the recipe's program. There are several, the likeliest first, if
// their names do not decide, and none if no class has such a method.
std::vector<std::string> main_classes(const fs::path& folder, const Recipe& recipe);

}  // namespace judge
