// `judge test`.

#include "features/essential/test/repository.hpp"

#include <map>
#include <nlohmann/json.hpp>

#include "features/essential/cases/plain_source.hpp"
#include "tests/features/practice/loop_testing.hpp"

namespace judge::testing {
namespace {

class Repository : public LoopTest {
protected:
    using Table = std::map<std::string, std::string>;

    Repository() { write(".git/HEAD", ""); }

    void write_problem(const fs::path& folder, const std::string& code = kRightSum,
                       const char* name = "main.py") const {
        write(folder / "test/sample-1.in", "-1 2\n");
        write(folder / "test/sample-1.out", "1\n");
        write(folder / name, code);
    }

    // One field of each row in a list of the JSON report, by file.
    static Table column(const Outcome& outcome, const char* field, const char* list = "solutions") {
        Table table;
        for (const JsonValue& row : outcome.json().at(list).items()) {
            const JsonValue value = row.at(field);
            table[row.at("file").text()] = value.is_string() ? value.text() : dump_json(value.raw());
        }
        return table;
    }

    // The problem of each solution, found in process and without judging.
    Table discovered() const {
        ConfigReader configs;
        Table table;
        for (const auto& source : repository::discover({dir()}, {"two-sum"}, shared_workbench().languages(), configs)) {
            if (source.is_solution())
                table[fs::relative(source.file, dir())] = fs::path(source.problem.problem).filename();
        }
        return table;
    }
};

TEST_F(Repository, FindsEachLayoutAndNoHelper) {
    write_kit();
    write_problem("oj", "import shared\nprint(1)\n");
    for (const char* name : {"oj/second try.py", "oj/brute.py", "oj/gen_small.py", "oj/genTests.py", "oj/checker.py",
                             "oj/validator.py", "oj/shared.py", "kit/problems/two-sum/wrong/two-sum.py", "TwoSum.py",
                             "flat/a.py", "flat/b.py", "flat/c.py", "env/two-sum.py", "notes.py"})
        write(name, kRightSum);
    write("oj/tree.py", "LIMIT = int(1e9)\n\ndef depth():\n    print(0)\n");
    write("oj/tree.cpp", "int depth() { return 0; }\n");
    write("env/pyvenv.cfg", "");
    write("flat/a.json", kSumCases);
    write("flat/.cph/.b.py_01.prob", "{}");
    write_problem("empty", "");
    write_problem("walk", kRightSum, "random_walk.py");
    write_problem("unsolved", kRightSum, "gen.py");
    for (const char* name : {"scratch/a.py", "scratch/b.py", "scratch/input.txt", "scratch/output.txt"})
        write(name, kRightSum);
    const Table expected = {
        {"oj/main.py", "test"},    {"oj/second try.py", "test"},   {"kit/solutions/two-sum/sum.py", "two-sum"},
        {"TwoSum.py", "two-sum"},  {"flat/a.py", "a.json"},        {"flat/b.py", ".b.py_01.prob"},
        {"empty/main.py", "test"}, {"walk/random_walk.py", "test"}};
    EXPECT_EQ(discovered(), expected);
}

TEST_F(Repository, InAKitTheReferencesAreJudgedAndALibraryNamedLikeAProblemIsNot) {
    write_kit();
    write("kit/solutions/two-sum/unlisted.py", kUnsignedSum);
    write("lib/two_sum.py", "def two_sum():\n    pass\n");
    EXPECT_EQ(column(judge({"test", "--json", "--root", "kit"}), "verdict"),
              (Table{{"kit/solutions/two-sum/sum.py", "AC"}}));
}

TEST_F(Repository, TheSmallJudgesReaderTakesFoldersSeriesAndJsonFiles) {
    write_problem("a");
    write("a.json", kSumCases);
    write("a.prob", R"({"name": "A", "tests": [{"input": "1 2", "output": "3"}]})");
    for (const char* name : {"a/test", "a/test/sample-1.in", "a.json", "a.prob"}) {
        const Problem problem = formats::load_plain_source(dir() / name, {});
        EXPECT_EQ(problem.cases.size(), 1) << name;
        EXPECT_EQ(problem.origin.path, dir() / name);
    }
}

TEST_F(Repository, ACphFileWithoutTestsIsNoFailure) {
    write_problem("a");
    write("b.py", kRightSum);
    write(".cph/b.py_01.prob", R"({"name": "B", "tests": []})");
    EXPECT_TRUE(ended(0, judge({"test"}), "1 file has no cases"));
}

TEST_F(Repository, TheHelpOpensWithWhatIsUsedMost) {
    EXPECT_TRUE(ended(0, judge({"--help"}), "Every day:\n  submit "));
    const std::string help = judge({"submit", "--help"}).out;
    const std::size_t start = help.find("Common options:");
    ASSERT_LT(start, help.find("  --"));
    EXPECT_EQ(split(help.substr(start, help.find("\n\n", start) - start), '\n').size(), 1 + 6);
}

TEST(ExcludePatterns, FollowGitignore) {
    for (const char* pattern : {"old", "old/", "/old", "old/*", "old/**", "*.py", "a", "**/a/b.py", "old/**/b.py",
                                "old/**/a/b.py", "./old/a/b.py"})
        EXPECT_TRUE(repository::is_excluded_by(pattern, "old/a/b.py")) << pattern;
    for (const char* pattern : {"ol", "/a", "a/b.py", "old/*.py", "*.cpp", ""})
        EXPECT_FALSE(repository::is_excluded_by(pattern, "old/a/b.py")) << pattern;
}

TEST_F(Repository, ReportsFailuresAndCountsTheOtherFiles) {
    write_problem("a");
    write_problem("b", kUnsignedSum);
    write("notes.py", "");
    const Outcome outcome = judge({"test", "--fresh", "--junit", "out.xml"});
    EXPECT_TRUE(ended(1, outcome, "WA   b/main.py   sample-1: "));
    EXPECT_TRUE(ended(1, outcome, "2 solutions: 1 passed, 1 failed. 1 file has no cases.\n"));
    EXPECT_TRUE(contains(text_of("out.xml"), "name=\"a/main.py\""));
    EXPECT_TRUE(ended(1, judge({"test", "--verbose"}), "notes.py   no cases were found for it"));
    EXPECT_EQ(column(judge({"test", "--json", "--shard", "2/2"}), "problem"), (Table{{"b/main.py", "b/test"}}));
    EXPECT_TRUE(ended(0, judge({"test", "a", "a/main.py"}), "1 solution: "));
    EXPECT_TRUE(ended(2, judge({"test", "notes.py"}), "nothing was judged"));
}

TEST_F(Repository, UpdateRecordsFailuresSoThatOnlyNewOnesFail) {
    write_problem("a", kUnsignedSum);
    write_problem("b", kUnsignedSum);
    write("judge.json", R"({"expect": {"gone.py": "RE"}})");
    EXPECT_EQ(judge({"test", "--update"}).status, 0);
    EXPECT_EQ(dump_json(JsonValue::load(dir() / "judge.json").raw()),
              R"({"expect":{"a/main.py":"WA","b/main.py":"WA"}})");
    EXPECT_TRUE(ended(0, judge({"test"}), "2 known failures"));
    write("a/main.py", "raise SystemExit(1)\n");
    EXPECT_TRUE(ended(1, judge({"test"}), "judge.json expects WA"));
    write("a/main.py", kRightSum);
    EXPECT_TRUE(ended(0, judge({"test", "a", "--update"}), "1 passed"));
    EXPECT_EQ(dump_json(JsonValue::load(dir() / "judge.json").raw()), R"({"expect":{"b/main.py":"WA"}})");
}

TEST_F(Repository, ThousandsOfKnownFailuresCanBeRead) {
    write_problem("a");
    std::string entries = R"("x.py": "WA")";
    for (int i = 0; i < 5000; ++i) entries += ", \"" + std::to_string(i) + ".py\": \"WA\"";
    write("judge.json", "{\"expect\": {" + entries + "}}");
    EXPECT_EQ(judge({"test"}).status, 0);
}

TEST_F(Repository, JudgesOnlyWhatChangedEvenInAnotherCheckout) {
    const std::string own = "// " + dir().filename().string() + '\n';  // the tests share one cache
    write("one/judge.json", "{}");
    write("one/lib/answer.h", "#define ANSWER \"1\"\n");
    write_problem("one/c", own + "#include <stdio.h>\n#include \"../lib/answer.h\"\nint main() { puts(ANSWER); }\n",
                  "main.c");
    write_problem("one/py", '#' + own + kRightSum);
    const auto reused = [&](const char* flag = "--jobs=2") {
        std::string flags;
        for (const auto& [file, value] : column(judge({"test", "--json", flag}), "reused")) flags += value[0];
        return flags;
    };
    EXPECT_EQ(reused(), "ff");
    fs::rename(dir() / "one", dir() / "two");
    EXPECT_EQ(reused(), "tt");
    EXPECT_EQ(reused("--fresh"), "ff");
    write("two/lib/answer.h", "#define ANSWER \"22\"\n");
    EXPECT_EQ(reused(), "ft");
    write("two/py/test/sample-1.out", "22\n");
    EXPECT_EQ(reused(), "tf");
    write("two/judge.json", R"({"time_limit_ms": 3000})");
    EXPECT_EQ(reused(), "ff");
}

TEST_F(Repository, WithoutAMarkedTopTheTestedFolderMayBeIncludedFrom) {
    fs::remove_all(dir() / ".git");
    write("lib/one.h", "#define ONE \"1\"\n");
    write_problem("a", "#include <stdio.h>\n#include \"../lib/one.h\"\nint main() { puts(ONE); }\n", "main.c");
    EXPECT_TRUE(ended(0, judge({"test"}), "1 passed"));
}

TEST_F(Repository, AMissingHeaderIsReportedOnceWithItsCure) {
    for (const char* folder : {"a", "b"})
        write_problem(folder, "#include <own/all>\n#include <stdio.h>\nint main() { puts(ONE); }\n", "main.c");
    write("lib/own/all", "#define ONE \"1\"\n");
    const Outcome outcome = judge({"test"});
    for (const char* part : {"CE   a/main.c", "own/all", "2 solutions have this error", "include_dirs"})
        EXPECT_TRUE(ended(1, outcome, part));
    EXPECT_EQ(split(outcome.out, '\n').size(), 2);
    write("judge.json", R"({"include_dirs": ["lib"]})");
    EXPECT_TRUE(ended(0, judge({"test"}), "2 passed"));
}

TEST_F(Repository, ABrokenFolderFailsTheRunWithoutStoppingIt) {
    write_problem("good");
    write("good/test/own.in", "1 1\n");
    write("broken/main.py", kRightSum);
    write("broken/cases.json", "{");
    const Outcome outcome = judge({"test", "--json"});
    EXPECT_TRUE(ended(3, outcome, "no answer file for own.in"));
    EXPECT_EQ(column(outcome, "verdict"), (Table{{"broken/main.py", "JE"}, {"good/main.py", "AC"}}));
    write("broken/judge.json", R"({"checker": "fuzzy"})");
    EXPECT_TRUE(ended(2, judge({"test"}), "broken/judge.json"));
    EXPECT_TRUE(ended(2, judge({"test"}), "1 passed"));
    write("broken/judge.json", R"({"exclude": ["*.py"]})");
    EXPECT_EQ(judge({"test"}).status, 0);
}

TEST_F(Repository, ADeclaredCheckerIsUsedAndIsNoSolution) {
    write_problem("a", kUnsignedSum);
    write("a/statement.txt", "Output\nIf there are several answers, print any of them.\n");
    EXPECT_TRUE(ended(2, judge({"test"}), "a checker is needed"));
    write("a/odd.py", "import sys\nsys.exit(0 if open(sys.argv[2]).read() in ('1\\n', '3\\n') else 1)\n");
    write("a/judge.json", R"({"checker": {"kind": "testlib", "program": "odd.py"}})");
    EXPECT_EQ(column(judge({"test", "--json"}), "verdict"), (Table{{"a/main.py", "AC"}}));
}

TEST_F(Repository, OnGitHubACompileErrorIsAnnotatedOnItsLine) {
    write_problem("a", "int main() {\n    return missing;\n}\n", "main.c");
    env.insert(env.end(), {"GITHUB_ACTIONS=true", "GITHUB_WORKSPACE=" + dir().string(),
                           "GITHUB_STEP_SUMMARY=" + (dir() / "summary.md").string()});
    EXPECT_TRUE(ended(1, judge({"test"}), "::error file=a/main.c,line=2"));
    EXPECT_TRUE(contains(text_of("summary.md"), "1 failed"));
}

}  // namespace
}  // namespace judge::testing
