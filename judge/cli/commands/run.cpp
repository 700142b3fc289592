#include <fmt/core.h>
#include <unistd.h>

#include <cstdio>

#include "cli/context.hpp"
#include "cli/flag_groups.hpp"
#include "cli/precompile.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

struct RunCommand : Subcommand {
    std::string file;
    Texts args;
    LimitFlags limits;
    BuildFlags building;

    Options options() override {
        return Options{option("FILE", file, "The source file"),
                       option("ARGS", "", args,
                              "Arguments for the program; put -- before them all if one starts with a dash")} +
               limits.options("Stop it after this much CPU time (default: never)",
                              "Stop it past this much memory (default: 1024)") +
               building.options();
    }

    Command on_terminal(const Program& program) const {
        constexpr std::int64_t kForeverMs = 100'000'000'000;  // the program may wait for as long as its user types
        Command command = program.command(limits.memory_mb.value_or(1024), args);
        command.limits.cpu_ms = static_cast<double>(limits.time_ms.value_or(kForeverMs));
        command.limits.wall_ms = kForeverMs;
        // This limit also binds a file to which the shell sends stdout.
        command.limits.scratch_bytes = kMaxOutputLimitMb * kMegabyte;
        command.input = STDIN_FILENO;
        command.output = STDOUT_FILENO;
        command.errors = STDERR_FILENO;
        command.direct_output = true;
        return command;
    }

    int run(const Context& context) override {
        const Workbench workbench = context.workbench(Code::Own);
        const Submission submission = building.read(file, workbench.languages());
        const DeferInterrupts deferred;
        const Build built = build(workbench, submission, building.build_options(workbench.settings));
        std::fputs(printable(built.log).c_str(), stderr);
        if (!built.program) {
            print_notice(submission.name + " does not compile");
            return kExitRejected;
        }
        const RunResult result = Sandbox(workbench.confined).run(on_terminal(*built.program));
        print_notice(fmt::format("{}; {:.0f} ms CPU, {:.0f} ms wall, {:.1f} MB",
                                 result.ok() ? "finished" : describe_ending(result), result.cpu_ms, result.wall_ms,
                                 result.memory_kib / 1024.0));
        precompile_in_background(workbench);
        return result.ok() ? kExitOk : kExitRejected;
    }
};

}  // namespace

void add_run(Tables& tables) {
    tables.add<RunCommand>("run", "Compile a file and run it on this terminal's input and output");
}

}  // namespace judge
