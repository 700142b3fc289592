#include "cli/explain/explain_step.hpp"

#include <cerrno>

#include "core/report/style.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// Those of `names` that the user gave, as words for another command.
std::vector<std::string> repeat_options(const Arguments& arguments, const std::vector<std::string>& flags,
                                        const std::vector<std::string>& names) {
    std::vector<std::string> words;
    for (const std::string& flag : flags) {
        if (arguments.has(flag)) words.push_back(flag);
    }
    for (const std::string& name : names) {
        for (const std::string& value : arguments.all(name)) {
            if (value.starts_with('-') && name.starts_with("--")) {
                words.push_back(join({name, value}, "="));
            } else {
                words.insert(words.end(), {name, value});
            }
        }
    }
    return words;
}

}  // namespace

std::vector<Option> explain_options() {
    return {{"--no-explain", "", "Do not look for the reason of a failure"},
            {"--explain-seconds", "S", "How long to look for it, compilation aside (default: 5)"}};
}

explain::Options explain_options_from(const Arguments& arguments, const Settings& settings, const std::string& problem,
                                      const GradeOptions& grade) {
    const double seconds = arguments.number("--explain-seconds", 0, 3600).value_or(settings.explain_seconds);
    return {.grade = grade,
            .seconds = arguments.has("--no-explain") ? 0 : seconds,
            .save_files = true,
            .command_name = shell_word(program_invocation_name),
            .problem_argument = problem,
            .kit_options = repeat_options(arguments, {"--no-sandbox"}, {"--root"}),
            .run_options =
                repeat_options(arguments, {"--debug"},
                               {"--language", "--time-limit", "--memory-limit", "-I", "-D", "--checker", "--tolerance",
                                "--abs-tolerance", "--rel-tolerance", "--convention", "--checker-arg"})};
}

std::optional<explain::Explanation> explain_step(Jury& jury, const Submission& submission, const Report& report,
                                                 const explain::Options& options) {
    if (options.seconds <= 0 || !explain::can_explain(report)) return std::nullopt;
    ProgressBar progress;
    progress.show("looking for the reason (Ctrl-C skips it)");
    try {
        return explain::explain(jury, submission, report, options);
    } catch (const Interrupted&) {
        return explain::Explanation{.summary = "The search was interrupted."};
    }
}

}  // namespace judge
