// On 9p a Landlock rule stops matching once nothing holds its target open.

#include <fstream>

#include "tests/platform/sandbox/probe.hpp"

namespace judge::testing {
namespace {

bool a_child_holds_open(const fs::path& target) {
    std::ifstream children("/proc/thread-self/children");
    for (std::string pid; children >> pid;) {
        std::error_code gone;
        for (const auto& entry : fs::directory_iterator("/proc/" + pid + "/fd", gone)) {
            if (fs::equivalent(entry, target, gone)) return true;
        }
    }
    return false;
}

using RuleTargets = JudgeTest;

TEST_F(RuleTargets, StayOpenWhileTheProgramRuns) {
    if (probe_isolation().landlock_abi == 0) GTEST_SKIP() << "this kernel has no Landlock";
    if (!fs::exists("/proc/thread-self/children")) GTEST_SKIP() << "this kernel does not list a thread's children";
    Command command = probe_command("doze", "1");
    command.readable.push_back(dir());
    Sandbox sandbox;
    ASSERT_FALSE(a_child_holds_open(dir()));
    // The warden keeps a run's targets until the next run, so they can be looked for after it, with no race.
    sandbox.run(command);
    EXPECT_TRUE(a_child_holds_open(dir()));
}

}  // namespace
}  // namespace judge::testing
