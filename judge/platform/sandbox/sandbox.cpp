#include "platform/sandbox/sandbox.hpp"

#include <fmt/core.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/wait.h>

#include <csignal>
#include <cstring>

#include "platform/sandbox/kernel.hpp"
#include "platform/sandbox/protocol.hpp"
#include "platform/sandbox/ulimits.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/spawn.hpp"

namespace judge {
namespace {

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

Sandbox::Sandbox(bool confined, int depth) : scratch_(top_.path()), interrupts_(interrupt_fd()) {
    for (int level = 0; level < depth; ++level) fs::create_directory(scratch_ /= "_");
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) throw JudgeError(with_errno("socketpair"));
    socket_ = Fd(ends[0]);
    const Fd wardens_end(ends[1]);
    warden_ = spawn({.argv = {install_prefix() / "libexec/judge/warden", scratch_, confined ? "confined" : "unconfined",
                              top_.path()},
                     .input = wardens_end.get(),
                     .detached = true});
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
    last_status_ = static_cast<const RunStatus&>(reply->result);
    return std::move(reply->result);
}

RunResult Sandbox::run(const Command& command) {
    start(command);
    RunResult result = wait();
    if (!result.ok()) rule_out_ulimits(command.limits, result, /*explained=*/true);
    return result;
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
