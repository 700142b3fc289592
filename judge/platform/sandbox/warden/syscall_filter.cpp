#include "platform/sandbox/warden/syscall_filter.hpp"

#include <fcntl.h>
#include <sched.h>
#include <seccomp.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <sys/sysinfo.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <initializer_list>
#include <memory>
#include <string>

#include "platform/support/error.hpp"
#include "platform/support/fd.hpp"

namespace judge::warden {
namespace {

using Names = std::initializer_list<const char*>;
using Values = std::initializer_list<std::uint64_t>;

// Stands for the process's own id until that is known. No real id is this large.
constexpr std::uint32_t kOwnPid = 0x7E57AB1E;

scmp_arg_cmp equal(unsigned argument, std::uint64_t value) {
    return {argument, SCMP_CMP_EQ, value, 0};
}
scmp_arg_cmp above(unsigned argument, std::uint64_t value) {
    return {argument, SCMP_CMP_GT, value, 0};
}
scmp_arg_cmp masked(unsigned argument, std::uint64_t mask, std::uint64_t value) {
    return {argument, SCMP_CMP_MASKED_EQ, mask, value};
}

class Rules {
public:
    // Unknown calls fail as they would on an older kernel, so libraries fall back: clone3 to clone, openat2 to openat.
    Rules() : context_(seccomp_init(SCMP_ACT_ERRNO(ENOSYS)), seccomp_release) {
        if (!context_) throw JudgeError("cannot make a seccomp filter");
        seccomp_attr_set(context_.get(), SCMP_FLTATR_ACT_BADARCH, SCMP_ACT_ERRNO(ENOSYS));
        seccomp_attr_set(context_.get(), SCMP_FLTATR_CTL_OPTIMIZE, 2);  // a binary search in place of a list
    }

    void add(std::uint32_t action, Names names, std::initializer_list<scmp_arg_cmp> conditions = {}) {
        for (const char* name : names) {
            const int number = seccomp_syscall_resolve_name(name);
            if (number < 0) continue;  // not on this architecture
            errno = -seccomp_rule_add_array(context_.get(), action, number, conditions.size(), conditions.begin());
            if (errno != 0) throw JudgeError(with_errno(std::string("cannot make a seccomp rule for ") + name));
        }
    }
    void allow(Names names, std::initializer_list<scmp_arg_cmp> conditions = {}) {
        add(SCMP_ACT_ALLOW, names, conditions);
    }
    void allow_values(Names names, unsigned argument, Values values) {
        for (const std::uint64_t value : values) allow(names, {equal(argument, value)});
    }

    std::vector<sock_filter> compile() const {
        const Fd file(memfd_create("filter", MFD_CLOEXEC));
        if (seccomp_export_bpf(context_.get(), file.get()) != 0) throw JudgeError("cannot compile the seccomp filter");
        std::vector<sock_filter> program(file.size() / sizeof(sock_filter));
        file.read_at(0, reinterpret_cast<char*>(program.data()), program.size() * sizeof(sock_filter));
        return program;
    }

private:
    std::unique_ptr<void, void (*)(scmp_filter_ctx)> context_;
};

// Landlock decides which paths these may touch.
void allow_files(Rules& rules) {
    rules.allow({"read",       "write",         "readv",     "writev",     "pread64",     "pwrite64",   "preadv",
                 "pwritev",    "lseek",         "close",     "stat",       "lstat",       "fstat",      "newfstatat",
                 "statx",      "statfs",        "fstatfs",   "access",     "faccessat",   "faccessat2", "readlink",
                 "readlinkat", "getdents64",    "getcwd",    "chdir",      "fchdir",      "umask",      "creat",
                 "ftruncate",  "fsync",         "fdatasync", "fadvise64",  "sendfile",    "unlink",     "unlinkat",
                 "rename",     "renameat",      "mkdir",     "mkdirat",    "rmdir",       "dup",        "dup2",
                 "dup3",       "pipe",          "pipe2",     "eventfd2",   "poll",        "ppoll",      "select",
                 "pselect6",   "epoll_create1", "epoll_ctl", "epoll_wait", "epoll_pwait", "execve"});
    // Before ABI 3, Landlock lets O_TRUNC empty a file that is not being opened for writing.
    for (const auto& [name, flags] : {std::pair{"open", 1U}, std::pair{"openat", 2U}}) {
        rules.allow({name}, {masked(flags, O_TRUNC, 0)});
        rules.allow({name}, {masked(flags, O_ACCMODE, O_WRONLY)});
        rules.allow({name}, {masked(flags, O_ACCMODE, O_RDWR)});
    }
    // Not F_SETOWN, which signals other processes, nor F_SETPIPE_SZ, which holds memory.
    rules.allow_values({"fcntl"}, 1, {F_DUPFD, F_DUPFD_CLOEXEC, F_GETFD, F_SETFD, F_GETFL, F_SETFL});
    // From glibc 2.42, isatty uses TCGETS2. Its macro needs the kernel's termios2, which has 44 bytes.
    constexpr std::uint64_t kTcgets2 = _IOC(_IOC_READ, 'T', 0x2A, 44);
    rules.allow_values({"ioctl"}, 1, {TCGETS, kTcgets2, TIOCGWINSZ, FIONREAD, FIONBIO, FIOCLEX, FIONCLEX});
}

void allow_memory(Rules& rules) {
    rules.allow({"brk", "munmap", "mprotect", "madvise", "mincore", "msync", "membarrier"});
    // A shared anonymous mapping could hold pages that are not resident in the process.
    const std::uint64_t most = machine_memory();
    const scmp_arg_cmp modest{1, SCMP_CMP_LE, most, 0};
    rules.allow({"mmap"}, {modest, masked(3, MAP_SHARED | MAP_HUGETLB, 0)});
    rules.allow({"mmap"}, {modest, masked(3, MAP_ANONYMOUS, 0)});
    // Runtimes and sanitizers reserve vast ranges that they never use.
    rules.allow({"mmap"}, {above(1, most), masked(3, MAP_SHARED | MAP_NORESERVE, MAP_NORESERVE)});
    rules.allow({"mmap"}, {above(1, most), masked(2, PROT_WRITE, 0), masked(3, MAP_SHARED | MAP_NORESERVE, 0)});
    rules.add(SCMP_ACT_KILL_PROCESS, {"mmap"},
              {above(1, most), masked(2, PROT_WRITE, PROT_WRITE), masked(3, MAP_SHARED | MAP_NORESERVE, 0)});
    rules.allow({"mremap"});
}

void allow_own_process(Rules& rules) {
    rules.allow({"exit",
                 "exit_group",
                 "futex",
                 "set_tid_address",
                 "set_robust_list",
                 "rseq",
                 "arch_prctl",
                 "sched_yield",
                 "getcpu",
                 "getpid",
                 "gettid",
                 "getppid",
                 "getuid",
                 "geteuid",
                 "getgid",
                 "getegid",
                 "getgroups",
                 "getrlimit",
                 "setrlimit",
                 "getrusage",
                 "times",
                 "uname",
                 "sysinfo",
                 "getrandom",
                 "clock_gettime",
                 "clock_getres",
                 "gettimeofday",
                 "time",
                 "nanosleep",
                 "clock_nanosleep",
                 "pause",
                 "alarm",
                 "setitimer",
                 "getitimer",
                 "rt_sigaction",
                 "rt_sigprocmask",
                 "rt_sigreturn",
                 "rt_sigsuspend",
                 "rt_sigtimedwait",
                 "sigaltstack",
                 "restart_syscall",
                 "wait4",
                 "waitid"});
    rules.allow_values({"prlimit64", "sched_getaffinity"}, 0, {0, kOwnPid});
    // A thread asks these by its own id, which the filter cannot know. All get the answer 0, the ordinary policy,
    // and nothing is read or changed.
    rules.add(SCMP_ACT_ERRNO(0), {"sched_getparam", "sched_getscheduler", "sched_setscheduler"});
    rules.allow(
        {"sched_get_priority_min", "sched_get_priority_max", "getpgrp", "getresuid", "getresgid", "rt_sigpending"});
    rules.allow({"timer_create", "timer_settime", "timer_gettime", "timer_getoverrun", "timer_delete"});
    rules.allow({"getpriority"}, {equal(0, PRIO_PROCESS), equal(1, 0)});
    rules.allow_values({"prctl"}, 0, {PR_SET_NAME, PR_GET_NAME});
    rules.allow({"kill", "tkill", "tgkill"}, {equal(0, kOwnPid)});
    rules.add(SCMP_ACT_ERRNO(EPERM), {"kill", "tkill", "tgkill"}, {{0, SCMP_CMP_NE, kOwnPid, 0}});
}

void allow_children(Rules& rules, Profile profile) {
    constexpr std::uint64_t kEscapes = CLONE_NEWNS | CLONE_NEWCGROUP | CLONE_NEWUTS | CLONE_NEWIPC | CLONE_NEWUSER |
                                       CLONE_NEWPID | CLONE_NEWNET | CLONE_PARENT;
    if (profile == Profile::Compiler) {
        rules.allow({"clone"}, {masked(0, kEscapes, 0)});
        // Rust's compiler learns through a socket pair whether its linker started.
        rules.allow({"fork", "vfork", "flock", "socketpair", "recvfrom"});
        return;
    }
    // Java's file channels and Python's event loop need such a pair. It leads nowhere but to the program itself.
    rules.allow({"socketpair"},
                {equal(0, AF_UNIX), masked(1, ~std::uint64_t{SOCK_CLOEXEC | SOCK_NONBLOCK}, SOCK_STREAM)});
    rules.allow({"getsockname", "recvfrom"});
    rules.allow({"sendto"}, {equal(4, 0)});  // with no address
    // A lone process gets every lock that it asks for. None is really taken, so it can hold up nobody else.
    rules.add(SCMP_ACT_ERRNO(0), {"flock"});
    for (const int lock : {F_SETLK, F_SETLKW}) rules.add(SCMP_ACT_ERRNO(0), {"fcntl"}, {equal(1, lock)});
    // With one table of descriptors, the warden sees every file that the program holds.
    constexpr std::uint64_t kThread = CLONE_THREAD | CLONE_FILES;
    rules.allow({"clone"}, {masked(0, kEscapes | kThread, kThread)});
    rules.add(SCMP_ACT_ERRNO(EPERM), {"clone"}, {masked(0, CLONE_THREAD, 0)});
    rules.add(SCMP_ACT_ERRNO(EPERM), {"fork", "vfork"});
}

}  // namespace

std::uint64_t machine_memory() {
    struct sysinfo machine {};
    sysinfo(&machine);
    return (static_cast<std::uint64_t>(machine.totalram) + machine.totalswap) * machine.mem_unit;
}

SyscallFilter::SyscallFilter(Profile profile) {
    Rules rules;
    allow_files(rules);
    allow_memory(rules);
    allow_own_process(rules);
    allow_children(rules, profile);
    // The calls that people are likeliest to try get the clearer error.
    rules.add(SCMP_ACT_ERRNO(EPERM),
              {"socket", "ptrace", "chmod", "fchmod", "fchmodat", "truncate", "setsid", "setpgid", "utimensat"});
    rules.add(SCMP_ACT_ERRNO(EOPNOTSUPP), {"fallocate"});  // it can pass RLIMIT_FSIZE; linkers fall back on this error
    program_ = rules.compile();
    for (std::size_t i = 0; i < program_.size(); ++i) {
        if (program_[i].code == (BPF_JMP | BPF_JEQ | BPF_K) && program_[i].k == kOwnPid) pid_slots_.push_back(i);
    }
}

bool SyscallFilter::enter() {
    const pid_t pid = getpid();
    for (const std::size_t slot : pid_slots_) program_[slot].k = pid;
    const sock_fprog program{static_cast<unsigned short>(program_.size()), program_.data()};
    // Without SPEC_ALLOW, kernels before 5.16 slow a filtered process down with speculation barriers.
    return syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, SECCOMP_FILTER_FLAG_SPEC_ALLOW, &program) == 0;
}

}  // namespace judge::warden
