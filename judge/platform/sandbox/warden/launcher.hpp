#pragma once

#include <sys/types.h>

#include <map>

#include "platform/sandbox/command.hpp"
#include "platform/sandbox/warden/file_rules.hpp"
#include "platform/sandbox/warden/syscall_filter.hpp"
#include "platform/support/fd.hpp"

namespace judge::warden {

// The calls into an interpreter that has loaded the warden as a library. data/warm.py provides them.
struct Interpreter {
    pid_t (*fork)();
    void (*run_and_exit)(char** argv, char** env);
};

// Starts commands, confined by each layer that the kernel has.
class Launcher {
public:
    // With an interpreter, each command is a warm run in a fork of it.
    Launcher(fs::path scratch, bool confined, const Interpreter* interpreter);

    const fs::path& scratch() const { return scratch_; }
    // Returns once the program is running, as the leader of a new process group. Throws JudgeError.
    pid_t launch(const Command& command, int output, int errors);

private:
    fs::path scratch_;
    const Interpreter* interpreter_;
    int landlock_abi_;
    bool seccomp_;
    Fd null_;
    FileRules file_rules_;  // of the latest launch
    std::map<Profile, SyscallFilter> filters_;
};

}  // namespace judge::warden
