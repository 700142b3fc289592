#include <fmt/format.h>
#include <unistd.h>

#include <cstdio>

#include "cli/flag_groups.hpp"
#include "cli/context.hpp"
#include "cli/precompile.hpp"
#include "core/problem/problem.hpp"
#include "platform/sandbox/sandbox.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

constexpr std::int64_t kRunMemoryMb = 1024;
constexpr double kRunForeverMs = 1e11;  // the program may wait for as long as its user types

Command run_on_terminal(const Program& program, const Arguments& arguments) {
    const std::int64_t memory_mb = arguments.integer("--memory-limit", 1, kMaxMemoryLimitMb).value_or(kRunMemoryMb);
    Command command = program.command(memory_mb, arguments.all("ARGS"));
    const std::optional<std::int64_t> time_ms = arguments.integer("--time-limit", 1, kMaxTimeLimitMs);
    command.limits.cpu_ms = time_ms ? static_cast<double>(*time_ms) : kRunForeverMs;
    command.limits.wall_ms = kRunForeverMs;
    // This limit also binds a file to which the shell sends stdout.
    command.limits.scratch_bytes = kMaxOutputLimitMb * kMegabyte;
    command.input = STDIN_FILENO;
    command.output = STDOUT_FILENO;
    command.errors = STDERR_FILENO;
    command.direct_output = true;
    return command;
}

int run_main(const Arguments& arguments) {
    const Workbench workbench = open_workbench(arguments, Code::Own);
    const Submission submission = read_own_file(arguments.text("FILE"), arguments, workbench.languages());
    const DeferInterrupts deferred;
    const Build built = build(workbench, submission, build_options_from(arguments, workbench.settings));
    std::fputs(printable(built.log).c_str(), stderr);
    if (!built.program) {
        print_notice(submission.name + " does not compile");
        return kExitRejected;
    }

    Sandbox sandbox(workbench.confined);
    const RunResult result = sandbox.run(run_on_terminal(*built.program, arguments));
    print_notice(fmt::format("{}; {:.0f} ms CPU, {:.0f} ms wall, {:.1f} MB",
                             result.ok() ? "finished" : describe_ending(result), result.cpu_ms, result.wall_ms,
                             result.memory_kib / 1024.0));
    precompile_in_background(workbench);
    return result.ok() ? kExitOk : kExitRejected;
}

}  // namespace

Subcommand run_command() {
    std::vector<Option> options = {
        {"FILE", "", "The source file", Option::Count::Required},
        {"ARGS", "", "Arguments for the program; put -- before them all if one starts with a dash",
         Option::Count::Repeated},
        {"--time-limit", "MS", "Stop it after this much CPU time (default: never)"},
        {"--memory-limit", "MB", fmt::format("Stop it past this much memory (default: {})", kRunMemoryMb)}};
    for (const Option& option : build_flag_options()) options.push_back(option);
    return {"run", "Compile a file and run it on this terminal's input and output", options, run_main};
}

}  // namespace judge
