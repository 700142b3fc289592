#pragma once

// Theory of operation
//
// A Sandbox owns one warden: a small program of its own (warden/), joined to the judge by a socket. For each
// Command the warden starts a child that confines itself with rlimits, Landlock and a seccomp allow-list, drops its
// capabilities and executes the program. The warden then copies the child's output, samples its time, memory and
// scratch folder, kills its process group at a limit, and sends back what wait4 measured. Being small, it adds nothing
// to the child's peak memory. When the socket closes, even because the judge was killed, it kills the group, removes
// the scratch folder and exits. Nothing here needs root, cgroups or namespaces.
//
// Starting Python takes far longer than running it on a small input, so searches ask for warm runs. For those, a second
// warden is loaded as a library into an interpreter that has read none of the program (data/warm.py). Its child is a
// fork of that interpreter. The child confines itself in the same way, and then runs the program in place of executing
// it. A warm run's time and memory leave out the interpreter's start, so no verdict on a case comes from one.

#include <sys/types.h>

#include <atomic>
#include <optional>
#include <string>
#include <vector>

#include "platform/sandbox/command.hpp"
#include "platform/support/files.hpp"

namespace judge {

// Runs one command at a time. Use one for each thread, and keep it: the first run costs a few milliseconds more.
class Sandbox {
public:
    // Without `confined`, limits are still enforced and measured, but Landlock and seccomp are off.
    // The scratch folder lies `depth` levels down in empty folders, so that a path with ".." finds nothing there.
    explicit Sandbox(bool confined = true, int depth = 0);
    Sandbox(const Sandbox&) = delete;
    ~Sandbox();

    const fs::path& scratch() const { return scratch_; }

    void start(const Command& command);
    // Throws JudgeError if the program could not be started, and Interrupted after cancel() or a held-back signal.
    RunResult wait();
    RunResult run(const Command& command);
    const RunStatus& last_status() const { return last_status_; }

    // Readable when wait() would not block.
    int done_fd() const { return ordinary_.socket.get(); }
    // Kills the running program; wait() then returns as usual.
    void stop() const;
    // Ends the present run and refuses all later ones. Any thread may call it.
    void cancel() const;

private:
    struct Warden {
        Warden();
        Fd socket;
        Fd far_end;  // of the socket, until the process starts
        pid_t pid = 0;
    };
    void start_warden(Warden& warden, std::vector<std::string> argv, const std::vector<std::string>& env) const;
    // Nothing if the warden has gone.
    std::optional<RunResult> wait_for(const Warden& warden);
    // Nothing if the command needs an ordinary run, as it does where the interpreter cannot load the warden.
    std::optional<RunResult> run_warm(const Command& command);

    bool confined_;
    TempDir top_;
    fs::path scratch_;
    Fd interrupts_;
    Warden ordinary_;
    Warden warm_;
    std::string warm_source_;  // the one program that `warm_` runs
    RunStatus last_status_;
    mutable std::atomic<bool> cancelled_ = false;
};

// What this kernel offers.
struct Isolation {
    int landlock_abi = 0;  // 0 where Landlock is missing
    bool seccomp = false;
    std::vector<std::string> gaps;  // what is not enforced, in plain words; empty when the sandbox is complete
};
Isolation probe_isolation();

// How a run that was not ok() ended: "exit code 3", "SIGSEGV (invalid memory access)", "passed its time limit".
std::string describe_ending(const RunStatus& status);

}  // namespace judge
