#include "tests/features/practice/loop_testing.hpp"

namespace judge::testing {
namespace {

class KeepACase : public LoopTest {
protected:
    KeepACase() {
        write_kit();
        write("sum.json", kSumCases);
        write("right.py", kRightSum);
        write("unsigned.py", kUnsignedSum);
    }

    Outcome in_kit(std::vector<std::string> args, const std::string& input = "") const {
        args.insert(args.end(), {"--root", "kit"});
        return judge(args, input);
    }
};

TEST_F(KeepACase, WhatAKilledJudgeLeftIsClearedOrUsed) {
    const fs::path draft = write(".kept/sum.json/.judge-0123456789abcdef", "-3 -");
    write(".kept/sum.json/mine.ans", "-7\n");
    ASSERT_TRUE(ended(0, judge({"case", "add", "sum.json", "--answer", "-7", "--name", "mine"}, "-3 -4\n"), "mine"));
    EXPECT_FALSE(fs::exists(draft));
}

TEST_F(KeepACase, TheReferenceAnswersAndTheCaseRunsFirstOutsideTheKit) {
    const auto kit_files = [&] { return std::distance(fs::recursive_directory_iterator(dir() / "kit"), {}); };
    const auto before = kit_files();
    ASSERT_TRUE(ended(0, in_kit({"submit", "two-sum", "unsigned.py"})));
    ASSERT_TRUE(ended(0, in_kit({"case", "add", "two-sum"}, "-3 4"), R"(answer "1\n")"));
    EXPECT_EQ(kit_files(), before);

    const JsonValue report = in_kit({"submit", "two-sum", "unsigned.py", "--json", "--no-explain"}).json();
    EXPECT_EQ(report.at("verdict").text(), "WA");
    EXPECT_EQ(report.at("cases").items().at(0).at("name").text(), "kept-1");
    EXPECT_TRUE(ended(0, in_kit({"submit", "two-sum", "right.py"})));
    EXPECT_TRUE(ended(0, in_kit({"submit", "two-sum", "unsigned.py", "--no-kept"})));

    EXPECT_TRUE(ended(0, in_kit({"case", "list", "two-sum"}), R"(kept-1: input "-3 4\n")"));
    ASSERT_TRUE(ended(0, in_kit({"case", "remove", "two-sum", "kept-1"})));
    EXPECT_TRUE(ended(0, in_kit({"submit", "two-sum", "unsigned.py"})));
}

TEST_F(KeepACase, AFailingKeptCaseDecidesTheVerdictButCostsNoPoints) {
    write("groups.json", R"({"groups": [{"name": "small", "points": 40}, {"name": "large", "points": 60}], "cases": [
        {"group": "small", "input": "1 2", "output": "3"}, {"group": "large", "input": "-1 2", "output": "1"}]})");
    write("plain.json", R"({"cases": [{"input": "1 2", "output": "3"}]})");
    write("failed.json", R"({"cases": [{"input": "-1 2", "output": "1"}]})");
    for (const auto& [cases, score] : {std::pair{"groups.json", 40}, {"plain.json", 100}, {"failed.json", 0}}) {
        ASSERT_TRUE(ended(0, judge({"case", "add", cases, "--answer", "-7"}, "-3 -4\n")));
        const JsonValue report = judge({"submit", cases, "unsigned.py", "--json", "--no-explain"}).json();
        EXPECT_EQ(report.at("verdict").text(), "WA") << cases;
        EXPECT_EQ(report.at("score").number(0, 100), score) << cases;
    }
}

TEST_F(KeepACase, AnInvalidInputOrAWrongAnswerNeedsForce) {
    EXPECT_TRUE(ended(2, in_kit({"case", "add", "two-sum"}, "1 2 3\n"), "two numbers are needed"));
    EXPECT_TRUE(ended(2, in_kit({"case", "add", "two-sum", "--answer", "5"}, "2 2\n"), "disagrees"));
    EXPECT_TRUE(ended(0, in_kit({"case", "list", "two-sum"}), "no kept cases"));
    EXPECT_TRUE(ended(0, in_kit({"case", "add", "two-sum", "--force"}, "1 2 3\n"), R"(answer "6\n")"));
}

TEST_F(KeepACase, WithoutAReferenceTheAnswerIsGivenOrComputed) {
    EXPECT_TRUE(ended(2, judge({"case", "add", "sum.json"}, "5 5\n"), "--reference"));
    EXPECT_TRUE(ended(0, judge({"case", "add", "sum.json", "--brute", "right.py"}, "5 -6\n"), R"(answer "-1\n")"));
    write("in.txt",
          "\xEF\xBB\xBF"
          "7 8\r\n");
    write("out.txt", std::string("\xFF\xFE"
                                 "1\0"
                                 "5\0",
                                 6));
    EXPECT_TRUE(ended(0,
                      judge({"case", "add", "sum.json", "in.txt", "--answer-file", "out.txt", "--name", "from files"}),
                      R"(input "7 8\n", answer "15\n")"));
    EXPECT_EQ(judge({"submit", "sum.json", "right.py", "--json"}).json().at("passed").text(), "3");
    EXPECT_EQ(text_of("sum.json"), kSumCases);
}

TEST_F(KeepACase, ABrokenBruteForceKeepsNothing) {
    write("broken.py", "raise SystemExit(4)\n");
    EXPECT_TRUE(ended(2, judge({"case", "add", "sum.json", "--brute", "broken.py"}, "5 5\n"), "exit code 4"));
    EXPECT_TRUE(ended(0, judge({"case", "list", "sum.json"}), "no kept cases"));
}

TEST_F(KeepACase, QuotesAndBackslashesNeedNoEscaping) {
    write("echo.json", R"({"checker": "exact", "cases": [{"input": "a\n", "output": "a\n"}]})");
    write("echo.py", "print(input())\n");
    const std::string line = " \"\\n\" \\ \t\xC3\xA9";
    ASSERT_TRUE(ended(0, judge({"case", "add", "echo.json", "--answer", line}, line)));
    EXPECT_EQ(judge({"submit", "echo.json", "echo.py", "--json"}).json().at("passed").text(), "2");
}

TEST_F(KeepACase, RepeatsAndBadNamesAreCaught) {
    ASSERT_TRUE(ended(0, judge({"case", "add", "sum.json", "--answer", "4"}, "2 2\n")));
    EXPECT_TRUE(ended(0, judge({"case", "add", "sum.json", "--answer", "4"}, "2 2\n"), "Already kept"));
    EXPECT_TRUE(ended(2, judge({"case", "add", "sum.json", "--answer", "5"}, "2 2\n"), "another answer"));
    for (const char* name : {"../outside", "small", "kept-1"}) {
        EXPECT_TRUE(ended(2, judge({"case", "add", "sum.json", "--answer", "6", "--name", name}, "3 3\n"), name));
    }
}

TEST_F(KeepACase, AFolderOfCasesKeepsThemToo) {
    write("oj/test/1.in", "1 2\n");
    write("oj/test/1.out", "3\n");
    write("oj/main.py", kRightSum);
    ASSERT_TRUE(ended(0, judge({"case", "add", "oj/main.py", "--answer", "0"}, "-1 1\n")));
    EXPECT_EQ(judge({"submit", "oj/test/", "right.py", "--json"}).json().at("passed").text(), "2");
}

TEST_F(KeepACase, ALinkAmongDownloadedKeptCasesIsNotFollowed) {
    write("private.txt", "private words\n");
    write("download/cases.json", kSumCases);
    write("download/.kept/cases.json/1.ans", "0\n");
    fs::create_symlink(dir() / "private.txt", dir() / "download/.kept/cases.json/1.in");
    EXPECT_TRUE(ended(2, judge({"submit", "download/cases.json", "right.py"}), "leads outside"));
}

TEST_F(KeepACase, OtherCasesAreReplayedUnderTheProblemsCheckerAndThenKept) {
    write(
        "loose.json",
        R"({"checker": {"kind": "float", "absolute": 0.5}, "memory_limit_mb": 99, "cases": [{"input": "1 2", "output": "3"}]})");
    write("saved.json", R"({"cases": [{"name": "found", "input": "-1 2\n", "output": "1.25\n"}]})");
    const Outcome replay = judge({"submit", "loose.json", "right.py", "--cases", "saved.json", "--json"});
    ASSERT_TRUE(ended(0, replay));
    EXPECT_EQ(replay.json().at("total").text(), "1");
    EXPECT_EQ(replay.json().at("memory_limit_mb").text(), "99");
    ASSERT_TRUE(ended(0, judge({"case", "add", "loose.json", "--from", "saved.json"})));
    EXPECT_TRUE(ended(1, judge({"submit", "loose.json", "unsigned.py"}), "kept-1"));
}

}  // namespace
}  // namespace judge::testing
