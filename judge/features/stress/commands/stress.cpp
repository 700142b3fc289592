#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <nlohmann/json.hpp>
#include <utility>

#include "cli/precompile.hpp"
#include "features/explain/commands/explain.hpp"
#include "features/stress/setup.hpp"
#include "platform/support/interrupt.hpp"

namespace judge {
namespace {

struct StressCommand : Subcommand {
    ProblemRequest request{.answers = Answers::MayBeMissing};
    Text file;
    Number seconds;
    Integer seed;
    bool json = false;
    Text output;
    explain::StressSetup setup;
    LimitFlags limits;
    BuildFlags building;
    ExplainFlags explaining;

    Options options() override {
        return Options{
                   option(
                       "PROBLEM", request.name,
                       "A problem's id or path (default: the cases beside FILE, or none with --generator or --shape)"),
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
                   option("--reference", "FILE", setup.reference, "Your own correct solution, such as a brute force"),
                   option("--validator", "FILE", setup.validator,
                          "Your own validator, which lets inputs be shrunk by editing: exit 0 means valid"),
                   option("--family", "NAME", setup.families, "Only this family of inputs"),
                   option("--max-size", "N", setup.max_size, 1, 1'000'000'000,
                          "The largest SIZE (default: the problem's or the shape's, or 1000)")} +
               building.options() + limits.options("In place of the problem's", "In place of the problem's") +
               checker_options(request.checking) + explaining.options();
    }

    // Where the only argument is the solution, the problem is the one beside it. With a generator or a shape it needs
    // no cases at all.
    Problem open(const Context& context, const Languages& languages) {
        request.time_limit_ms = limits.time_ms;
        if (!file && !setup.generator && !explaining.shape) {
            file = request.name;
            request.name = problem_beside(*file, {.command = "stress"}, context, languages);
        }
        if (file) return context.problem(request);
        Problem problem{{.id = "stress"}};
        request.checking.apply_to(problem);
        return problem;
    }

    // Prints the shape unless the user stated all of it. The statement's limits apply where they are higher, so that no
    // program is blamed for what its site allows.
    static void adopt(const explain::KnownShape& known, Problem& problem) {
        const std::string source = known.statement.empty() ? "the cases" : known.statement.filename().string();
        if (known.cases > 0 || !known.statement.empty())
            print_notice(fmt::format("the input's shape, from {}: {}", source, explain::shape_text(*known.shape)));
        print_warnings(known);
        problem.limits.time_ms = std::max(problem.limits.time_ms, known.stated_limits.time_ms);
        problem.limits.memory_mb = std::max(problem.limits.memory_mb, known.stated_limits.memory_mb);
    }

    int run(const Context& context) override {
        const DeferInterrupts deferred;
        const Workbench workbench = context.workbench(Code::Own);
        Problem problem = open(context, workbench.languages());
        const fs::path brute = reference_for(file.value_or(request.name), problem, workbench.languages());
        if (!setup.reference && !brute.empty()) setup.reference = brute;
        setup.apply_to(problem, workbench.languages());
        const Submission submission = building.read(file.value_or(request.name), workbench.languages());
        explain::StressOptions how{.explain = explain_options(context, explaining, workbench.settings, request.name),
                                   .seconds = seconds.value_or(10),
                                   .seed = static_cast<std::uint64_t>(seed.value_or(1))};
        how.explain.grade = grade_options(workbench.settings, building, limits);
        how.save = *std::exchange(how.explain.save, std::nullopt);
        how.save.file = output.value_or("");
        if (output && (how.save.file.extension() != ".json" || fs::exists(*output))) {
            throw InputError(*output + ": --output must name a new file that ends in .json");
        }
        if (setup.reference)
            how.explain.reference = read_reference(*setup.reference, how.explain.grade.build, workbench.languages());
        Jury jury(workbench, problem);
        how.generator = setup.prepare(jury, how.explain);
        if (how.generator.known) adopt(*how.generator.known, problem);
        ProgressBar progress;
        how.on_input = [&](int inputs, std::int64_t size) {
            progress.show(fmt::format("{} inputs, size {}", inputs, size));
        };

        explain::StressReport report = explain::stress(jury, submission, how);
        progress.clear();
        for (const std::string& warning : report.warnings) print_notice("warning: " + warning);
        if (how.generator.known) std::ranges::copy(how.generator.known->warnings, std::back_inserter(report.warnings));
        setup.require_inputs(report, problem);
        if (report.skipped > 0)
            print_notice(fmt::format("skipped {} inputs; the first: {}", report.skipped, report.first_complaint));
        print_result(json ? dump_json(explain::stress_json(report, problem, submission, how.seed)) + '\n'
                          : explain::format_stress(report, how.seed, result_style()));
        precompile_in_background(workbench);
        return exit_status(report.verdict);
    }
};

}  // namespace

const CommandFactory kStressCommand = make_command<StressCommand>;

}  // namespace judge
