#include "core/grader/case_runner.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <csignal>

#include "core/grader/interaction.hpp"
#include "core/grader/jury_program.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

Command limited_command(const Program& program, const Limits& limits) {
    // A runtime collects garbage only when its heap is full. Where the limit includes the runtime, the heap must
    // therefore be smaller than the limit. Two thirds of a language's allowance is enough room for the runtime itself.
    const std::int64_t reserve_mb = std::min(2 * program.language.memory_allowance_mb / 3, limits.memory_mb / 2);
    Command command = program.command(limits.memory_mb - (limits.exact ? reserve_mb : 0));
    const auto time_ms = static_cast<double>(limits.time_ms);
    command.limits.cpu_ms = limits.patience * time_ms;
    command.limits.wall_ms = command.limits.cpu_ms + 0.8 * std::max(time_ms, 1000.0);
    command.limits.output_bytes = limits.output_mb * kMegabyte;
    command.read_only = limits.read_only;
    if (limits.exact) {
        command.limits.memory_kib = limits.memory_mb * 1024;
        command.limits.scratch_bytes = command.limits.output_bytes;
    }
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
        if (ok || !contains(run.errors, sign)) continue;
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
        const CaseResult result = run_once(test, files);
        // A run that ended just over the time limit may have been unlucky, so it gets a second.
        const bool near_miss = result.verdict == Verdict::TLE && result.run.exceeded == Exceeded::Nothing &&
                               result.run.cpu_ms <= kUsualPatience * static_cast<double>(limits_.time_ms);
        return near_miss ? run_once(test, files) : result;
    } catch (const Interrupted&) {
        throw;
    } catch (const std::exception& error) {
        interactor_sandbox_.reset();
        return {test.name, test.group, Verdict::JE, printable(error.what())};
    }
}

// Launch, rule on the limits, then check the output.
CaseRunner::Outcome CaseRunner::run_on_files(const Case& test, const CaseFiles& files) {
    const Fd input = reopen_for_reading(files.input);
    Command command = limited_command(program_, limits_);
    command.input = input.get();
    command.output = output_.get();
    command.named = jury_.problem().files;
    RunResult run = sandbox_.run(command);
    if (run.output_missing) output_.clear();
    const bool floods = limits_.exact && output_.size() + run.error_bytes > command.limits.output_bytes;
    if (floods && run.exceeded == Exceeded::Nothing) run.exceeded = Exceeded::Output;
    Ruling ruling = rule_on_run(run, program_, limits_);
    if (ruling.verdict == Verdict::AC) ruling = jury_.check(sandbox_, test, files, output_);
    if (ruling.verdict == Verdict::WA && run.output_missing) {
        ruling.message = "it wrote no file " + quote(command.named.output) + ", where this problem takes the answer";
    }
    // Java and Python exit with 0 after an exception in a second thread, where people often run all of their code.
    const std::string& sign = program_.language.thread_died;
    if (ruling.verdict == Verdict::WA && !sign.empty() && contains(run.errors, sign)) {
        ruling = rule_on_run(run, program_, limits_, /*thread_died=*/true);
    }
    return {std::move(run), ruling};
}

// Of the submission and the interactor, the one that fails first decides.
CaseRunner::Outcome CaseRunner::run_in_dialogue(const Case& test, const CaseFiles& files) {
    if (!interactor_sandbox_) interactor_sandbox_ = std::make_unique<Sandbox>(jury_.workbench().confined);
    Interaction talk = interact(jury_, sandbox_, limited_command(program_, limits_), *interactor_sandbox_, test, files);
    Ruling ruling = rule_on_run(talk.run, program_, limits_);
    if (talk.run.exceeded == Exceeded::Wall) ruling.message += "; does it flush its output before it reads?";
    const bool interactor_decides = talk.interactor_first && talk.ruling.verdict != Verdict::AC;
    if (interactor_decides || ruling.verdict == Verdict::AC) ruling = talk.ruling;
    return {std::move(talk.run), ruling, talk.transcript};
}

CaseResult CaseRunner::run_once(const Case& test, const CaseFiles& files) {
    output_.clear();
    const bool interactive = jury_.problem().interactor.has_value();
    const auto [run, ruling, transcript] = interactive ? run_in_dialogue(test, files) : run_on_files(test, files);
    CaseResult result{test.name, test.group, ruling.verdict, ruling.message, static_cast<const RunStatus&>(run)};
    result.share = ruling.share;
    result.pooled = ruling.pooled;
    if (keep_errors_) result.feedback = ruling.feedback;
    if (keep_errors_) result.errors = program_.with_user_paths(run.errors);
    if (result.verdict == Verdict::AC) return result;

    result.message += program_.hindrance(limited_command(program_, limits_).limits, run, jury_.workbench().confined);
    if (limits_.read_only && contains(run.errors, "ermission denied"))
        result.message += "; this problem allows no file to be written";
    if (!keep_errors_) result.errors = abridge(program_.with_user_paths(run.errors), 4096);
    result.transcript = transcript;
    result.input = if_short(files.input);
    if (!interactive) {
        result.expected = if_short(files.answer);
        result.output = if_short(output_);
    }
    return result;
}

}  // namespace judge
