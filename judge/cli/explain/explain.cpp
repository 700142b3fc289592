#include "cli/explain/explain.hpp"

#include <fmt/core.h>

#include <cerrno>
#include <nlohmann/json.hpp>

#include "cli/commands/submit.hpp"
#include "features/explain/search/known_shape.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

constexpr const char* kNotationHelp =
    "Check this shape against the cases, and learn the ranges that it leaves out. \";\" ends a line; n:1..100 is a "
    "number, a[n] an array, s:[a-z]{1..9} a word, {u:1..n v:1..n}[n-1] rows, {1 x | 2 l r}[q] queries. Properties "
    "follow: sorted, distinct, permutation, tree, simple, connected, acyclic";

std::string checked_shape(const Text& text) {
    try {
        if (text) explain::parse_shape(*text);
    } catch (const InputError& error) {
        throw InputError(std::string("--shape, ") + error.what());
    }
    return text.value_or("");
}

struct ShapeCommand : Subcommand {
    ProblemRequest request{.answers = Answers::MayBeMissing, .time_limit_ms = Limits().time_ms};
    Text shape;
    bool json = false;

    Options options() override {
        return {problem_option(request.name), option("--shape", "TEXT", shape, kNotationHelp), json_option(json)};
    }

    int run(const Context& context) override {
        const DeferInterrupts deferred;
        const Workbench workbench = context.workbench(Code::Own);
        Problem problem = context.problem(request);
        if (shape) problem.shape = checked_shape(shape);
        Jury jury(workbench, problem);
        const auto known = explain::find_shape(jury);
        const bool is_whole = known->shape && (!known->of_lines || !problem.input.empty());
        const std::string text = is_whole ? explain::shape_text(*known->shape) : "";
        const std::string misfit =
            is_whole && !problem.shape.empty() ? explain::first_misfit(problem, *known->shape) : "";
        if (json) {
            const Json document = {{"format", 1},
                                   {"problem", problem.id},
                                   {"shape", is_whole ? Json(text) : Json()},
                                   {"cases", known->cases}};
            print_result(dump_json(document) + '\n');
        } else if (is_whole) {
            print_result(printable(text) + '\n');
        }
        if (known->cases > 0 && is_whole) {
            print_notice(fmt::format("a guess, learnt from {} case{}; --shape or the manifest's \"shape\" corrects it",
                                     known->cases, known->cases == 1 ? "" : "s"));
        }
        if (!is_whole) print_notice(known->trouble);
        if (!misfit.empty()) print_notice("the stated shape does not fit " + misfit);
        return is_whole && misfit.empty() ? kExitOk : kExitRejected;
    }
};

}  // namespace

fs::path reference_for(const fs::path& file, const Problem& problem, const Languages& languages) {
    std::error_code ignored;
    fs::path found;
    if (problem.main_reference() != nullptr || file.stem() == "brute") return found;
    for (const fs::directory_entry& entry : fs::directory_iterator(fs::absolute(file).parent_path(), ignored)) {
        if (entry.path().stem() != "brute" || (!found.empty() && found < entry.path())) continue;
        try {
            read_submission(entry.path(), languages);
            found = entry.path();
        } catch (const InputError&) {
            continue;  // such as brute.exe or brute.out
        }
    }
    return found;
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
            .shape = checked_shape(flags.shape)};
}

const CommandFactory kShapeCommand = make_command<ShapeCommand>;

Step explain_step(const Context& context, const SubmitCommand& submit, const Settings& settings) {
    explain::Options options = explain_options(context, submit.explaining, settings, submit.request.name);
    options.case_is_printed = true;
    if (submit.reference) read_submission(*submit.reference, settings.languages);  // says why, if it is no program
    return Step([options, named = submit.reference](const Attempt& attempt, Observer& observer) mutable {
        if (!explain::can_explain(attempt.report)) return;
        const Languages& languages = attempt.jury.workbench().languages();
        const fs::path file =
            named ? fs::path(*named) : reference_for(attempt.submission.name, attempt.jury.problem(), languages);
        if (!file.empty()) options.reference = read_reference(file, attempt.options.build, languages);
        explain::explaining(options, result_style())(attempt, observer);
    });
}

}  // namespace judge
