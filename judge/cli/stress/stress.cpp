#include "features/stress/stress.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <nlohmann/json.hpp>

#include "cli/flag_groups.hpp"
#include "features/attempt/checker_choice.hpp"
#include "cli/context.hpp"
#include "cli/explain/explain_step.hpp"
#include "features/attempt/open_problem.hpp"
#include "cli/precompile.hpp"
#include "features/explain/crash/sanitizers.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/parallel.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// The file that an option names, which must be a program.
fs::path own_program(const Arguments& arguments, const std::string& option, const Languages& languages) {
    read_submission(arguments.text(option), languages);
    return fs::canonical(arguments.text(option));
}

// PROBLEM, or a problem of no cases where there is none, with the user's programs in place of its own.
Problem stress_problem(const Arguments& arguments, const Languages& languages) {
    Problem problem{.id = "stress"};
    if (arguments.has("FILE")) {
        problem = open_problem(arguments, arguments.text("PROBLEM"), Answers::MayBeMissing);
    } else if (arguments.has("--generator")) {
        apply_checker_options(arguments, problem);
    } else {
        throw InputError("stress takes PROBLEM FILE, or FILE with --generator and --reference");
    }
    if (arguments.has("--generator")) {
        problem.generator = own_program(arguments, "--generator", languages);
        problem.families.clear();
    }
    if (arguments.has("--reference")) problem.references = {{own_program(arguments, "--reference", languages)}};
    if (arguments.has("--validator")) problem.validator = own_program(arguments, "--validator", languages);

    if (problem.interactor) throw InputError(problem.id + ": an interactive problem cannot be stressed");
    if (problem.generator.empty()) throw InputError(problem.id + " has no generator; give one with --generator");
    if (problem.main_reference() == nullptr)
        throw InputError(problem.id + " has no reference; give one with --reference");
    return problem;
}

// A program of the user's that does not compile is bad input, not a failure of the judge.
void build_own_programs(const Arguments& arguments, Jury& jury) {
    const Problem& problem = jury.problem();
    try {
        if (arguments.has("--generator")) jury.program(problem.generator, Jury::Role::Tool);
        if (arguments.has("--validator")) jury.program(problem.validator, Jury::Role::Tool);
        if (arguments.has("--reference")) jury.program(problem.main_reference()->file, Jury::Role::Solution);
    } catch (const JudgeError& error) {
        throw InputError(error.what());
    }
}

explain::Generator stress_generator(const Arguments& arguments, Jury& jury) {
    const Problem& problem = jury.problem();
    explain::Generator generator = explain::Generator::of(problem);
    generator.max_size = arguments.integer("--max-size", 1, 1'000'000'000).value_or(generator.max_size);
    if (arguments.has("--family")) generator.families = arguments.all("--family");
    for (const std::string& family : generator.families) {
        if (problem.families.empty() || std::ranges::count(problem.families, family) > 0) continue;
        throw InputError(
            fmt::format("{} has no family {}; it has {}", problem.id, quote(family), join(problem.families, ", ")));
    }
    if (arguments.has("--generator-args")) {
        generator.pattern = split(arguments.text("--generator-args"), ' ');
        std::erase(generator.pattern, "");
        if (!generator.takes("{seed}")) throw InputError("--generator-args must hold {seed}");
    } else if (arguments.has("--generator")) {
        generator.pattern = explain::detect_pattern(jury, generator);
    }
    return generator;
}

Json stress_json(const explain::StressReport& report, const Problem& problem, const Submission& submission,
                 std::uint64_t seed) {
    Json json = {{"format", 1},
                 {"problem", problem.id},
                 {"language", submission.language},
                 {"verdict", verdict_code(report.verdict)},
                 {"seed", seed},
                 {"inputs", report.inputs},
                 {"skipped", report.skipped},
                 {"largest_bytes", report.largest_bytes},
                 {"compile", {{"log", report.compile_log}}}};
    if (!report.explanation) return json;
    json["message"] = report.message;
    json["generator"] = report.arguments;
    if (!report.explanation->saved.empty()) json["saved"] = report.explanation->saved.string();
    json["explanation"] = explain::explanation_json(*report.explanation);
    return json;
}

std::string stress_text(const explain::StressReport& report, std::uint64_t seed) {
    const Style style = Style::for_fd(STDOUT_FILENO);
    const std::string code = style.verdict(report.verdict, verdict_code(report.verdict));
    if (report.verdict == Verdict::CE)
        return fmt::format("{}\n{}\n", printable(abridge(report.compile_log, 8000)), code);
    if (!report.explanation) {
        return fmt::format("{} on {} different inputs of up to {} bytes (seed {}): no failure found.\n", code,
                           report.inputs, report.largest_bytes, seed);
    }
    std::string text = fmt::format("{} on input {} (seed {}; generator arguments: {})\n     {}\n", code, report.inputs,
                                   seed, printable(join(report.arguments, " ")), printable(report.message));
    text += explain::format_explanation(*report.explanation, style);
    const fs::path& saved = report.explanation->saved;
    return saved.empty() ? text : text + "  Saved:  " + printable(saved.string()) + '\n';
}

// A hunt that judged nothing proves nothing.
void check_coverage(const Arguments& arguments, const explain::StressReport& report) {
    if (report.verdict == Verdict::CE) return;
    if (report.inputs > 0 && report.skipped > 0) {
        print_notice(fmt::format("skipped {} inputs; the first: {}", report.skipped, report.first_complaint));
    }
    if (report.inputs > 0) return;
    if (report.skipped == 0) throw InputError("no input could be judged in that time; raise --seconds");
    const std::string message = "no input could be judged: " + report.first_complaint;
    const bool own = arguments.has("--generator") || arguments.has("--reference") || arguments.has("--validator");
    if (own) throw InputError(message);
    throw JudgeError(message);
}

int stress_main(const Arguments& arguments) {
    const DeferInterrupts deferred;
    const Workbench workbench = open_workbench(arguments, Code::Own);
    const Problem problem = stress_problem(arguments, workbench.languages());
    const Submission submission =
        read_own_file(arguments.text(arguments.has("FILE") ? "FILE" : "PROBLEM"), arguments, workbench.languages());
    GradeOptions grade{.jobs = available_cores(),
                       .time_limit_ms = arguments.integer("--time-limit", 1, kMaxTimeLimitMs),
                       .memory_limit_mb = arguments.integer("--memory-limit", 1, kMaxMemoryLimitMb),
                       .build = build_options_from(arguments, workbench.settings)};
    if (grade.build.sanitizers) {
        const Limits ample =
            explain::with_room_for_sanitizers(limits_for(problem, workbench.languages().by_id(submission.language)));
        grade.time_limit_ms = grade.time_limit_ms.value_or(ample.time_ms);
    }

    explain::StressOptions options{
        .explain = explain_options_from(arguments, workbench.settings, arguments.text("PROBLEM"), grade),
        .seconds = arguments.number("--seconds", 0.001, 7 * 86400).value_or(10),
        .seed = static_cast<std::uint64_t>(arguments.integer("--seed", 0, INT64_MAX).value_or(1)),
        .output = arguments.text("--output")};
    if (!options.output.empty() && (options.output.extension() != ".json" || fs::exists(options.output))) {
        throw InputError(options.output.string() + ": --output must name a new file that ends in .json");
    }
    Jury jury(workbench, problem);
    build_own_programs(arguments, jury);
    options.generator = stress_generator(arguments, jury);
    ProgressBar progress;
    options.on_input = [&](int inputs, std::int64_t size) {
        progress.show(fmt::format("{} inputs, size {}", inputs, size));
    };

    const explain::StressReport report = explain::stress(jury, submission, options);
    progress.clear();
    check_coverage(arguments, report);
    print_result(arguments.has("--json") ? dump_json(stress_json(report, problem, submission, options.seed)) + '\n'
                                         : stress_text(report, options.seed));
    precompile_in_background(workbench);
    return exit_status(report.verdict);
}

}  // namespace

Subcommand stress_command() {
    std::vector<Option> options = {
        {"PROBLEM", "", "A problem's id or path; it may be left out with --generator and --reference",
         Option::Count::Required},
        {"FILE", "", "The solution"},
        {"--seconds", "S", "How long to hunt (default: 10)"},
        {"--seed", "N", "The same seed gives the same inputs in the same order (default: 1)"},
        {"--json", "", "Print one JSON object"},
        {"--output", "FILE", "Save what is found as this new cases file"},
        {"--generator", "FILE", "Your own generator: it takes FAMILY SIZE SEED, SEED SIZE, SIZE SEED or just SEED"},
        {"--generator-args", "TEXT", "Its arguments, if they are others: \"-n {size} --seed {seed}\""},
        {"--reference", "FILE", "Your own correct solution, such as a brute force"},
        {"--validator", "FILE", "Your own validator, which lets inputs be shrunk by editing: exit 0 means valid"},
        {"--family", "NAME", "Only this family of inputs", Option::Count::Repeated},
        {"--max-size", "N", "The largest SIZE (default: the problem's, or 1000)"},
        {"--time-limit", "MS", "In place of the problem's"},
        {"--memory-limit", "MB", "In place of the problem's"}};
    for (const auto& more : {build_flag_options(), checker_options(), explain_options()}) {
        options.insert(options.end(), more.begin(), more.end());
    }
    return {"stress", "Hunt for a failing input beyond the fixed cases", options, stress_main};
}

}  // namespace judge
