// Failures that are not the program's own. A shell script stands for a compiler on a machine in trouble.

#include <csignal>
#include <nlohmann/json.hpp>

#include "tests/common/testing.hpp"

namespace judge::testing {
namespace {

class MachineFault : public JudgeTest {
protected:
    MachineFault() {
        write("cases.json", R"({"time_limit_ms": 20000, "cases": [{"input": "", "output": "7"}]})");
        env.push_back("XDG_CACHE_HOME=" + (dir() / "cache").string());
    }

    Outcome compile_with(const std::string& script, const std::string& source = "7") const {
        const Json toy = {{"extensions", ".toy"},
                          {"tool", "cat"},
                          {"compile", {"/bin/sh", "-c", script}},
                          {"run", {"{tool}", "{dir}/{source}"}}};
        write_file(settings_path(), dump_json({{"languages", {{"toy", toy}}}}));
        return judge({"submit", "cases.json", write("a.toy", source), "--no-explain"});
    }
};

TEST_F(MachineFault, ACompilerThatTheMachineFailsGivesNoVerdict) {
    const std::pair<const char*, const char*> faults[] = {
        {"echo 'a.c:1:1: fatal error: error writing to cc1.s: No space left on device'; exit 1", "a disk is full"},
        {"echo 'error while writing Main: Disk quota exceeded'; exit 1", "a disk is full"},
        {"echo 'a.c: warning'; echo 'g++: fatal error: Killed signal terminated program cc1'; exit 1", "killed"},
        {"echo 'collect2: fatal error: ld terminated with signal 9 [Killed]'; exit 1", "killed"},
        {"echo 'g++: fatal error: cannot execute cc1plus'; exit 1", "not fully installed"},
        {"kill -KILL $$", "SIGKILL"},
        {"echo half; exit 137", "exit code 137"},
        {"exit 1", "without a message"}};
    for (const auto& [script, cause] : faults) {
        const Outcome outcome = compile_with(script);
        EXPECT_EQ(outcome.status, 3) << script;
        EXPECT_TRUE(contains(outcome.err, cause)) << outcome.out << outcome.err;
    }
    EXPECT_FALSE(fs::exists(dir() / "cache/judge/programs"));
    EXPECT_EQ(compile_with("true").status, 0);
}

TEST_F(MachineFault, WordsThatTheSourceContainsProveNothing) {
    const Outcome outcome = compile_with("cat submission.toy; exit 1", "#error No space left on device");
    EXPECT_TRUE(contains(outcome.out, "CE compile error")) << outcome.out << outcome.err;
    write("a.py", "raise OSError(28, 'No space left on device')\n");
    EXPECT_EQ(judge({"submit", "cases.json", "a.py", "--no-explain"}).status, 1) << "the disk has room";
}

TEST_F(MachineFault, AProgramThatFailsOnAFullDiskGetsNoVerdict) {
    write("full.c", "#include <errno.h>\nint posix_fallocate() { return ENOSPC; }\n");
    ASSERT_EQ(Process({"gcc", "-w", "-shared", "-fPIC", "-o", "full.so", "full.c"}, dir(), env).wait().status, 0);
    env.push_back("LD_PRELOAD=" + (dir() / "full.so").string());
    const Outcome outcome = judge({"submit", "cases.json", write("a.py", "print(8)\n"), "--no-explain"});
    EXPECT_EQ(outcome.status, 3);
    EXPECT_TRUE(contains(outcome.out, "is full")) << outcome.out << outcome.err;
    EXPECT_EQ(judge({"submit", "cases.json", write("b.py", "print(7)\n")}).status, 0);
}

TEST_F(MachineFault, AProgramThatSomethingElseKillsGetsNoVerdict) {
    // The kernel sends this signal, as it does when memory runs out.
    write("a.c",
          "#include <signal.h>\n#include <time.h>\n#include <unistd.h>\nint main() { timer_t timer;\n"
          "timer_create(CLOCK_MONOTONIC, &(struct sigevent){.sigev_notify = SIGEV_SIGNAL, .sigev_signo = 9}, &timer);\n"
          "timer_settime(timer, 0, &(struct itimerspec){{0, 0}, {0, 1000}}, 0); sleep(10); }");
    const Outcome outcome = judge({"submit", "cases.json", "a.c", "--no-explain"});
    EXPECT_EQ(outcome.status, 3);
    EXPECT_TRUE(contains(outcome.out, "something else killed")) << outcome.out << outcome.err;
    write("b.c", "#include <signal.h>\nint main() { raise(SIGKILL); }");
    EXPECT_TRUE(contains(judge({"submit", "cases.json", "b.c", "--no-explain"}).out, "RE runtime error"));
}

TEST_F(MachineFault, WhatAKilledJudgeUnpackedIsRemovedByTheNextAndNothingElseIs) {
    const fs::path temporary = write("tmp/judge-notes/mine", "kept").parent_path().parent_path();
    env.push_back("TMPDIR=" + temporary.string());
    write("data/1.in", "\n");
    write("data/1.out", "7\n");
    ASSERT_EQ(Process({"zip", "-qr", "data.zip", "data"}, dir(), env).wait().status, 0);
    write("slow.py", "import time\ntime.sleep(30)\n");
    write("quick.py", "print(7)\n");
    const auto has_answers = [&] {
        return contains(Process({"find", temporary, "-name", "1.out"}, dir(), env).wait().out, "1.out");
    };
    Process slow = start_judge({"submit", "data.zip", "slow.py", "--time-limit", "60000"});
    ASSERT_TRUE(eventually(has_answers));
    EXPECT_EQ(judge({"submit", "cases.json", "quick.py"}).status, 0);
    EXPECT_TRUE(has_answers()) << "a running judge keeps its files";
    slow.signal(SIGKILL);
    slow.wait();
    EXPECT_TRUE(has_answers());
    EXPECT_EQ(judge({"submit", "cases.json", "quick.py"}).status, 0);
    EXPECT_FALSE(has_answers());
    EXPECT_TRUE(fs::exists(temporary / "judge-notes/mine"));
}

}  // namespace
}  // namespace judge::testing
