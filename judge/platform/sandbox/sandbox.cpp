#include "platform/sandbox/sandbox.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>

#include <cstring>

#include "platform/sandbox/kernel.hpp"
#include "platform/sandbox/protocol.hpp"
#include "platform/support/interrupt.hpp"

namespace judge {
namespace {

// The warden gets the socket as its stdin, and a session of its own, so that Ctrl-C reaches only the judge.
pid_t spawn_warden(const Fd& socket, const fs::path& scratch, bool confined) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, socket.get(), STDIN_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    posix_spawn_file_actions_addclosefrom_np(&actions, STDERR_FILENO + 1);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    sigset_t all;
    sigfillset(&all);
    posix_spawnattr_setsigdefault(&attributes, &all);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGDEF);

    const std::string program = install_prefix() / "libexec/judge/warden";
    const char* argv[] = {program.c_str(), scratch.c_str(), confined ? "confined" : "unconfined", nullptr};
    char* no_environment[] = {nullptr};
    pid_t pid = 0;
    const int error = posix_spawn(&pid, argv[0], &actions, &attributes, const_cast<char**>(argv), no_environment);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    errno = error;
    if (error != 0) throw JudgeError(with_errno("cannot start " + program));
    return pid;
}

const char* signal_meaning(int signal) {
    switch (signal) {
        case SIGSEGV:
        case SIGBUS:
            return "invalid memory access";
        case SIGFPE:
            return "arithmetic error, such as division by zero";
        case SIGABRT:
            return "aborted: a failed assertion or an uncaught exception";
        default:
            return sigdescr_np(signal) != nullptr ? sigdescr_np(signal) : "unknown";
    }
}

}  // namespace

Sandbox::Sandbox(bool confined) : interrupts_(interrupt_fd()) {
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) throw JudgeError(with_errno("socketpair"));
    socket_ = Fd(ends[0]);
    warden_ = spawn_warden(Fd(ends[1]), scratch(), confined);
}

Sandbox::~Sandbox() {
    cancel();
    while (waitpid(warden_, nullptr, 0) < 0 && errno == EINTR) continue;
}

void Sandbox::start(const Command& command) {
    check_interrupt();
    if (command.argv.empty()) throw JudgeError("the command to run is empty");
    send_request(socket_.get(), command);  // wait() reports a warden that has gone
}

RunResult Sandbox::wait() {
    pollfd events[] = {{socket_.get(), POLLIN, 0}, {interrupts_.get(), POLLIN, 0}};
    while (poll(events, 2, -1) < 0 && errno == EINTR) continue;
    if (events[1].revents != 0) cancel();
    std::optional<Reply> reply = receive_reply(socket_.get());
    if (cancelled_) throw Interrupted();
    if (!reply) throw JudgeError("the sandbox's warden ended unexpectedly");
    if (!reply->failure.empty()) throw JudgeError(reply->failure);
    return std::move(reply->result);
}

RunResult Sandbox::run(const Command& command) {
    start(command);
    return wait();
}

void Sandbox::stop() const {
    send_request(socket_.get(), Command{});
}

void Sandbox::cancel() const {
    cancelled_ = true;
    shutdown(socket_.get(), SHUT_RDWR);
}

Isolation probe_isolation() {
    Isolation isolation{landlock_abi(), has_seccomp(), {}};
    if (isolation.landlock_abi == 0) {
        isolation.gaps.emplace_back("no Landlock: a program can read and change your files, answers included");
    }
    if (!isolation.seccomp) {
        isolation.gaps.emplace_back("no seccomp: a program can use the network, and start or signal processes");
    }
    return isolation;
}

std::string describe_ending(const RunStatus& status) {
    switch (status.exceeded) {
        case Exceeded::Cpu:
        case Exceeded::Wall:
            return "passed its time limit";
        case Exceeded::Memory:
            return "passed its memory limit";
        case Exceeded::Output:
            return "passed its output limit";
        case Exceeded::Scratch:
            return "wrote too much to its folder";
        case Exceeded::Threads:
            return fmt::format("started more than {} threads", kMaxThreads);
        case Exceeded::Nothing:
            break;
    }
    if (status.memory_refused) return "asked for more memory than the machine has";
    if (status.signal == 0) return fmt::format("exit code {}", status.exit_code);
    const char* name = sigabbrev_np(status.signal);
    if (name == nullptr) return fmt::format("signal {}", status.signal);
    return fmt::format("SIG{} ({})", name, signal_meaning(status.signal));
}

}  // namespace judge
