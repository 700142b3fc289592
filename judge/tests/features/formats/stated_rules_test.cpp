// The limits that a package or a contest site states hold as they stand, for every language and every command.

#include "tests/features/formats/fixture.hpp"

namespace judge::testing {
namespace {

class StatedRules : public ImportTest {
protected:
    std::string package_with(const std::string& yaml) const {
        return tree("sum", {{"problem.yaml", "problem_format_version: 2025-09\n" + yaml},
                            {".timelimit", "10"},
                            {"data/secret/1.in", "2 3\n"},
                            {"data/secret/1.ans", "5\n"}});
    }
    std::string verdict_of(const std::string& problem, const std::string& source) const {
        return verdict(problem, write("program.py", source));
    }
};

TEST_F(StatedRules, PythonGetsNoExtraTimeFromPolygonOrAContestPage) {
    tree("polygon", {{"problem.xml", R"(<problem><judging><testset name="tests">
<time-limit>4000</time-limit><memory-limit>134217728</memory-limit><test-count>1</test-count>
<input-path-pattern>tests/%d</input-path-pattern><answer-path-pattern>tests/%d.a</answer-path-pattern>
<tests><test/></tests></testset></judging></problem>)"},
                     {"tests/1", "2 3\n"},
                     {"tests/1.a", "5\n"}});
    const std::string tests = R"("tests": [{"input": "2 3\n", "output": "5\n"}]})";
    write("page.json", R"({"name": "Page", "timeLimit": 4000, )" + tests);
    write("unlimited.json", R"({"name": "Unlimited", "timeLimit": 0, )" + tests);
    ASSERT_EQ(judge({"import", "./polygon", "--id", "copy"}).status, 0);
    ASSERT_EQ(judge({"handout", "page.json", "out"}).status, 0);
    const auto limit = [&](const std::string& problem) {
        return judge({"submit", problem, write("a.py", kAdds), "--json"})
            .json()
            .at("time_limit_ms")
            .integer(0, 1'000'000);
    };
    for (const char* problem : {"./polygon", "copy", "page.json", "out/problems/page"})
        EXPECT_EQ(limit(problem), 4000) << problem;
    EXPECT_EQ(limit("unlimited.json"), 5000);
}

TEST_F(StatedRules, TheMemoryLimitIncludesTheRuntime) {
    const std::string sum = package_with("limits: {memory: 40}");
    EXPECT_EQ(verdict_of(sum, kAdds), "AC");
    EXPECT_EQ(verdict_of(sum, std::string("data = b'x' * (45 << 20)\n") + kAdds), "MLE");
}

TEST_F(StatedRules, GarbageIsCollectedBeforeItReachesTheMemoryLimit) {
    NEEDS_LANGUAGE("java");
    write("Main.java", R"(public class Main { public static void main(String[] args) {
        int[][] live = new int[20][];
        for (int i = 0; i < 200; ++i) live[i % 20] = new int[1_500_000];
        System.out.println(5); } })");
    EXPECT_EQ(verdict(package_with("limits: {memory: 256}"), "Main.java"), "AC");
}

TEST_F(StatedRules, FilesAreWrittenOnlyIfThePackageAllowsIt) {
    const std::string writes = std::string("open('notes', 'w').close()\n") + kAdds;
    EXPECT_EQ(verdict_of(package_with("allow_file_writing: true"), writes), "AC");
    EXPECT_EQ(verdict_of(package_with("allow_file_writing: false"), writes), "RE");
    EXPECT_EQ(verdict_of(package_with(""), writes), "RE");
    ASSERT_EQ(judge({"import", "./sum", "--id", "copy"}).status, 0);
    EXPECT_EQ(verdict_of("copy", writes), "RE");
    write("sum/problem.yaml", "name: Legacy");
    EXPECT_EQ(verdict_of("./sum", writes), "AC");
}

TEST_F(StatedRules, TheOutputLimitCoversStderr) {
    const std::string sum = package_with("limits: {output: 1}");
    const auto with_errors = [](const std::string& bytes) {
        return "import sys\nsys.stderr.write('x' * " + bytes + ")\n" + kAdds;
    };
    EXPECT_EQ(verdict_of(sum, with_errors("1048574")), "AC");
    EXPECT_EQ(verdict_of(sum, with_errors("1048575")), "OLE");
}

TEST_F(StatedRules, ASourcePastTheCodeLimitDoesNotCompile) {
    const std::string sum = package_with("limits: {code: 1}");
    const std::string longest = kAdds + std::string(1024 - std::string(kAdds).size(), '#');
    EXPECT_EQ(verdict_of(sum, longest), "AC");
    EXPECT_EQ(verdict_of(sum, longest + '#'), "CE");
}

TEST_F(StatedRules, APackagesPythonRunsAsAStudentsDoes) {
    const std::string sum = package_with("");
    const std::string source = std::string("import sys\nassert sys.implementation.name == 'cpython'\n") + kAdds;
    write("sum/submissions/accepted/a.py", source);
    write("class/a/sum.py", source);
    EXPECT_EQ(judge({"verify", sum}).status, 0);
    EXPECT_HAS(judge({"grade", "class", "--problem", sum, "--csv", "-"}).out, "a,AC");
}

}  // namespace
}  // namespace judge::testing
