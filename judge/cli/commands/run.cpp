#include <fmt/core.h>
#include <unistd.h>

#include <cstdio>

#include "cli/context.hpp"
#include "cli/flag_groups.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// What the program finds in its input file: what stdin brings, or else the file of that name here, or what is typed.
Fd input_for(const std::string& name) {
    std::error_code ignored;
    const bool is_here = fs::is_regular_file(name, ignored);
    const bool typed = isatty(STDIN_FILENO) != 0;
    if (typed && !is_here) print_notice("type the text of " + name + ", then Ctrl-D");
    Fd input = typed && is_here ? temporary_file() : read_standard_input(kMaxCaseBytes);
    return is_here && input.size() == 0 ? open_text(name) : std::move(input);
}

struct RunCommand : Subcommand {
    std::string file;
    Texts args;
    LimitFlags limits;
    BuildFlags building;
    FileChoice files;
    Text problem_name;

    Options options() override {
        return Options{
                   option("FILE", file, "The source file"),
                   option("ARGS", "", args,
                          "Arguments for the program; put -- before them all if one starts with a dash"),
                   option("--problem", "PROBLEM", problem_name,
                          "Use this problem's harness and named files; '' for none (default: found from the file)")} +
               limits.options("Stop it after this much CPU time (default: never)",
                              "Stop it past this much memory (default: 1024)") +
               building.options() + file_options(files);
    }

    Command on_terminal(const Program& program) const {
        constexpr std::int64_t kForeverMs = 100'000'000'000;  // the program may wait for as long as its user types
        Command command = program.command(limits.memory_mb.value_or(1024), args);
        command.limits.cpu_ms = static_cast<double>(limits.time_ms.value_or(kForeverMs));
        command.limits.wall_ms = kForeverMs;
        // The folder's limit also binds a file to which the shell sends stdout.
        command.limits.scratch_bytes = command.limits.output_bytes = kMaxOutputLimitMb * kMegabyte;
        command.input = STDIN_FILENO;
        command.output = STDOUT_FILENO;
        command.errors = STDERR_FILENO;
        command.direct_output = true;
        return command;
    }

    // Only the problem's harness and named files matter. The time limit spares finding one for a package that states
    // none.
    Problem open(const Context& context, const Language& language) const {
        if (problem_name == "") return {};
        const ProblemRequest request{.name = problem_name.value_or(""),
                                     .answers = Answers::MayBeMissing,
                                     .time_limit_ms = 1,
                                     .source = file,
                                     .needs_cases = false,
                                     .quiet = !problem_name};
        if (problem_name) return context.problem(request);
        try {
            Problem problem = context.problem(request);
            if (!problem.takes(language) || (problem.harness.empty() && !problem.files.any())) return {};
            if (!problem.argument.empty())
                print_notice(fmt::format("running {} as a solution of {}", file, problem.argument));
            return problem;
        } catch (const InputError&) {
            return {};  // any file may be run
        }
    }

    int run(const Context& context) override {
        const Workbench workbench = context.workbench(Code::Own, file);
        const Submission submission = building.read(file, workbench.languages());
        const Problem problem = open(context, workbench.languages().by_id(submission.language));
        const NamedFiles named = files.over(problem.files);
        const Fd input = named.input.empty() ? Fd() : input_for(named.input);

        const DeferInterrupts deferred;
        const BuildOptions how = building.build_options(workbench.settings);
        Build built = Jury(workbench, problem).build(submission, how);
        if (!built.program && !problem_name && !problem.harness.empty()) {
            if (Build alone = build(workbench, submission, how); alone.program)
                built = std::move(alone);  // it has a main
        }
        std::fputs(printable(built.log).c_str(), stderr);
        if (!built.program) {
            print_notice(submission.name + " does not compile");
            return kExitRejected;
        }
        Command command = on_terminal(*built.program);
        command.named = named;
        if (input) command.input = input.get();
        const RunResult result = Sandbox(workbench.confined).run(command);
        if (result.output_missing) print_notice("it wrote no file " + named.output);
        const std::string ending =
            result.ok()
                ? "finished"
                : describe_ending(result) + built.program->hindrance(command.limits, result, workbench.confined);
        print_notice(fmt::format("{}; {:.0f} ms CPU, {:.0f} ms wall, {:.1f} MB", ending, result.cpu_ms, result.wall_ms,
                                 result.memory_kib / 1024.0));
        return result.ok() ? kExitOk : kExitRejected;
    }
};

}  // namespace

const CommandFactory kRunCommand = make_command<RunCommand>;

}  // namespace judge
