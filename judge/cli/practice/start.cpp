#include <fmt/format.h>

#include "cli/context.hpp"
#include "features/attempt/open_problem.hpp"
#include "features/practice/starter.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// --language, else that of the file's extension, else the user's usual one.
const Language& start_language(const Arguments& arguments, const Settings& settings) {
    if (arguments.has("--language")) return settings.languages.by_id(arguments.text("--language"));
    const fs::path file = arguments.text("FILE");
    if (file.empty() || fs::is_directory(file)) return settings.languages.by_id(settings.default_language);
    if (const Language* language = settings.languages.for_file(file)) return *language;
    throw InputError(file.string() + ": its extension names no language; add one, or give --language");
}

int start_main(const Arguments& arguments) {
    const Settings settings = load_settings(settings_file());
    const std::string name = arguments.text("PROBLEM");
    const DeferInterrupts deferred;
    const Problem problem = open_problem(arguments, name, Answers::MayBeMissing);
    const Language& language = start_language(arguments, settings);
    fs::path file = arguments.text("FILE");
    if (file.empty() || fs::is_directory(file)) file /= practice::starter_file_name(problem, language);
    if (!write_new_file(file, practice::starter_text(problem, language))) {
        throw InputError(file.string() + ": already exists, and is left as it is; name another file after the problem");
    }

    std::string command = fmt::format("judge submit {} {}", shell_word(name), shell_word(file.string()));
    if (settings.languages.for_file(file) != &language) command += " --language " + shell_word(language.id);
    if (arguments.has("--root")) command += " --root " + shell_word(arguments.text("--root"));
    print_result(printable(fmt::format("Wrote {}. Judge it with:\n  {}\n", file.string(), command)));
    return kExitOk;
}

}  // namespace

Subcommand start_command() {
    return {"start",
            "Write a starter file that already reads the input",
            {{"PROBLEM", "", "A problem's id or path", Option::Count::Required},
             {"FILE", "", "The file or folder to write to (default: ID.EXTENSION); nothing is overwritten"},
             {"--language", "ID", "cpp, c, python, pypy, java, rust, go or javascript (default: by FILE's extension)"}},
            start_main};
}

}  // namespace judge
