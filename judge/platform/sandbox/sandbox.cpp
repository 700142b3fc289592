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

Sandbox::Warden::Warden() {
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) throw JudgeError(with_errno("socketpair"));
    socket = Fd(ends[0]);
    far_end = Fd(ends[1]);
}

Sandbox::Sandbox(bool confined, int depth) : confined_(confined), scratch_(top_.path()), interrupts_(interrupt_fd()) {
    for (int level = 0; level < depth; ++level) fs::create_directory(scratch_ /= "_");
    start_warden(ordinary_, {install_prefix() / "libexec/judge/warden"}, {});
}

Sandbox::~Sandbox() {
    cancel();
    for (const pid_t pid : {ordinary_.pid, warm_.pid}) {
        while (pid != 0 && waitpid(pid, nullptr, 0) < 0 && errno == EINTR) continue;
    }
}

void Sandbox::start_warden(Warden& warden, std::vector<std::string> argv, const std::vector<std::string>& env) const {
    argv.insert(argv.end(), {scratch_, confined_ ? "confined" : "unconfined", top_.path()});
    const Fd far_end = std::move(warden.far_end);
    warden.pid = spawn({.argv = argv, .input = far_end.get(), .detached = true, .env = env});
}

void Sandbox::start(const Command& command) {
    check_interrupt();
    if (command.argv.empty()) throw JudgeError("the command to run is empty");
    send_request(ordinary_.socket.get(), command);  // wait() reports a warden that has gone
}

std::optional<RunResult> Sandbox::wait_for(const Warden& warden) {
    pollfd events[] = {{warden.socket.get(), POLLIN, 0}, {interrupts_.get(), POLLIN, 0}};
    while (poll(events, 2, -1) < 0 && errno == EINTR) continue;
    if (events[1].revents != 0) cancel();
    std::optional<Reply> reply = receive_reply(warden.socket.get());
    if (cancelled_) throw Interrupted();
    if (!reply) return std::nullopt;
    if (!reply->failure.empty()) throw JudgeError(reply->failure);
    last_status_ = static_cast<const RunStatus&>(reply->result);
    return std::move(reply->result);
}

RunResult Sandbox::wait() {
    std::optional<RunResult> result = wait_for(ordinary_);
    if (!result) throw JudgeError("the sandbox's warden ended unexpectedly");
    return std::move(*result);
}

// A fork inherits whatever its warden has handled, so a warm warden serves only one program. No run can then find the
// output of another program, such as the reference, in its memory.
std::optional<RunResult> Sandbox::run_warm(const Command& command) {
    if (command.interpreter_words == 0) return std::nullopt;
    const std::string& source = command.argv.at(command.interpreter_words);
    if (warm_source_.empty()) {
        warm_source_ = source;
        std::vector<std::string> argv = command.argv;
        argv.resize(command.interpreter_words);
        argv.back() = shipped_data() / "warm.py";
        argv.push_back(install_prefix() / "libexec/judge/warden.so");
        start_warden(warm_, argv, command.env);
    }
    if (source != warm_source_ || !send_request(warm_.socket.get(), command)) return std::nullopt;
    return wait_for(warm_);
}

RunResult Sandbox::run(const Command& command) {
    std::optional<RunResult> result = run_warm(command);
    if (!result) {
        start(command);
        result = wait();
    }
    if (!result->ok()) rule_out_ulimits(command.limits, *result, /*explained=*/true);
    return std::move(*result);
}

void Sandbox::stop() const {
    send_request(ordinary_.socket.get(), Command{});
}

void Sandbox::cancel() const {
    cancelled_ = true;
    for (const Warden* warden : {&ordinary_, &warm_}) shutdown(warden->socket.get(), SHUT_RDWR);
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
