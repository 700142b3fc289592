#include "features/essential/attempt/find_problem.hpp"

#include "tests/features/practice/loop_testing.hpp"

namespace judge::testing {
namespace {

class FindProblem : public LoopTest {
protected:
    FindProblem() { write_kit(); }

    // The choice for a new file, relative to the test's folder, or "none" or "several".
    std::string choice_for(const fs::path& name) const {
        const fs::path file = write(name, kRightSum);
        const std::vector<Candidate> found =
            ProblemFinder(file.parent_path(), {"two-sum"}, shared_workbench().languages()).best_for(file);
        if (found.size() != 1) return found.empty() ? "none" : "several";
        const fs::path chosen = found[0].problem;
        return chosen.is_absolute() ? chosen.lexically_relative(dir()) : chosen;
    }

    void write_pair(const fs::path& folder) const {
        write(folder / "sample-1.in", "1 2\n");
        write(folder / "sample-1.out", "3\n");
    }
};

TEST_F(FindProblem, TheNameOfTheFileOrItsFolderIsAnId) {
    EXPECT_EQ(choice_for("two-sum.py"), "two-sum");
    EXPECT_EQ(choice_for("two_sum.py"), "two-sum");
    EXPECT_EQ(choice_for("TwoSum.java"), "two-sum");
    EXPECT_EQ(choice_for("two-sum/attempt.py"), "two-sum");
}

TEST_F(FindProblem, CasesBesideTheFileComeBeforeAnId) {
    write_pair("oj/test");
    write_pair("other/tests");
    write("json/my cases.json", kSumCases);
    EXPECT_EQ(choice_for("oj/two-sum.py"), "oj/test");
    EXPECT_EQ(choice_for("other/two-sum.py"), "other/tests");
    EXPECT_EQ(choice_for("json/two-sum.py"), "json/my cases.json");
}

TEST_F(FindProblem, LooseCasesBesideTheFileAreFoundWithTheirWholeSeries) {
    for (const char* name : {"one/test.in", "two/a_input0.txt", "two/a_input1.txt", "two/b_input0.txt"})
        write(name, "1 2\n");
    for (const char* name : {"one/test.out", "two/a_output0.txt", "two/a_output1.txt"}) write(name, "3\n");
    write("two/b_output0.txt", "-1\n");
    EXPECT_EQ(choice_for("one/main.py"), "one/test.in");
    EXPECT_EQ(choice_for("two/a.py"), "two/a_input0.txt");
    EXPECT_TRUE(ended(0, judge({"submit", "two/a.py"}), "passed 2 of 2"));
}

TEST_F(FindProblem, InAFolderOfSeveralProblemsEachFileGetsItsOwnCases) {
    write("a.json", kSumCases);
    write_pair("tests/b");
    write(".cph/.c.py_0123.prob", R"({"tests": []})");
    EXPECT_EQ(choice_for("a.py"), "a.json");
    EXPECT_EQ(choice_for("b.py"), "tests/b");
    EXPECT_EQ(choice_for("c.py"), ".cph/.c.py_0123.prob");
    EXPECT_EQ(choice_for("d.py"), "none");
    EXPECT_TRUE(ended(2, judge({"submit", "d.py"}), "there are no cases beside it"));
}

TEST_F(FindProblem, CasesThatBearTheNamesOfSeveralSourcesAreNotShared) {
    for (const char* name : {"flat/1001.in", "flat/1001.out", "flat/1002.in", "flat/1002.out", "flat/1002.py",
                             "flat/1003.py", "cf/tests/a1.in", "cf/tests/a1.out", "cf/tests/b1.in", "cf/tests/b1.out",
                             "cf/a.py", "cf/b.py", "cph/.cph/c_1.py_0123.prob"})
        write(name, "");
    EXPECT_EQ(choice_for("flat/1001.py"), "flat/1001.in");
    EXPECT_EQ(choice_for("cf/b.py"), "cf/tests/b1.in");
    EXPECT_EQ(choice_for("cph/c_1.py"), "cph/.cph/c_1.py_0123.prob");
    EXPECT_EQ(choice_for("flat/1003.py"), "none");
    EXPECT_EQ(choice_for("cf/c.py"), "none");
}

TEST_F(FindProblem, OtherJsonFilesAndReportsAreNotCases) {
    write("package.json", R"({"name": "x"})");
    write("report.json", R"({"verdict": "WA", "cases": [{"input": "1"}]})");
    EXPECT_EQ(choice_for("two-sum.py"), "two-sum");
}

TEST_F(FindProblem, EqualCandidatesAreListed) {
    write("one.json", kSumCases);
    write_pair("tests");
    write("main.py", kRightSum);
    const Outcome outcome = judge({"submit", "main.py"});
    EXPECT_TRUE(ended(2, outcome, "judge submit one.json main.py"));
    EXPECT_TRUE(ended(2, outcome, "judge submit tests main.py"));
    EXPECT_TRUE(ended(2, judge({"case", "list", "main.py"}), "judge case list tests\n"));
}

TEST_F(FindProblem, SubmitSaysWhatItChoseAndJudgesIt) {
    write_pair("oj/test");
    write("oj/main.py", kRightSum);
    write("two-sum.py", kRightSum);
    write("cph/a.py", kUnsignedSum);
    write(
        "cph/.cph/.a.py_0123.prob",
        R"({"name": "A", "timeLimit": 3000, "memoryLimit": 256, "tests": [{"id": 1, "input": "-1 2", "output": "1"}]})");
    EXPECT_TRUE(ended(0, judge({"submit", "oj/main.py"}), "chose oj/test"));
    EXPECT_TRUE(ended(0, judge({"submit", "two-sum.py", "--root", "kit"}), "chose two-sum"));
    EXPECT_TRUE(ended(1, judge({"submit", "cph/a.py"}), "WA"));
}

TEST_F(FindProblem, AProblemWithoutAFileOrAMissingFileIsBadUsage) {
    EXPECT_TRUE(ended(2, judge({"submit", "two-sum", "--root", "kit"}), "judge submit two-sum FILE"));
    EXPECT_TRUE(ended(2, judge({"submit", "absent.py"}), "absent.py"));
}

}  // namespace
}  // namespace judge::testing
