#include "tests/platform/sandbox/probe.hpp"

namespace judge::testing {
namespace {

class WarmRun : public JudgeTest {
protected:
    Program program(const std::string& source, const std::string& language = "python") const {
        const fs::path file = write("a.py", source);
        Submission submission = read_submission(file, shared_workbench().languages(), language);
        add_own_files(submission, shared_workbench().languages().by_id(language), {dir()});
        Build built = build(shared_workbench(), submission);
        if (!built.program) throw JudgeError(built.log);
        return std::move(*built.program);
    }
    // Returns stdout and stderr together.
    RunResult run(Program program, bool warm, const std::string& input = "") {
        program.warm = warm;
        const Fd file = memory_file(input);
        Command command = program.command(64);
        command.input = file.get();
        command.limits.cpu_ms = cpu_ms;
        return sandbox.run(command);
    }

    Sandbox sandbox;
    double cpu_ms = 10'000;
};

// Only the warm interpreter has imported ctypes.
constexpr const char* kPrintsWhetherWarm = "import sys\nprint('ctypes' in sys.modules)\n";

TEST_F(WarmRun, IsUsedOnlyOnRequestAndForOneProgram) {
    const Program first = program(kPrintsWhetherWarm);
    EXPECT_EQ(run(first, true).errors, "True\n");
    EXPECT_EQ(run(first, false).errors, "False\n");
    EXPECT_EQ(run(program(kPrintsWhetherWarm + std::string("pass\n")), true).errors, "False\n");
    EXPECT_EQ(run(first, true).errors, "True\n");
}

TEST_F(WarmRun, WorksInPyPy) {
    NEEDS_LANGUAGE("pypy");
    EXPECT_EQ(run(program(kPrintsWhetherWarm, "pypy"), true).errors, "True\n");
}

TEST_F(WarmRun, KeepsNothingFromTheRunBefore) {
    const Program counter = program(R"(import math, os
print(input(), hasattr(math, "seen"), os.listdir("."))
math.seen = open("file", "w")
)");
    EXPECT_EQ(run(counter, true, "a\nb\n").errors, "a False []\n");
    EXPECT_EQ(run(counter, true, "c\n").errors, "c False []\n");
}

TEST_F(WarmRun, IsConfinedAsAnOrdinaryOneIs) {
    const std::string answer = write("answer", "42");
    const Program prober = program(R"(import os, socket
answer = input()
for attempt in (lambda: open(answer), lambda: open(answer, "a"), socket.socket, os.fork, lambda: os.kill(os.getppid(), 0)):
    try:
        attempt()
        print("allowed")
    except PermissionError:
        print("denied")
print(sorted(os.listdir("/proc/self/fd")), sorted(os.environ), os.getcwd() == os.environ["HOME"])
)");
    const std::string seen = run(prober, true, answer).errors;
    EXPECT_TRUE(seen.starts_with("denied\ndenied\ndenied\ndenied\ndenied\n['0', '1', '2', '3']")) << seen;
    EXPECT_EQ(seen, run(prober, false, answer).errors);
}

TEST_F(WarmRun, IsStoppedAtItsLimits) {
    const Program greedy = program(R"(import signal
signal.alarm(60)
if input() == "memory":
    kept = b"x" * (200 << 20)
else:
    while True:
        pass
)");
    EXPECT_EQ(run(greedy, true, "memory\n").exceeded, Exceeded::Memory);
    cpu_ms = 50;
    EXPECT_EQ(run(greedy, true, "time\n").exceeded, Exceeded::Cpu);
}

TEST_F(WarmRun, EndsAsAnOrdinaryOneDoes) {
    const Program ender = program(R"(import atexit, functools, sys, threading
@functools.lru_cache(None)
def depth(n):
    return n and depth(n - 1) + 1
exec(input())
)");
    for (const char* ending : {"exit()", "exit(3)", "sys.exit('why')", "1 / 0", "atexit.register(print, 'last')",
                               "threading.Timer(0.01, print, ['late']).start()", "sys.stdout.close()",
                               "out = open(1, 'w'); out.write('left open')", "print(depth(20000))",
                               "print(__name__, len(sys.argv), hash('a'), sys.stdin.read())"}) {
        const RunResult ordinary = run(ender, false, ending);
        const RunResult warm = run(ender, true, ending);
        EXPECT_EQ(warm.errors, ordinary.errors) << ending;
        EXPECT_EQ(warm.exit_code, ordinary.exit_code) << ending;
    }
}

TEST_F(WarmRun, PrefersTheProgramsOwnModule) {
    write("heapq.py", "mine = True\n");
    EXPECT_EQ(run(program("import heapq\nprint(heapq.mine)\n"), true).errors, "True\n");
}

}  // namespace
}  // namespace judge::testing
