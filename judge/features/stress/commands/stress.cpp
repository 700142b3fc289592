#include "features/stress/stress.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <utility>

#include "features/explain/commands/explain.hpp"
#include "features/stress/setup.hpp"
#include "platform/support/interrupt.hpp"

namespace judge {
namespace {

struct StressCommand : Subcommand {
    ProblemRequest request{.answers = Answers::MayBeMissing, .usage = {.command = "stress"}};
    Text file;
    Number seconds;
    Integer seed;
    bool json = false;
    bool save = false;
    Text output;
    explain::StressSetup setup;
    LimitFlags limits;
    BuildFlags building;
    ExplainFlags explaining;

    Options options() override {
        return Options{option("PROBLEM", request.name,
                              "A problem's id or path (default: the cases beside FILE, which --generator and --shape "
                              "can do without)"),
                       option("FILE", "", file, "The solution"),
                       option("--seconds", "S", seconds, 0.001, 7 * 86400, "How long to search (default: 10)"),
                       option("--seed", "N", seed, 0, INT64_MAX,
                              "The same seed gives the same inputs in the same order (default: 1)"),
                       json_option(json),
                       option("--output", "FILE", output, "Save what is found as this new cases file"),
                       option("--generator", "FILE", setup.generator,
                              "Your own generator: it takes FAMILY SIZE SEED, SEED SIZE, SIZE SEED or just SEED"),
                       option("--generator-args", "TEXT", setup.generator_args,
                              "The generator's arguments, if it takes others, such as \"-n {size} --seed {seed}\""),
                       option("--reference", "FILE", setup.reference,
                              "A correct solution, however slow (default: brute.* beside FILE)"),
                       option("--validator", "FILE", setup.validator,
                              "A program that exits with 0 for a valid input (default: validator.* beside FILE)"),
                       option("--family", "NAME", setup.families, "Only this family of inputs"),
                       option("--max-size", "N", setup.max_size, 1, 1'000'000'000,
                              "The largest SIZE (default: the problem's or the shape's, or 1000)")} +
               building.options() + limits.options("In place of the problem's", "In place of the problem's") +
               checker_options(request.checking) + Options{save_option(save)} + explaining.options();
    }

    // Prints the shape unless the user stated all of it.
    static void announce(const explain::KnownShape& known) {
        const std::string source = known.statement.empty() ? "the cases" : known.statement.filename().string();
        if (known.cases > 0 || !known.statement.empty())
            print_notice(fmt::format("the input's shape, from {}: {}", source, explain::shape_text(*known.shape)));
    }

    void print_report(const explain::StressReport& report, const Problem& problem, const Submission& submission,
                      const explain::StressOptions& how) const {
        std::vector<std::string> warnings = explain::stress_warnings(report, problem);
        // The text of a failure has the shape's warnings beside its input.
        if (how.generator.known && (json || !report.explanation))
            warnings.insert(warnings.end(), how.generator.known->warnings.begin(), how.generator.known->warnings.end());
        for (const std::string& warning : warnings) print_notice("warning: " + warning);
        print_result(json ? dump_json(explain::stress_json(report, problem, submission, how.seed, warnings)) + '\n'
                          : explain::format_stress(report, result_style()));
    }

    int run(const Context& context) override {
        const DeferInterrupts deferred;
        request.source = file ? *file : std::exchange(request.name, "");
        request.time_limit_ms = limits.time_ms;
        request.needs_cases = !setup.generator && !explaining.shape;
        request.shape = explaining.shape;
        request.statement = explaining.statement;
        const Workbench workbench = context.workbench(Code::Own, request.source);
        Problem problem = context.problem(request);
        if (save) save_flags(request, limits, problem);
        const Languages& languages = workbench.languages();
        if (!setup.reference) setup.reference = reference_for(request.source, problem, languages);
        if (!setup.validator) setup.validator = validator_for(request.source, problem, languages);
        setup.apply_to(problem, languages);
        const Submission submission = building.read(request.source, languages);
        explain::StressOptions how{
            .explain = explain_options(context, explaining, workbench.settings, problem.argument),
            .seconds = seconds.value_or(10),
            .seed = static_cast<std::uint64_t>(seed.value_or(1)),
            .mutates = setup.families.empty() && !setup.max_size};
        how.explain.grade = grade_options(workbench.settings, building, limits);
        how.save = *std::exchange(how.explain.save, std::nullopt);
        how.save.file = output.value_or("");
        if (output && (how.save.file.extension() != ".json" || fs::exists(*output))) {
            throw InputError(*output + ": --output must name a new file that ends in .json");
        }
        if (setup.reference)
            how.explain.reference = read_reference(*setup.reference, how.explain.grade.build, languages);
        Jury jury(workbench, problem);
        how.generator = setup.prepare(jury, how.explain);
        if (how.generator.known) announce(*how.generator.known);
        ProgressBar progress;
        how.on_input = [&](int inputs, std::int64_t size) {
            progress.show(fmt::format("{} inputs, size {}", inputs, size));
        };

        const explain::StressReport report = explain::stress(jury, submission, how);
        progress.clear();
        setup.require_inputs(report, problem);
        print_report(report, problem, submission, how);
        return exit_status(report.verdict);
    }
};

}  // namespace

const CommandFactory kStressCommand = make_command<StressCommand>;

}  // namespace judge
