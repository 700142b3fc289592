#include "features/explain/commands/explain.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <nlohmann/json.hpp>

#include "cli/commands/submit.hpp"
#include "features/explain/search/known_shape.hpp"
#include "features/explain/shape/repair.hpp"
#include "features/explain/statement/statement.hpp"
#include "features/practice/commands/practice.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

constexpr const char* kNotationHelp =
    "Check this shape against the cases, and learn the ranges that it leaves out. \";\" ends a line; n:1..100 is a "
    "number, a[n] an array, s:[a-z]{1..9} a word, {u:1..n v:1..n}[n-1] rows, {1 x | 2 l r}[q] queries. Properties "
    "follow: sorted, distinct, permutation, tree, simple, connected, acyclic. sum(n)<=2e5 bounds a total over all the "
    "tests";

std::string checked_shape(const Text& text) {
    try {
        if (text) explain::parse_shape(*text);
    } catch (const InputError& error) {
        throw InputError(std::string("--shape, ") + error.what());
    }
    return text.value_or("");
}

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

struct ShapeCommand : Subcommand {
    Text name;
    Text shape;
    Text statement;
    bool save = false;
    Integer size;
    Text family;
    Integer seed;
    bool json = false;

    Options options() override {
        return {option("PROBLEM", "", name,
                       "A problem's id or path, or a source file beside its cases; optional with --shape"),
                option("--shape", "TEXT", shape, kNotationHelp),
                option("--statement", "FILE", statement,
                       "Read the constraints from this text or Markdown (default: statement.md or statement.txt beside "
                       "the cases)"),
                option("--save", save, "Store the shape with the cases, so that later commands use it"),
                option("--generate", "SIZE", size, 1, 1'000'000'000,
                       "Print one random input whose lists have about SIZE items"),
                option("--family", "NAME", family,
                       "The kind of input to generate, such as small, largest or path (default: wide)"),
                option("--seed", "N", seed, 0, INT64_MAX, "The same seed generates the same input (default: 1)"),
                json_option(json)};
    }

    Problem open(const Context& context, const Languages& languages) const {
        if (!name && !shape) throw InputError("name a problem, or give --shape; see `judge shape --help`");
        if (!name) return {{.id = "shape"}};
        std::string problem = *name;
        if (fs::is_regular_file(*name) && languages.for_file(*name) != nullptr)
            problem = problem_beside(*name, {.command = "shape", .takes_file = false}, context, languages);
        return context.problem({.name = problem, .answers = Answers::MayBeMissing, .time_limit_ms = Limits().time_ms});
    }

    std::string generate(const explain::Shape& found) const {
        const std::vector<std::string> families = explain::families_for(found);
        const std::string name = family.value_or("wide");
        if (std::ranges::count(families, name) == 0)
            throw InputError(fmt::format("this shape has no family {}; it has {}", quote(name), join(families, ", ")));
        std::string reason;
        const std::optional<std::string> input = explain::random_input(found, name, *size, seed.value_or(1), &reason);
        if (!input) throw InputError(reason);
        return *input;
    }

    int run(const Context& context) override {
        if (size ? json : family || seed)
            throw InputError("--family and --seed need --generate, and --json cannot go with it");
        const DeferInterrupts deferred;
        const Workbench workbench = context.workbench(Code::Own);
        Problem problem = open(context, workbench.languages());
        if (shape) problem.shape = checked_shape(shape);
        Jury jury(workbench, problem);
        const auto known =
            explain::find_shape(jury, {.stated = shape.value_or(""), .statement = checked_statement(statement)});
        const bool is_whole = known->shape && (!known->of_lines || !problem.input.empty());
        const std::string text = is_whole ? explain::shape_text(*known->shape) : "";
        const std::string misfit = is_whole && !problem.shape.empty() && known->statement.empty()
                                       ? explain::first_misfit(problem, *known->shape)
                                       : "";
        if (json) {
            const Json document = {{"format", 1},
                                   {"problem", problem.id},
                                   {"shape", is_whole ? Json(text) : Json()},
                                   {"cases", known->cases},
                                   {"warnings", known->warnings}};
            print_result(dump_json(document) + '\n');
        } else if (size && is_whole) {
            print_result(generate(*known->shape));
        } else if (is_whole) {
            print_result(printable(text) + '\n');
        }
        if (known->cases > 0 && is_whole) {
            print_notice(fmt::format("a guess, learnt from {} case{}; --shape or the manifest's \"shape\" corrects it",
                                     known->cases, known->cases == 1 ? "" : "s"));
        }
        if (!known->statement.empty())
            print_notice("read from " + known->statement.filename().string() +
                         "; --shape corrects it, and --save keeps it");
        print_warnings(*known);
        if (!is_whole) print_notice(known->trouble);
        if (save && is_whole && misfit.empty()) print_notice("saved in " + explain::save_shape(problem, text).string());
        if (!misfit.empty()) print_notice("the stated shape does not fit " + misfit);
        return is_whole && misfit.empty() ? kExitOk : kExitRejected;
    }
};

}  // namespace

std::string problem_beside(const fs::path& source, const practice::Usage& usage, const Context& context,
                           const Languages& languages) {
    if constexpr (kHasPractice) return announce_problem_for(source, context, languages, usage);
    throw InputError(fmt::format("name the problem: judge {} PROBLEM", usage.command));
}

void print_warnings(const explain::KnownShape& known) {
    for (const std::string& warning : known.warnings) print_notice("warning: " + warning);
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

const CommandFactory kShapeCommand = make_command<ShapeCommand>;

Step explain_step(const Context& context, const SubmitCommand& submit, const Settings& settings) {
    explain::Options options = explain_options(context, submit.explaining, settings, submit.request.name);
    options.case_is_printed = !submit.shows_one_example();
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
