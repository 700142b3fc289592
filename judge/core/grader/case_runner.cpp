#include "core/grader/case_runner.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <csignal>

#include "core/grader/interaction.hpp"
#include "core/grader/jury_program.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

Command limited_command(const Program& program, const Limits& limits) {
    Command command = program.command(limits.memory_mb);
    const auto time_ms = static_cast<double>(limits.time_ms);
    command.limits.cpu_ms = limits.patience * time_ms;
    command.limits.wall_ms = command.limits.cpu_ms + 0.8 * std::max(time_ms, 1000.0);
    command.limits.output_bytes = limits.output_mb * kMegabyte;
    return command;
}

// The verdict that a run earns whatever it printed, or AC if its output is to decide.
Ruling rule_on_run(const RunResult& run, const Program& program, const Limits& limits, bool thread_died = false) {
    const bool ok = run.ok() && !thread_died;
    if (run.exceeded == Exceeded::Cpu || run.cpu_ms > static_cast<double>(limits.time_ms)) {
        return {Verdict::TLE,
                fmt::format("{} {:.0f} ms of CPU time; the limit is {} ms",
                            run.signal == SIGKILL ? "stopped after" : "took", run.cpu_ms, limits.time_ms)};
    }
    if (run.exceeded == Exceeded::Wall) {
        return {Verdict::TLE, fmt::format("asleep or blocked: stopped after {:.0f} ms of wall-clock time, with {:.0f} "
                                          "ms of CPU time",
                                          run.wall_ms, run.cpu_ms)};
    }
    if (run.exceeded == Exceeded::Memory) {
        return {Verdict::MLE,
                fmt::format("reached {} MB; the limit is {} MB", run.memory_kib / 1024, limits.memory_mb)};
    }
    if (run.memory_refused) return {Verdict::MLE, "asked at once for more memory than the machine has"};
    for (const std::string& sign : program.language.out_of_memory) {
        if (ok || run.errors.find(sign) == std::string::npos) continue;
        return {Verdict::MLE, fmt::format("ran out of memory ({}); the limit is {} MB", trim(sign), limits.memory_mb)};
    }
    if (run.exceeded == Exceeded::Output)
        return {Verdict::OLE, fmt::format("printed more than {} MB", limits.output_mb)};
    if (run.exceeded == Exceeded::Scratch) return {Verdict::OLE, describe_ending(run)};
    if (ok) return {};
    const std::string reason = telling_line(program.with_user_paths(run.errors));
    const std::string ending = thread_died ? "an uncaught exception ended a thread" : describe_ending(run);
    return {Verdict::RE, ending + (reason.empty() ? "" : "; stderr: " + reason)};
}

std::optional<std::string> if_short(const Fd& file) {
    return file.size() <= kShortText ? std::optional(file.read()) : std::nullopt;
}

}  // namespace

Limits limits_for(const Problem& problem, const Language& language) {
    const auto own = problem.time_factors.find(language.id);
    const double factor = own != problem.time_factors.end() ? own->second : language.time_factor;
    Limits limits = problem.limits;
    limits.time_ms = std::max<std::int64_t>(std::llround(factor * static_cast<double>(limits.time_ms)), 1);
    return limits;
}

CaseRunner::CaseRunner(Jury& jury, Program program, const Limits& limits)
    : jury_(jury),
      program_(std::move(program)),
      limits_(limits),
      sandbox_(jury.workbench().confined),
      output_(temporary_file()) {}

CaseResult CaseRunner::run(const Case& test) {
    try {
        return run(test, jury_.open(sandbox_, test));
    } catch (const Interrupted&) {
        throw;
    } catch (const std::exception& error) {
        return {test.name, test.group, Verdict::JE, printable(error.what())};
    }
}

CaseResult CaseRunner::run(const Case& test, const CaseFiles& files) {
    try {
        const CaseResult result = attempt(test, files);
        // One that finished just over the limit may have been unlucky.
        const bool near_miss = result.verdict == Verdict::TLE && result.run.exceeded == Exceeded::Nothing &&
                               result.run.cpu_ms <= kUsualPatience * static_cast<double>(limits_.time_ms);
        return near_miss ? attempt(test, files) : result;
    } catch (const Interrupted&) {
        throw;
    } catch (const std::exception& error) {
        interactor_sandbox_.reset();
        return {test.name, test.group, Verdict::JE, printable(error.what())};
    }
}

CaseResult CaseRunner::attempt(const Case& test, const CaseFiles& files) {
    Command command = limited_command(program_, limits_);
    CaseResult result{test.name, test.group};
    RunResult run;
    Ruling ruling;
    output_.clear();
    const bool interactive = jury_.problem().interactor.has_value();
    if (interactive) {
        if (!interactor_sandbox_) interactor_sandbox_ = std::make_unique<Sandbox>(jury_.workbench().confined);
        Interaction talk = interact(jury_, sandbox_, command, *interactor_sandbox_, test, files);
        run = std::move(talk.run);
        ruling = rule_on_run(run, program_, limits_);
        if (run.exceeded == Exceeded::Wall) ruling.message += "; does it flush its output before it reads?";
        const bool interactor_decides = talk.interactor_first && talk.ruling.verdict != Verdict::AC;
        if (interactor_decides || ruling.verdict == Verdict::AC) ruling = talk.ruling;
        if (ruling.verdict != Verdict::AC) result.transcript = talk.transcript;
    } else {
        const Fd input = reopen_for_reading(files.input);
        command.input = input.get();
        command.output = output_.get();
        run = sandbox_.run(command);
        ruling = rule_on_run(run, program_, limits_);
        if (ruling.verdict == Verdict::AC) ruling = jury_.check(sandbox_, test, files, output_);
        // Java and Python exit with 0 after an exception in a second thread, where people often run all of their code.
        const std::string& sign = program_.language.thread_died;
        if (ruling.verdict == Verdict::WA && !sign.empty() && run.errors.find(sign) != std::string::npos) {
            ruling = rule_on_run(run, program_, limits_, /*thread_died=*/true);
        }
    }

    result.verdict = ruling.verdict;
    result.message = ruling.message;
    result.run = static_cast<const RunStatus&>(run);
    if (keep_errors_) result.errors = program_.with_user_paths(run.errors);
    if (result.verdict == Verdict::AC) return result;
    if (!keep_errors_) result.errors = abridge(program_.with_user_paths(run.errors), 4096);
    result.input = if_short(files.input);
    if (!interactive) {
        result.expected = if_short(files.answer);
        result.output = if_short(output_);
    }
    return result;
}

}  // namespace judge
