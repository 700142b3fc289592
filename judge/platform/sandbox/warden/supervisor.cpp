#include "platform/sandbox/warden/supervisor.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>

#include "platform/sandbox/warden/streams.hpp"
#include "platform/sandbox/warden/usage.hpp"
#include "platform/support/stopwatch.hpp"

namespace judge::warden {
namespace {

constexpr double kProgramSampleMs = 10;
constexpr double kCompilerSampleMs = 50;  // finding its processes takes a walk through /proc
// After a small write the pipes rest this long. Waking the warden for each line would cost a program that flushes a
// million of them several seconds of its own CPU time. The program's exit is still seen at once.
constexpr double kRestMs = 0.5;

// Owns a process group.
class Child {
public:
    explicit Child(pid_t pid) : pid_(pid), proc_(open(("/proc/" + std::to_string(pid)).c_str(), O_PATH | O_CLOEXEC)) {}
    Child(const Child&) = delete;
    ~Child() {
        if (pid_ != 0) finish();
    }

    pid_t pid() const { return pid_; }

    // The leader is left unreaped, so its id cannot pass to another process before the group is killed.
    bool has_ended() const {
        siginfo_t info{};
        return waitid(P_PID, pid_, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0;
    }

    // A process that is ending loses all its descriptors at once, and so does not count.
    bool has_closed_stdout() const {
        const auto has = [&](const char* name) {
            struct stat ignored {};
            return fstatat(proc_.get(), name, &ignored, AT_SYMLINK_NOFOLLOW) == 0;
        };
        return !has("fd/1") && has("fd/2");
    }

    RunStatus finish() {
        kill(-pid_, SIGKILL);
        kill(pid_, SIGKILL);
        int status = 0;
        rusage usage{};
        wait4(pid_, &status, 0, &usage);
        while (waitpid(-pid_, nullptr, 0) > 0) continue;  // orphans come to the warden, which is a subreaper
        pid_ = 0;
        const auto ms = [](const timeval& time) { return time.tv_sec * 1e3 + time.tv_usec / 1e3; };
        return {.exit_code = WIFEXITED(status) ? WEXITSTATUS(status) : 0,
                .signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0,
                .cpu_ms = ms(usage.ru_utime) + ms(usage.ru_stime),
                .memory_kib = usage.ru_maxrss};
    }

private:
    pid_t pid_;
    Fd proc_;  // keeps alive the inode to which the Landlock rule for /proc/self is tied
};

Exceeded limit_passed(const RunLimits& limits, const Usage& usage, double wall_ms, const fs::path& scratch) {
    if (usage.cpu_ms > limits.cpu_ms) return Exceeded::Cpu;
    if (wall_ms > limits.wall_ms) return Exceeded::Wall;
    if (usage.memory_kib > limits.memory_kib) return Exceeded::Memory;
    if (usage.deleted_bytes + folder_bytes(scratch) > limits.scratch_bytes) return Exceeded::Scratch;
    return usage.threads > kMaxThreads ? Exceeded::Threads : Exceeded::Nothing;
}

}  // namespace

RunResult supervise(Launcher& launcher, Request& request, int judge, int children) {
    const Command& command = request.command;
    Streams streams(command);
    Child child(launcher.launch(command, streams.program_output(), streams.program_errors()));
    const Stopwatch clock;
    streams.close_program_ends();

    Exceeded exceeded = Exceeded::Nothing;
    Usage usage;
    double queued_ms = 0;
    const double sample_ms = command.profile == Profile::Compiler ? kCompilerSampleMs : kProgramSampleMs;
    double next_sample = sample_ms;
    for (bool resting = false; exceeded == Exceeded::Nothing;) {
        pollfd events[] = {{judge, POLLIN, 0},
                           {children, POLLIN, 0},
                           {streams.output_reader(), POLLIN, 0},
                           {streams.errors_reader(), POLLIN, 0}};
        const timespec timeout{0,
                               static_cast<long>(1e6 * (resting ? kRestMs : std::max(next_sample - clock.ms(), 0.0)))};
        ppoll(events, resting ? 2 : 4, &timeout, nullptr);
        if (events[0].revents != 0) break;
        signalfd_siginfo ignored{};
        if (events[1].revents != 0 && read(children, &ignored, sizeof ignored) > 0 && child.has_ended()) break;

        const std::int64_t drained = streams.drain();
        resting = drained > 0 && drained < (32 << 10);
        if (streams.overflowed()) break;
        if (clock.ms() < next_sample) continue;
        // The reader of a pipe sees its end only once the warden has let go of it too.
        if (command.direct_output && child.has_closed_stdout())
            std::erase_if(request.owned, [&](const Fd& owned) { return owned.get() == command.output; });
        usage = sample_usage(child.pid(), command, launcher.scratch());
        queued_ms = std::max(queued_ms, usage.queued_ms);
        exceeded = limit_passed(command.limits, usage, clock.ms() - queued_ms, launcher.scratch());
        if (output_file_overflows(command, launcher.scratch())) exceeded = Exceeded::Output;
        next_sample = clock.ms() + sample_ms;
    }

    const bool ended_first = child.has_ended();
    RunResult result{child.finish(), ""};
    result.wall_ms = clock.ms();
    streams.drain();
    result.errors = streams.errors();
    result.error_bytes = streams.error_bytes();
    if (exceeded == Exceeded::Memory) result.memory_kib = std::max(result.memory_kib, usage.memory_kib);
    // A program can pass a limit and end between two samples.
    if (exceeded == Exceeded::Nothing) {
        exceeded = limit_passed(command.limits, {.cpu_ms = result.cpu_ms, .memory_kib = result.memory_kib}, 0,
                                launcher.scratch());
    }
    if (exceeded == Exceeded::Nothing && streams.overflowed()) exceeded = Exceeded::Output;
    if (exceeded == Exceeded::Nothing && result.signal == SIGXFSZ) exceeded = Exceeded::Scratch;
    result.exceeded = exceeded;
    result.killed = ended_first && result.signal == SIGKILL && exceeded == Exceeded::Nothing;
    // Static data that does not fit makes execve itself fail, too late to return, with SIGSEGV.
    result.memory_refused =
        result.signal == SIGSYS || (result.signal == SIGSEGV && static_bytes(command.argv[0]) > machine_memory());
    return result;
}

}  // namespace judge::warden
