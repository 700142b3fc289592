// How a file, its judge.json, its statement and its flags give one problem.

#include "tests/features/practice/loop_testing.hpp"

namespace judge::testing {
namespace {

class Resolving : public LoopTest {
protected:
    // A problem whose stored answer is 0.5, with a program that prints `output`.
    void write_half(const fs::path& folder, const std::string& output = "0.5004") const {
        write(folder / "test/1.in", "1\n");
        write(folder / "test/1.out", "0.5\n");
        write(folder / "a.py", "print('" + output + "')\n");
    }
    JsonValue report(const std::string& file) const { return judge({"submit", file, "--json", "--no-explain"}).json(); }
    std::string verdict_of(const std::string& file) const { return report(file).at("verdict").text(); }
};

constexpr const char* kLooseChecker = R"({"checker": {"kind": "float", "absolute": 0.001}})";

TEST_F(Resolving, TheNearestConfigWinsForEachFieldAndFlagsWinOverIt) {
    write_half("p");
    write("judge.json", R"({"checker": "exact", "memory_limit_mb": 99})");
    write("p/judge.json", kLooseChecker);
    EXPECT_EQ(verdict_of("p/a.py"), "AC");
    EXPECT_EQ(report("p/a.py").at("memory_limit_mb").text(), "99");
    EXPECT_TRUE(ended(1, judge({"submit", "p/a.py", "--checker", "tokens", "--no-explain"}), "WA"));
    write("p/.git/HEAD", "");
    EXPECT_EQ(report("p/a.py").at("memory_limit_mb").text(), "256");
}

TEST_F(Resolving, ACasesFileWinsOnlyForWhatItStates) {
    write("judge.json", R"({"checker": {"kind": "float", "absolute": 0.001}, "memory_limit_mb": 99})");
    write("a.json", R"({"memory_limit_mb": 256, "cases": [{"input": "", "output": "0.5"}]})");
    write("a.py", "print(0.5004)\n");
    EXPECT_EQ(verdict_of("a.py"), "AC");
    EXPECT_EQ(report("a.py").at("memory_limit_mb").text(), "256");
    EXPECT_TRUE(
        ended(0, judge({"submit", "a.py", "--memory-limit", "300", "--save"}), "states its own memory_limit_mb"));
}

TEST_F(Resolving, ABadConfigNamesItsFileAndField) {
    write_half("repo");
    write("outside/x.h", "");
    for (const auto& [text, cause] :
         {std::pair{R"({"time_limit": 5})", "time_limit"},
          {R"({"include_dirs": ["../outside"]})", "outside the repository"},
          {R"({"checker": {"kind": "testlib", "program": "../outside/x.h"}})", "outside the repository"},
          {R"({"languages": {}})", "languages"},
          {R"({"std": "c++1000"})", "std"},
          {R"({"expect": {"a.py": "wrong"}})", "expect"}}) {
        write("repo/judge.json", text);
        const Outcome outcome = judge({"submit", "repo/a.py"});
        EXPECT_TRUE(ended(2, outcome, "repo/judge.json"));
        EXPECT_TRUE(ended(2, outcome, cause));
    }
}

TEST_F(Resolving, SaveKeepsTheFlagsForLaterCommands) {
    write_half("p");
    write("p/judge.json", R"({"exclude": ["old"]})");
    EXPECT_TRUE(ended(2, judge({"submit", "p/a.py", "--save"}), "nothing to store"));
    EXPECT_TRUE(
        ended(0, judge({"submit", "p/a.py", "--tolerance", "1e-3", "--time-limit", "4321", "--save"}), "saved"));
    EXPECT_EQ(verdict_of("p/a.py"), "AC");
    EXPECT_EQ(report("p/a.py").at("time_limit_ms").text(), "4321");
    EXPECT_TRUE(contains(text_of("p/judge.json"), "old"));

    write(".git/HEAD", "");
    write("tools/no.py", "import sys\nsys.exit(1)\n");
    EXPECT_TRUE(ended(1, judge({"submit", "p/a.py", "--checker", "tools/no.py", "--save", "--no-explain"})));
    EXPECT_TRUE(contains(text_of("p/judge.json"), "\"../tools/no.py\""));
    EXPECT_EQ(verdict_of("p/a.py"), "WA");
}

TEST_F(Resolving, TheStatementsRuleIsUsedAndQuotedUnlessACheckerIsDeclared) {
    write_half("real");
    write("real/statement.txt", "Output\nYour answer is accepted if its absolute error is at most 10^{-3}.\n");
    EXPECT_TRUE(ended(0, judge({"submit", "real/a.py"}), "absolute error is at most"));
    write("real/judge.json", R"({"checker": "tokens"})");
    EXPECT_EQ(verdict_of("real/a.py"), "WA");
}

TEST_F(Resolving, AStatementBesideSeveralProblemsHoldsOnlyForTheOneWhoseCaseItShows) {
    for (const std::string name : {"a", "b"}) {
        const std::string input = name == "a" ? "1 2" : "2 4";
        const std::string sample = R"({"input": ")" + input + R"(\n", "output": "0.5\n"})";
        for (const std::string& stem : {"series/" + name + "1", "folders/tests/" + name + "/1"}) {
            write(stem + ".in", input + '\n');
            write(stem + ".out", "0.5\n");
        }
        write("files/" + name + ".json", R"({"cases": [)" + sample + "]}");
        write("cph/.cph/" + name + ".py_0f.prob", R"({"name": "Half", "tests": [)" + sample + "]}");
        for (const fs::path folder : {"series", "folders", "files", "cph"})
            write(folder / (name + ".py"), "print(0.5004)\n");
    }
    for (const fs::path folder : {"series", "folders/tests", "files", "cph"}) {
        write(
            folder / "statement.txt",
            "Your answer is accepted if its absolute error is at most 10^{-3}.\r\nInput\r\n1 2 \r\nOutput\r\n0.5\r\n");
        EXPECT_EQ(verdict_of(*folder.begin() / "a.py"), "AC") << folder;
        EXPECT_TRUE(ended(1, judge({"submit", *folder.begin() / "b.py", "--no-explain"}), "shows no case of this"));
    }
}

TEST_F(Resolving, AStatementHoldsForEachGroupOfItsProblem) {
    for (const char* name : {"p/sample/1.in", "p/sample/1.out", "p/secret/1.in", "p/secret/1.out"})
        write(name, "0.5\n");
    write("p/statement.txt", "Your answer is accepted if its absolute error is at most 10^{-3}.\n");
    write("a.py", "print(0.5004)\n");
    EXPECT_TRUE(ended(0, judge({"submit", "p/secret", "a.py"})));
}

TEST_F(Resolving, WithSeveralAnswersADifferenceIsRefusedAndNotCalledWrong) {
    write_half("any");
    write("any/statement.txt", "Output\nIf there are several answers, print any of them.\n");
    const Outcome outcome = judge({"submit", "any/a.py"});
    EXPECT_TRUE(ended(2, outcome, "a checker is needed"));
    EXPECT_FALSE(contains(outcome.out, "WA"));
    write("any/a.py", "print(0.5)\n");
    EXPECT_EQ(verdict_of("any/a.py"), "AC");
}

TEST_F(Resolving, TheMetadataOfAtcoderToolsGivesTheToleranceAndTheSamples) {
    write("judge.json", R"({"checker": "exact"})");
    write("abc1/A/metadata.json",
          R"({"sample_in_pattern": "in_*.txt", "sample_out_pattern": "out_*.txt", "timeout_ms": 2500,
        "judge": {"judge_type": "decimal", "error_type": "absolute", "diff": 0.001}})");
    for (const char* name : {"in_1.txt", "out_1.txt", "in_own_1.txt", "out_own_1.txt"})
        write(fs::path("abc1/A") / name, "0.5\n");
    write("abc1/A/main.py", "print(0.5004)\n");
    const JsonValue result = report("abc1/A/main.py");
    EXPECT_EQ(result.at("time_limit_ms").text(), "2500");
    EXPECT_EQ(result.at("passed").text(), "2");
    EXPECT_EQ(result.at("problem").text(), "abc1-a");
    write("abc1/A/judge.json", R"({"checker": "tokens"})");
    EXPECT_EQ(verdict_of("abc1/A/main.py"), "WA");
}

TEST_F(Resolving, MetadataWithAnUnknownWayOfCheckingIsRefusedUntilACheckerIsNamed) {
    for (const char* name : {"A/in_1.txt", "A/out_1.txt"}) write(name, "0.5\n");
    write("A/main.py", "print(0.5004)\n");
    for (const std::string method :
         {R"({"judge_type": "other"})", R"({"judge_type": "decimal", "error_type": "Absolute", "diff": 1})"}) {
        write("A/metadata.json", R"({"code_filename": "main.py", "judge": )" + method + "}");
        EXPECT_TRUE(ended(2, judge({"submit", "A/main.py"}), "metadata.json: judge: this way of checking"));
        EXPECT_TRUE(ended(0, judge({"submit", "A/main.py", "--tolerance", "0.001"})));
    }
}

TEST_F(Resolving, AnInputWithoutAnAnswerIsNamed) {
    for (const char* name : {"A_input0.txt", "A_input1.txt"}) write(name, "1 2\n");
    write("A_output0.txt", "3\n");
    write("A.py", kRightSum);
    EXPECT_TRUE(ended(2, judge({"submit", "A.py"}), "no answer file for A_input1.txt"));
}

TEST_F(Resolving, AFolderCalledTestIsNamedAfterTheFoldersAboveIt) {
    write_half("abc300/a");
    EXPECT_EQ(report("abc300/a/a.py").at("problem").text(), "abc300-a");
}

TEST_F(Resolving, TwoSourcesPointToTheTestCommand) {
    write("a.py", "");
    write("b.py", "");
    EXPECT_TRUE(ended(2, judge({"submit", "a.py", "b.py"}), "judge test a.py b.py"));
}

}  // namespace
}  // namespace judge::testing
