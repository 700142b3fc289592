#include "tests/features/explain/explaining.hpp"

namespace judge::testing {
namespace {

using WrongAnswer = Explaining;

TEST_F(WrongAnswer, IsShrunkToTheSmallestInputAndCanBeReplayedAndKept) {
    const JsonValue found = why(without_overlaps(), "WA", "it's mine.c");
    EXPECT_EQ(field(found, "kind"), "counterexample");
    EXPECT_EQ(field(found, "input"), "aaa\naa\n");
    EXPECT_EQ(field(found, "expected"), "2\n");
    EXPECT_EQ(field(found, "output"), "1\n");
    EXPECT_FALSE(found.find("fault"));

    const Outcome replay = shell(field(found, "replay") + " --json --no-explain");
    EXPECT_EQ(replay.status, 1) << replay.err;
    EXPECT_EQ(field(replay.json(), "total"), "1");
    EXPECT_TRUE(contains(replay.out, "expected 2, found 1")) << replay.out;

    const Outcome kept = shell(field(found, "keep"));
    EXPECT_EQ(kept.status, 0) << kept.err;
    EXPECT_EQ(field(judge(command("submit", "it's mine.c", {"--json", "--no-explain"})).json(), "total"), "4");
}

TEST_F(WrongAnswer, FollowsTheVerdictInTheText) {
    write("a.c", without_overlaps());
    const std::string plain = judge(command("submit", "a.c", {"--no-explain"})).out;
    const std::string text = judge(command("submit", "a.c")).out;
    EXPECT_FALSE(contains(plain, "Why:"));
    EXPECT_TRUE(contains(text, "\n" + split(plain, '\n').back().substr(0, 8))) << text;
    EXPECT_TRUE(contains(text, "input     aaa\n               aa\n     expected  2\n     found     1\n")) << text;
    EXPECT_TRUE(contains(text, "Keep: "));
    EXPECT_FALSE(contains(text, "Replay: "));
    EXPECT_TRUE(contains(judge(command("submit", "a.c", {"--verbose"})).out, "Replay: "));
}

TEST_F(WrongAnswer, ThatNeedsSizeIsDescribedAndSaved) {
    const JsonValue found = why(changed("int count", "unsigned short count"), "WA");
    EXPECT_EQ(field(found, "extent"), "needs-size");
    EXPECT_EQ(field(found, "input_description"), "\"a\" x 65536\n\"a\"");
    EXPECT_EQ(read_file(field(found, "input_file"), kMegabyte), std::string(65536, 'a') + "\na\n");
    EXPECT_EQ(shell(field(found, "replay") + " --no-explain").status, 1);
}

TEST_F(WrongAnswer, NamesUndefinedBehaviour) {
    const JsonValue found = why(doing("static int seen[4]; count = n > 3 ? 1 + !!seen[n % 5] * 2 : 0;"), "WA");
    EXPECT_EQ(field(found, "kind"), "counterexample");
    EXPECT_EQ(found.at("fault").at("line").integer(0, 99), kLineOfStatements);
    EXPECT_TRUE(contains(field(found.at("fault"), "cause"), "out of range"));
}

TEST_F(WrongAnswer, NamesATableThatWasNeverSet) {
    const JsonValue found = why(doing("volatile char* unset = malloc(9); count = 1 + unset[0];"), "WA");
    EXPECT_TRUE(contains(field(found.at("fault"), "cause"), "never set"));
}

TEST_F(WrongAnswer, OfAProgramThatIsNotDeterministicIsNotExplained) {
    const JsonValue found = why("import os\nprint(int.from_bytes(os.urandom(8), 'big'))\n", "WA", "a.py");
    EXPECT_EQ(field(found, "kind"), "none");
    EXPECT_TRUE(contains(field(found, "reason"), "not deterministic"));
}

TEST_F(WrongAnswer, WithoutAReferenceGetsTheFirstDifference) {
    write("cases.json", R"({"cases": [{"input": "aaaa\naa\n", "output": "3\n"}]})");
    write("a.c", without_overlaps());
    const JsonValue found =
        explanation_of(judge({"submit", "cases.json", "a.c", "--json", "--explain-seconds=60"}), "WA");
    EXPECT_EQ(field(found, "input"), "aaaa\naa\n");
    EXPECT_EQ(field(found, "extent"), "as-found");
    EXPECT_TRUE(contains(field(found, "message"), "expected 3, found 2"));
}

TEST_F(WrongAnswer, TooMuchOutputWithoutAReferenceMentionsNone) {
    write("cases.json", R"({"output_limit_mb": 1, "cases": [{"input": "1\n", "output": "1\n"}]})");
    write("a.c", "#include <stdio.h>\nint main() { for (int i = 0; i < 300000; ++i) puts(\"1234\"); }");
    const JsonValue found =
        explanation_of(judge({"submit", "cases.json", "a.c", "--json", "--explain-seconds=60"}), "OLE");
    EXPECT_TRUE(found.find("input"));
    EXPECT_FALSE(contains(dump_json(found.raw()), "reference")) << dump_json(found.raw());
}

TEST_F(WrongAnswer, ARowThatDependsOnEarlierRowsIsNotCutOut) {
    write("cases.json", R"({"shape": "t:1..9; {n:1..9}[t]",
                            "cases": [{"input": "4\n1\n2\n3\n4\n", "output": "1\n3\n6\n10\n"}]})");
    write("a.py", "total = 0\nfor _ in range(int(input())):\n    total += int(input())\n    print(total % 6)\n");
    const JsonValue found =
        explanation_of(judge({"submit", "cases.json", "a.py", "--json", "--explain-seconds=60"}), "WA");
    EXPECT_EQ(field(found, "input"), "4\n1\n2\n3\n4\n");
}

TEST_F(WrongAnswer, IsNotSoughtWhenTurnedOffOrAccepted) {
    write("a.c", without_overlaps());
    EXPECT_FALSE(judge(command("submit", "a.c", {"--json", "--no-explain"})).json().find("explanation"));
    EXPECT_FALSE(judge(command("submit", kit() / "solutions/count/kmp.c", {"--json"})).json().find("explanation"));
    EXPECT_EQ(judge(command("submit", "a.c", {"--explain-seconds=soon"})).status, 2);
}

TEST_F(WrongAnswer, SaysWhenTheBudgetFromTheSettingsIsTooSmall) {
    write("a.c", without_overlaps());
    write_file(settings_path(), R"({"explain_seconds": 0.000001})");
    const JsonValue found = explanation_of(judge({"submit", "count", "a.c", "--root", kit(), "--json"}), "WA");
    EXPECT_EQ(field(found, "kind"), "none");
    EXPECT_TRUE(contains(field(found, "reason"), "time ran out"));
    EXPECT_TRUE(found.at("out_of_time").boolean());
    EXPECT_TRUE(contains(judge({"submit", "count", "a.c", "--root", kit()}).out, "--explain-seconds"));
}

// Each run on an input that is no case sleeps for half a second, so five seconds allow ten at most, on any machine.
TEST_F(WrongAnswer, StandsUnfinishedWhenTheDefaultBudgetEnds) {
    write("a.c", doing("if (n != 3 && n != 5000) usleep(500000); count = n > 999;"));
    const JsonValue found = explanation_of(judge({"submit", "count", "a.c", "--root", kit(), "--json"}), "WA");
    EXPECT_EQ(field(found, "kind"), "counterexample");
    EXPECT_EQ(field(found, "extent"), "unfinished");
    EXPECT_TRUE(found.at("out_of_time").boolean());
    EXPECT_GE(found.at("ms").number(0, 1e9), 3000);
    EXPECT_EQ(shell(field(found, "replay") + " --no-explain").status, 1);
}

TEST_F(WrongAnswer, StandsWhenItsInputCannotBeSaved) {
    env.push_back("XDG_DATA_HOME=" + write("not-a-folder", "").string());
    const JsonValue found = why(without_overlaps(), "WA");
    EXPECT_EQ(field(found, "input"), "aaa\naa\n");
    EXPECT_FALSE(found.find("replay"));
}

class Interrupt : public Explaining {
protected:
    // The program names its thread, which the test can see, and waits. It does so only on an input that is none of the
    // three cases, so the signal reaches the search for an explanation. A second job may start any case early.
    Outcome interrupt(const Words& options) const {
        const std::string name = "wait" + std::to_string(getpid());
        write("a.c",
              "#include <sys/prctl.h>\n" + doing("if (n != 3 && n != 5000 && n != 1000000) prctl(PR_SET_NAME, \"" +
                                                 name + "\"), sleep(5); count = n > 3;"));
        Process process = start_judge(command("submit", "a.c", options));
        EXPECT_TRUE(eventually([&] { return shell("cat /proc/[0-9]*/comm | grep -qx " + name).status == 0; }));
        process.signal(SIGINT);
        return process.wait();
    }
};

TEST_F(Interrupt, LeavesTheVerdictPrinted) {
    const Outcome outcome = interrupt({});
    EXPECT_EQ(outcome.status, 128 + SIGINT);
    EXPECT_TRUE(contains(outcome.out, "WA")) << outcome.out;
}

TEST_F(Interrupt, StillPrintsTheJsonReport) {
    const Outcome outcome = interrupt({"--json"});
    EXPECT_EQ(outcome.status, 128 + SIGINT);
    EXPECT_EQ(field(outcome.json(), "verdict"), "WA");
    EXPECT_TRUE(contains(field(outcome.json().at("explanation"), "reason"), "interrupted"));
}

}  // namespace
}  // namespace judge::testing
