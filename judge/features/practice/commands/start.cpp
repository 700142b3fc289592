#include <fmt/core.h>

#include "cli/context.hpp"
#include "cli/flag_groups.hpp"
#include "features/practice/starter.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/precompiled.hpp"

namespace judge {
namespace {

struct StartCommand : Subcommand {
    ProblemRequest request{.answers = Answers::MayBeMissing};
    Text place;
    Text language_id;

    Options options() override {
        return {
            problem_option(request.name),
            option("FILE", "", place, "The file or folder to write to (default: ID.EXTENSION); nothing is overwritten"),
            option("--language", "ID", language_id,
                   "A language that `judge doctor` lists (default: by FILE's extension)")};
    }

    int run(const Context& context) override {
        const Settings settings = load_settings();
        const DeferInterrupts deferred;
        const Problem problem = context.problem(request);
        fs::path file = place.value_or("");
        const bool named = !file.empty() && !fs::is_directory(file);
        const Language* language = named && !language_id
                                       ? settings.languages.for_file(file)
                                       : &settings.languages.by_id(language_id.value_or(settings.default_language));
        if (language == nullptr)
            throw InputError(file.string() + ": its extension names no language; add one, or give --language");
        if (!named) file /= practice::starter_file_name(problem, *language);
        if (!write_new_file(file, practice::starter_text(problem, *language))) {
            throw InputError(file.string() +
                             ": already exists, and is left as it is; name another file after the problem");
        }
        std::string command = fmt::format("judge submit {} {}", shell_word(request.name), shell_word(file.string()));
        if (settings.languages.for_file(file) != language) command += " --language " + shell_word(language->id);
        print_result(
            printable(fmt::format("Wrote {}. Judge it with:\n  {}{}\n", file.string(), command, context.root_words())));
        if (language->id == "cpp")
            prepare_headers(context.workbench(Code::Own, file), read_text(file, kMaxSourceBytes));
        return kExitOk;
    }
};

}  // namespace

const CommandFactory kStartCommand = make_command<StartCommand>;

}  // namespace judge
