#include "features/explain/commands/explain.hpp"

#include <cerrno>

#include "cli/commands/submit.hpp"
#include "features/explain/statement/statement.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// The file is read now, so that a wrong name is reported before any judging.
fs::path checked_statement(const Text& file) {
    if (file) read_text(*file, explain::kLongestStatement);
    return file.value_or("");
}

// Of several such programs, the first by name.
Text program_beside(const fs::path& file, const char* stem, const Languages& languages) {
    std::error_code ignored;
    Text found;
    if (file.stem() == stem) return found;
    for (const fs::directory_entry& entry : fs::directory_iterator(fs::absolute(file).parent_path(), ignored)) {
        const fs::path path = file.parent_path() / entry.path().filename();
        if (path.stem() != stem || (found && *found < path)) continue;
        try {
            read_submission(path, languages);
            found = path;
        } catch (const InputError&) {
            continue;  // such as brute.exe or brute.out
        }
    }
    return found;
}

}  // namespace

std::string checked_shape(const Text& text) {
    try {
        if (text) explain::parse_shape(*text);
    } catch (const InputError& error) {
        throw InputError(std::string("--shape, ") + error.what());
    }
    return text.value_or("");
}

Text reference_for(const fs::path& file, const Problem& problem, const Languages& languages) {
    return problem.main_reference() == nullptr ? program_beside(file, "brute", languages) : std::nullopt;
}

Text validator_for(const fs::path& file, const Problem& problem, const Languages& languages) {
    return problem.validator.empty() ? program_beside(file, "validator", languages) : std::nullopt;
}

explain::OwnReference read_reference(const fs::path& file, const BuildOptions& of_submission,
                                     const Languages& languages) {
    return {BuildFlags().read(file, languages),
            {.include_dirs = of_submission.include_dirs, .defines = of_submission.defines}};
}

explain::Options explain_options(const Context& context, const ExplainFlags& flags, const Settings& settings,
                                 const std::string& problem) {
    return {.seconds = flags.off ? 0 : flags.seconds.value_or(settings.explain_seconds),
            .save = {{shell_word(program_invocation_name), problem, context.words_always, context.words_to_run}},
            .shape = checked_shape(flags.shape),
            .statement = checked_statement(flags.statement)};
}

Step explain_step(const Context& context, const SubmitCommand& submit, const Settings& settings) {
    explain::Options options = explain_options(context, submit.explaining, settings, submit.request.name);
    options.is_brief = !submit.verbose;
    options.locate = explain::Locate::Offer;
    if (submit.locate || submit.show_edit) {
        if (submit.explaining.off) throw InputError("--locate is a part of the explanation, so leave out --no-explain");
        options = explain::locating(options, submit.show_edit ? explain::Locate::ShowEdit : explain::Locate::Line,
                                    submit.explaining.seconds);
    }
    if (submit.reference) read_submission(*submit.reference, settings.languages);  // says why, if it is no program
    return Step([options, named = submit.reference](const Attempt& attempt, Observer& observer) mutable {
        if (!explain::can_explain(attempt.report)) return;
        const Languages& languages = attempt.jury.workbench().languages();
        const Problem& problem = attempt.jury.problem();
        if (const Text file = named ? named : reference_for(attempt.submission.name, problem, languages))
            options.reference = read_reference(*file, attempt.options.build, languages);
        const Step step = explain::explaining(options, result_style());
        const Text validator = validator_for(attempt.submission.name, problem, languages);
        if (!validator) return step(attempt, observer);
        Problem validated = problem;
        validated.validator = fs::canonical(*validator);
        Jury jury(attempt.jury.workbench(), validated);
        step({jury, attempt.submission, attempt.options, attempt.report}, observer);
    });
}

}  // namespace judge
