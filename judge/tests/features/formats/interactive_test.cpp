#include "tests/features/formats/fixture.hpp"

namespace judge::testing {
namespace {

// Every program here ends by itself, through an alarm.
constexpr const char* kDialoguePrelude = R"(import os, signal, sys, time
signal.alarm(120)
def say(text): print(text, flush=True)
def hear(): return sys.stdin.readline().strip()
def spin():
    while True: pass
)";
constexpr const char* kAsksOnce = "say(open(sys.argv[1]).read().strip())\nsys.exit(RIGHT if hear() == '5' else WRONG)";
constexpr const char* kReplies = "say(sum(map(int, hear().split())))\n";

class Interactive : public ImportTest, public ::testing::WithParamInterface<std::string> {
protected:
    Interactive() { tree("cases", {{"1.in", "2 3\n"}}); }

    Outcome talk(const std::string& interactor, const std::string& program, const Words& flags) const {
        const std::string codes = GetParam() == "icpc" ? "RIGHT, WRONG = 42, 43\n" : "RIGHT, WRONG = 0, 1\n";
        write("jury.py", kDialoguePrelude + codes + interactor);
        write("program.py", kDialoguePrelude + program);
        Words args = {"submit", "cases", "program.py", "--no-explain", "--interactor", "jury.py", "--convention"};
        args.push_back(GetParam());
        args.insert(args.end(), flags.begin(), flags.end());
        return judge(args);
    }
    std::string outcome(const std::string& interactor, const std::string& program, int time_ms = 5000) const {
        const Words flags = {"--json", "--time-limit", std::to_string(time_ms), "--memory-limit", "64"};
        return talk(interactor, program, flags).json().at("verdict").text();
    }
};

TEST_P(Interactive, RightIsAcceptedAndWrongShowsTheTranscript) {
    EXPECT_EQ(outcome(kAsksOnce, kReplies), "AC");
    const Outcome wrong = talk(kAsksOnce, "hear()\nsay('6\\x1b')", {"--json"});
    EXPECT_EQ(wrong.json().at("verdict").text(), "WA");
    EXPECT_EQ(wrong.json().at("cases").items().at(0).at("transcript").text(), "interactor: 2 3\nsubmission: 6\x1b\n");
    EXPECT_HAS(talk(kAsksOnce, "hear()\nsay('6\\x1b')", {}).out, "submission: 6\\x1b");
}

TEST_P(Interactive, InteractorThatRejectsFirstDecides) {
    EXPECT_EQ(outcome(kAsksOnce, "say(6)\nsys.stdin.read()\nos.abort()"), "WA");
    EXPECT_EQ(outcome(kAsksOnce, "say(6)\nspin()"), "WA");
    EXPECT_EQ(outcome(kAsksOnce, "while True: say(6)"), "WA");
}

TEST_P(Interactive, InteractorThatFailsFirstIsTheJurysFault) {
    EXPECT_EQ(outcome("os.abort()", "int(hear())"), "JE");
    EXPECT_EQ(outcome("sys.exit(3)", "spin()"), "JE");
    EXPECT_EQ(outcome("print(undefined)", "int(hear())"), "JE");
    EXPECT_EQ(outcome("hear()\nos.abort()", "pass"), "JE");
}

INSTANTIATE_TEST_SUITE_P(, Interactive, ::testing::Values("testlib", "icpc"),
                         [](const auto& convention) { return convention.param; });

// These do not depend on the convention.
using InteractiveOnce = Interactive;

TEST_P(InteractiveOnce, ProgramThatFailsFirstDecides) {
    EXPECT_EQ(outcome(kAsksOnce, "sys.exit(3)"), "RE");
    EXPECT_EQ(outcome(kAsksOnce, "spin()", 200), "TLE");
    EXPECT_EQ(outcome(kAsksOnce, "held = b'x' * (200 << 20)"), "MLE");
    EXPECT_EQ(outcome("hear()\nos.abort()", "os.abort()"), "RE");
    EXPECT_EQ(outcome("spin()", "sys.exit(3)"), "RE");
    EXPECT_EQ(outcome(kAsksOnce, "pass"), "WA");
}

TEST_P(InteractiveOnce, AcceptedProgramMustStillEndWell) {
    EXPECT_EQ(outcome(kAsksOnce, kReplies + std::string("sys.stdin.read()")), "AC");
    EXPECT_EQ(outcome(kAsksOnce, kReplies + std::string("sys.stdin.read()\nsys.exit(3)")), "RE");
    EXPECT_EQ(outcome(kAsksOnce, kReplies + std::string("spin()"), 200), "TLE");
}

TEST_P(InteractiveOnce, ForgottenFlushIsTheProgramsFault) {
    const Outcome stuck = talk(kAsksOnce, "hear()\nsys.stdout.buffer.write(b'5\\n')\nhear()", {"--time-limit", "200"});
    EXPECT_EQ(stuck.status, 1);
    EXPECT_HAS(stuck.out, "TLE");
    EXPECT_HAS(stuck.out, "flush");
}

TEST_P(InteractiveOnce, LongDialoguesNeitherBlockNorGrow) {
    EXPECT_EQ(
        outcome("say('x' * 500000)\nsys.exit(RIGHT if len(hear()) == 500000 else WRONG)", "say('y' * 500000)\nhear()"),
        "AC");
    EXPECT_EQ(outcome("for _ in range(64): say('x' * 65536)\nsys.exit(WRONG if hear() else RIGHT)", "pass"), "AC");
    const Outcome flood = talk("while sys.stdin.buffer.read(1 << 20): pass\nsys.exit(WRONG)",
                               "for _ in range(100): say('y' * (1 << 20))", {"--json", "--time-limit", "20000"});
    EXPECT_EQ(flood.json().at("verdict").text(), "OLE");
    EXPECT_LT(flood.out.size(), 20'000);
}

TEST_P(InteractiveOnce, AnInteractorMayCloseItsOutputAndListenOn) {
    const std::string closes = "say('2 3')\nos.close(1)\nos._exit(RIGHT if hear() == '5' else WRONG)";
    EXPECT_EQ(outcome(closes, "say(sum(map(int, sys.stdin.read().split())))"), "AC");
    EXPECT_EQ(outcome(kAsksOnce, "os.close(1)\ntime.sleep(0.2)\nos.abort()"), "RE");
}

TEST_P(InteractiveOnce, AProgramThatNeverListensIsAtFault) {
    const std::string answers = "hear()\nsay('x' * (2 << 20))\ntime.sleep(100)";
    EXPECT_EQ(outcome(answers, "say(1)\ntime.sleep(100)", 200), "TLE");
}

TEST_P(InteractiveOnce, BriskDialogueMayOutlastTheWallClock) {
    const std::string asks = "for _ in range(1500):\n    time.sleep(0.002)\n    say(1)\n    hear()\nsys.exit(RIGHT)";
    EXPECT_EQ(outcome(asks, "for _ in range(1500): say(hear())", 400), "AC");
}

TEST_P(InteractiveOnce, InteractorThatHangsIsTheJurysFault) {
    EXPECT_EQ(outcome("time.sleep(100)", "pass", 200), "JE");
    EXPECT_EQ(outcome("time.sleep(100)", "hear()", 200), "JE");
}

TEST_P(InteractiveOnce, TestlibCheckerReadsWhatTheInteractorWrote) {
    const std::string records = "say('2 3')\nopen(sys.argv[2], 'w').write(hear() + '\\n')";
    write("check.py", "import sys\nsys.exit(open(sys.argv[2]).read() != '5\\n')");
    EXPECT_EQ(talk(records, kReplies, {"--checker", "check.py"}).status, 0);
    EXPECT_EQ(talk(records, "say(6)", {"--checker", "check.py"}).status, 1);
}

INSTANTIATE_TEST_SUITE_P(, InteractiveOnce, ::testing::Values("testlib"),
                         [](const auto& convention) { return convention.param; });

}  // namespace
}  // namespace judge::testing
