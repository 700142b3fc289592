#include "platform/sandbox/warden/launcher.hpp"

#include <fcntl.h>
#include <linux/capability.h>
#include <sched.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include <algorithm>
#include <csignal>

#include "platform/sandbox/kernel.hpp"
#include "platform/support/error.hpp"
#include "platform/support/spawn.hpp"

namespace judge::warden {
namespace {

// All that the child needs. An ordinary child shares the warden's memory until it executes the program, so it allocates
// nothing, and reports a failure by writing here. A warm child that fails only exits with 127.
struct Plan {
    const Command& command;
    const char* scratch;
    std::vector<int> descriptors;  // become 0, 1, 2 and so on
    std::vector<char*> argv;
    std::vector<char*> env;
    int file_rules;
    SyscallFilter* filter;
    pid_t warden;
    const Interpreter* interpreter;
    const char* failed_step = nullptr;
    int error = 0;
};

bool set_limit(int resource, rlim_t value) {
    rlimit limit{};
    getrlimit(resource, &limit);
    limit.rlim_cur = std::min(value, limit.rlim_max);
    // Programs often raise their own stack's limit. The memory limit binds the stack all the same.
    if (resource != RLIMIT_STACK) limit.rlim_max = limit.rlim_cur;
    return setrlimit(resource, &limit) == 0;
}

// There is no limit on address space: it would turn MLE into RE, and stop the JVM and the sanitizers from starting.
bool set_limits(const Command& command) {
    constexpr rlim_t kSlack = 64 << 20;  // so that endless recursion passes the memory limit before the stack's
    const RunLimits& limits = command.limits;
    const bool compiler = command.profile == Profile::Compiler;
    // The kernel counts this in ticks, which on a busy machine run ahead of the true time. It must not come first.
    const auto backstop_seconds = static_cast<rlim_t>(std::min(2 * limits.cpu_ms / 1000, 1e9)) + 2;
    return set_limit(RLIMIT_STACK, kSlack + (compiler ? 0 : std::min<rlim_t>(limits.memory_kib * 1024, 2ULL << 30))) &&
           set_limit(RLIMIT_CPU, backstop_seconds) && set_limit(RLIMIT_FSIZE, limits.scratch_bytes) &&
           set_limit(RLIMIT_NOFILE, compiler ? 1024 : 256) &&
           set_limit(RLIMIT_SIGPENDING, 4096) &&  // timers count against it, and the kernel holds memory for each
           set_limit(RLIMIT_CORE, 1);             // 1, unlike 0, also stops a dump that is piped to a crash reporter
}

// Root keeps its user id but none of its powers, and with no_new_privs cannot regain them.
bool drop_privileges() {
    __user_cap_header_struct header{_LINUX_CAPABILITY_VERSION_3, 0};
    __user_cap_data_struct none[2]{};
    return syscall(SYS_capset, &header, none) == 0 && prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0;
}

bool arrange_descriptors(std::vector<int>& descriptors) {
    const int count = static_cast<int>(descriptors.size());
    for (int& fd : descriptors) fd = fcntl(fd, F_DUPFD_CLOEXEC, count);  // out of the way first
    for (int target = 0; target < count; ++target) {
        if (dup2(descriptors[target], target) < 0) return false;
    }
    return true;
}

// Returns only on failure, with the step that failed.
const char* confine_and_execute(Plan& plan) {
    sigset_t none;
    sigemptyset(&none);
    if (setpgid(0, 0) != 0 || prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || getppid() != plan.warden) return "isolate";
    if (chdir(plan.scratch) != 0) return "enter the scratch folder of";
    if (!drop_privileges()) return "drop the privileges of";
    if (plan.file_rules >= 0 && !enter_file_rules(plan.file_rules)) return "apply Landlock to";
    if (!arrange_descriptors(plan.descriptors)) return "pass files to";
    // No execve will close the warden's own descriptors for a warm run.
    if (plan.interpreter != nullptr) closefrom(static_cast<int>(plan.descriptors.size()));
    if (!set_limits(plan.command)) return "limit";
    if (plan.filter != nullptr && !plan.filter->enter()) return "apply seccomp to";
    sigprocmask(SIG_SETMASK, &none, nullptr);
    if (plan.interpreter != nullptr) plan.interpreter->run_and_exit(plan.argv.data(), plan.env.data());
    execve(plan.argv[0], plan.argv.data(), plan.env.data());
    return "execute";
}

int child_main(void* argument) {
    Plan& plan = *static_cast<Plan*>(argument);
    plan.failed_step = confine_and_execute(plan);
    plan.error = errno;
    return 127;
}

}  // namespace

Launcher::Launcher(fs::path scratch, bool confined, const Interpreter* interpreter)
    : scratch_(std::move(scratch)),
      interpreter_(interpreter),
      landlock_abi_(confined ? landlock_abi() : 0),
      seccomp_(confined && has_seccomp()),
      null_(open("/dev/null", O_RDONLY | O_CLOEXEC)) {}

pid_t Launcher::launch(const Command& command, int output, int errors) {
    std::vector<std::string> env = {"HOME=" + scratch_.string(), "TMPDIR=" + scratch_.string()};
    env.insert(env.end(), command.env.begin(), command.env.end());
    if (landlock_abi_ > 0) file_rules_ = make_file_rules(command, scratch_, landlock_abi_);
    Plan plan{.command = command,
              .scratch = scratch_.c_str(),
              .descriptors = {command.input >= 0 ? command.input : null_.get(), output, errors},
              .argv = c_pointers(command.argv),
              .env = c_pointers(env),
              .file_rules = file_rules_.ruleset.get(),
              .filter = seccomp_ ? &filters_.try_emplace(command.profile, command.profile).first->second : nullptr,
              .warden = getpid(),
              .interpreter = interpreter_};
    plan.descriptors.insert(plan.descriptors.end(), command.files.begin(), command.files.end());

    alignas(16) char stack[1 << 15];
    const pid_t pid = interpreter_ != nullptr
                          ? interpreter_->fork()
                          : clone(child_main, stack + sizeof stack, CLONE_VM | CLONE_VFORK | SIGCHLD, &plan);
    if (pid == 0) _exit(child_main(&plan));
    if (pid < 0) throw JudgeError(with_errno("cannot start a process"));
    if (plan.failed_step == nullptr) return pid;
    waitpid(pid, nullptr, 0);
    errno = plan.error;
    throw JudgeError(with_errno(std::string("cannot ") + plan.failed_step + ' ' + command.argv[0]));
}

}  // namespace judge::warden
