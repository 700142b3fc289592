// Problems that would give a wrong verdict or mark in silence if the judge took them at their word.

#include <nlohmann/json.hpp>

#include "tests/features/formats/fixture.hpp"

namespace judge::testing {
namespace {

const Files kSums = {{"1.in", "2 3\n"}, {"1.out", "5\n"}, {"2.in", "2 2\n"}, {"2.out", "4\n"}};

class Trust : public ImportTest {
protected:
    Trust() { tree("sums", kSums); }

    // The verdict and the first case's message under a checker in Python.
    std::string ruling(const std::string& checker, const std::string& flag = "--checker") const {
        write("check.py", "import sys\n" + checker);
        const JsonValue report =
            judge({"submit", "./sums", "adds.py", "--json", "--no-explain", flag, "check.py"}).json();
        return report.at("verdict").text() + ": " + report.at("cases").items().at(0).at("message").text();
    }
    // A kit in the current folder with the problem p, whose answer is its input.
    void kit(const std::string& fields, const std::string& cases) const {
        tree(".", {{"problems/p/problem.json", R"({"references": [{"file": "s.py"}], )" + fields + "}"},
                   {"solutions/p/s.py", "print(input())"},
                   {"testdata/p.json", R"({"cases": [)" + cases + "]}"}});
    }
};

TEST_F(Trust, ACheckerThatOnlyPrintsItsVerdictGivesNoAc) {
    const std::string printed = ruling("print(float(open(sys.argv[2]).read() == open(sys.argv[3]).read()))");
    EXPECT_HAS(printed, "JE: the checker accepts garbage");
    EXPECT_HAS(printed, "42 and 43");
    EXPECT_HAS(ruling("print(int(open(sys.argv[2]).read()) == 5)"), "JE: the checker accepts garbage")
        << "crashes on text";
    EXPECT_HAS(ruling("# judgemessage\nsys.exit(42)"), "JE: the checker accepts garbage");
    EXPECT_HAS(
        ruling("print(open(sys.argv[1]).read(), flush=True)\nprint(input() == '5', file=sys.stderr)", "--interactor"),
        "JE: the interactor accepts garbage");
}

TEST_F(Trust, ACheckerMayCrashOnGarbageOrAcceptAnythingOnSomeCases) {
    EXPECT_HAS(ruling("sys.exit(int(open(sys.argv[2]).read()) != int(open(sys.argv[3]).read()))"), "AC");
    EXPECT_HAS(ruling("sys.exit(open(sys.argv[3]).read() == '4\\n' != open(sys.argv[2]).read())"), "AC");
}

TEST_F(Trust, AFaultOfTheCheckerAfterARejectionIsStillJe) {
    write("check.py", "import sys\nsys.exit(1 if open(sys.argv[3]).read() == '5\\n' else 3)");
    EXPECT_EQ(verdict("./sums", "adds.py", {"--checker", "check.py", "--all-cases"}), "JE");
}

TEST_F(Trust, AHugeToleranceIsNamed) {
    EXPECT_HAS(judge({"submit", "./sums", "adds.py", "--tolerance", "1e6"}).err, "tolerance of 1e+06");
    EXPECT_FALSE(contains(judge({"submit", "./sums", "adds.py", "--tolerance", "1e-2"}).err, "tolerance"));
    tree("loose", with(beneath("data/secret/", kSums),
                       {{".timelimit", "5"},
                        {"data/secret/testdata.yaml", "output_validator_flags: float_absolute_tolerance 1e9"}}));
    EXPECT_HAS(judge({"import", "./loose"}).err, "absolute tolerance of 1e+09");
}

TEST_F(Trust, ACaseOutsideEveryGroupIsRefused) {
    const std::string groups = R"("groups": [{"name": "large", "points": 100}])";
    const std::string sound =
        R"({"group": "samples", "input": "0", "output": "0"}, {"group": "large", "input": "1", "output": "1"})";
    kit(groups, sound);
    EXPECT_EQ(judge({"verify"}).status, 0);
    kit(groups, sound + R"(, {"input": "2", "output": "2"})");
    EXPECT_HAS(judge({"verify"}).out, "\"case-3\" is in no group");
    kit(groups, sound + R"(, {"group": "lrage", "input": "2", "output": "2"})");
    const Outcome submitted = judge({"submit", "p", "solutions/p/s.py"});
    EXPECT_EQ(submitted.status, 2);
    EXPECT_HAS(submitted.err, "undeclared group \"lrage\"");
    write("class/a/p.py", "print(input())");
    const Outcome graded = judge({"grade", "class", "--points", "-"});
    EXPECT_EQ(graded.status, 2);
    EXPECT_EQ(graded.out, "");
}

TEST_F(Trust, AProblemWithoutADeclaredTitleTakesItsStatements) {
    kit(R"("order": 1)", R"({"input": "1", "output": "1"})");
    write("problems/p/statement.md", "\xEF\xBB\xBF# Say It Again\r\n\r\nText.\r\n");
    EXPECT_HAS(judge({"list"}).out, "Say It Again");
    kit(R"("title": "Declared")", R"({"input": "1", "output": "1"})");
    EXPECT_HAS(judge({"list"}).out, "Declared");
}

TEST_F(Trust, EveryCommandFindsTheKitInTheCurrentFolder) {
    kit(R"("title": "Echo")", R"({"input": "1", "output": "1"})");
    EXPECT_EQ(judge({"verify", "--shard", "1/14", "--json"}).json().at("all_problems").texts(), Words({"p"}));
    EXPECT_HAS(judge({"list"}).out, "Echo");
    tree("class", {{"s1/p.py", "print(1)"}, {"s1/count-occurrences.py", "print(-1)"}});
    EXPECT_EQ(judge({"submit", "class/s1/p.py"}).status, 0);
    EXPECT_HAS(judge({"submit", "class/s1/count-occurrences.py", "--no-explain"}).out, "WA");
    write("testdata/count-occurrences.json", R"({"cases": [{"input": "", "output": "-1"}]})");
    EXPECT_HAS(judge({"show", "count-occurrences"}).err, "using the shipped count-occurrences");
}

TEST_F(Trust, VerifyChecksTheStatedShape) {
    kit(R"("shape": "n:1..9")", R"({"name": "b", "input": "9\n", "output": "9"})");
    EXPECT_EQ(judge({"verify"}).status, 0);
    kit(R"("shape": "n:1..9")", R"({"name": "b", "input": "200\n", "output": "200"})");
    EXPECT_HAS(judge({"verify"}).out, "case b: the input does not have the stated shape: line 1");
    kit(R"("shape": "n:1..")", R"({"input": "9\n", "output": "9"})");
    EXPECT_EQ(judge({"verify"}).status, 1);
}

TEST_F(Trust, UpdateWritesNothingUnlessTheReferencesPass) {
    kit(R"("generator": "g.py")", R"({"input": "1", "output": "1"}, {"generator": ["7"]}, {"input": "3"})");
    tree(".", {{"problems/p/g.py", "print(7)"}, {"solutions/p/s.py", "print(0)"}});
    const std::string before = read_file(dir() / "testdata/p.json", kMegabyte);
    const Outcome refused = judge({"verify", "--update"});
    EXPECT_EQ(refused.status, 1);
    EXPECT_HAS(refused.err, "not updated");
    EXPECT_EQ(read_file(dir() / "testdata/p.json", kMegabyte), before);
}

TEST_F(Trust, ACopyKeepsEveryRule) {
    const Json rules = Json::parse(R"({"shape": "n:1..9", "time_limit_ms": 700, "input_file": "in.txt",
        "checker": {"kind": "float", "absolute": 0.001, "relative": 0.0, "match_spacing": true}})");
    Json file = rules;
    file["cases"] =
        Json::parse(R"([{"name": "a", "input": "1\n", "output": "1\n", "checker": "lines", "checker_args": ["x"],
        "points": 2.0, "sample": true, "note": "n"}])");
    write("whole.json", file.dump());
    ASSERT_EQ(judge({"import", "whole.json"}).status, 0);
    const Json manifest = JsonValue::load(dir() / "problems/whole/problem.json").raw();
    for (const auto& rule : rules.items()) EXPECT_EQ(manifest.at(rule.key()), rule.value());
    EXPECT_EQ(JsonValue::load(dir() / "testdata/whole.json").at("cases").raw(), file["cases"]);
}

TEST_F(Trust, AKeptCaseIsCheckedLikeTheCaseThatItCameFrom) {
    write("p.json", R"({"cases": [{"input": "1", "output": "1.04", "checker": {"kind": "float", "absolute": 0.1}},
                                  {"input": "2", "output": "2"}]})");
    write("strict.json", R"({"cases": [{"input": "4\n", "output": "4.04\n"}]})");
    write("echo.py", "print(input())");
    ASSERT_EQ(judge({"case", "add", "p.json", "--answer", "3.04"}, "3\n").status, 0);
    EXPECT_EQ(verdict("p.json", "echo.py"), "AC");
    ASSERT_EQ(judge({"case", "add", "p.json", "--from", "strict.json"}).status, 0);
    EXPECT_EQ(verdict("p.json", "echo.py"), "WA");
    EXPECT_EQ(verdict("p.json", "echo.py", {"--tolerance", "0.05"}), "AC");
}

}  // namespace
}  // namespace judge::testing
