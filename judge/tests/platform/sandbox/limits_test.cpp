#include <grp.h>
#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <numeric>

#include "tests/platform/sandbox/probe.hpp"

namespace judge::testing {
namespace {

RunResult run_probe(const std::string& action, int amount, const RunLimits& limits = {}) {
    Command command = probe_command(action, std::to_string(amount));
    command.limits = limits;
    return Sandbox().run(command);
}

// These compare with the program's own CPU clock, so a busy machine does not move them.
TEST(Measures, CpuTimeOfAllThreads) {
    EXPECT_NEAR(run_probe("burn", 200).cpu_ms, 200, 10);
    EXPECT_NEAR(run_probe("burn-4", 100).cpu_ms, 400, 20);
}

TEST(Measures, PeakMemoryOfTheProgramAlone) {
    const std::string ballast(100 * kMegabyte, 'x');
    Sandbox sandbox;
    EXPECT_NEAR(sandbox.run(probe_command("touch", "100")).memory_kib, 100 << 10, 5 << 10);
    EXPECT_NEAR(sandbox.run(probe_command("touch-4", "5")).memory_kib, 20 << 10, 2 << 10);
    EXPECT_LT(sandbox.run(probe_command("touch", "0")).memory_kib, 3 << 10);
    EXPECT_EQ(ballast.back(), 'x');
}

TEST(Measures, UntouchedMemoryIsFreeWhereHugePagesAreOn) {
    EXPECT_LT(run_probe("touch-sparsely", 100).memory_kib, 10 << 10);
}

TEST(Measures, AllThatIsWrittenToStderr) {
    EXPECT_EQ(run_probe("touch", 0).error_bytes, std::ssize(std::string("done\n")));
}

// The list of groups comes before the memory figures in /proc/PID/status.
TEST(RunLimit, MemoryIsWatchedForAUserInManyGroups) {
    const Command command = [] {
        Command dozing = probe_command("touch-and-doze", "25");
        dozing.limits = {.wall_ms = 5000, .memory_kib = 10 << 10};
        return dozing;
    }();
    std::vector<gid_t> before(getgroups(0, nullptr));
    ASSERT_GE(getgroups(static_cast<int>(before.size()), before.data()), 0);
    std::vector<gid_t> many(1000);
    std::iota(many.begin(), many.end(), 60'000);
    const bool joined = setgroups(many.size(), many.data()) == 0;  // only root can
    Sandbox sandbox;
    ASSERT_TRUE(!joined || setgroups(before.size(), before.data()) == 0);
    EXPECT_EQ(sandbox.run(command).exceeded, Exceeded::Memory);
}

TEST(RunLimit, AProgramMayBeForbiddenToWriteFiles) {
    Command command = probe_command("create", "mine");
    EXPECT_EQ(outcome_of(command), "done\n");
    command.read_only = true;
    EXPECT_EQ(outcome_of(command), "denied: Permission denied\n");
}

TEST(Starting, AProgramMayAskForItsTerminalAsNewerCLibrariesDo) {
    EXPECT_EQ(outcome_of(probe_command("terminal")), "done\n");
}

TEST(RunLimit, CpuTimeIsSharedByThreads) {
    EXPECT_EQ(run_probe("burn-4", 80, {.cpu_ms = 150}).exceeded, Exceeded::Cpu);
    EXPECT_TRUE(run_probe("burn", 80, {.cpu_ms = 150}).ok());
    EXPECT_EQ(run_probe("burn", 20'000, {.cpu_ms = 50}).signal, SIGKILL);
}

TEST(RunLimit, MemoryIsSharedByThreads) {
    EXPECT_EQ(run_probe("touch-4", 20, {.memory_kib = 50 << 10}).exceeded, Exceeded::Memory);
    EXPECT_TRUE(run_probe("touch", 20, {.memory_kib = 50 << 10}).ok());
}

TEST(RunLimit, SleepCountsAgainstTheWallClock) {
    EXPECT_EQ(run_probe("doze", 20, {.wall_ms = 100}).exceeded, Exceeded::Wall);
}

TEST(RunLimit, WaitingForTheCpuDoesNot) {
    // Six programs on one core each take six times as long by the clock.
    cpu_set_t before;
    cpu_set_t one;
    sched_getaffinity(0, sizeof before, &before);
    CPU_ZERO(&one);
    CPU_SET(sched_getcpu(), &one);
    Command command = probe_command("burn", "150");
    command.limits.wall_ms = 600;
    ASSERT_EQ(sched_setaffinity(0, sizeof one, &one), 0);
    Sandbox sandboxes[6];
    sched_setaffinity(0, sizeof before, &before);
    for (Sandbox& sandbox : sandboxes) sandbox.start(command);
    double longest = 0;
    for (Sandbox& sandbox : sandboxes) {
        const RunResult result = sandbox.wait();
        EXPECT_TRUE(result.ok()) << describe_ending(result);
        longest = std::max(longest, result.wall_ms);
    }
    EXPECT_GT(longest, command.limits.wall_ms);
}

TEST(RunLimit, TheScratchFolderIsLimitedAsAWhole) {
    for (const char* action : {"fill", "fill-nameless"}) {
        EXPECT_EQ(run_probe(action, 12, {.scratch_bytes = 8 * kMegabyte}).exceeded, Exceeded::Scratch) << action;
        EXPECT_TRUE(run_probe(action, 4, {.scratch_bytes = 8 * kMegabyte}).ok()) << action;
    }
}

TEST(RunLimit, Threads) {
    EXPECT_EQ(run_probe("doze-1100", 20).exceeded, Exceeded::Threads);
}

TEST(Starting, AFailureNamesItsCause) {
    try {
        Sandbox().run({.argv = {"/no/such/program"}});
        FAIL();
    } catch (const JudgeError& error) {
        EXPECT_STREQ(error.what(), "cannot execute /no/such/program: No such file or directory");
    }
}

}  // namespace
}  // namespace judge::testing
