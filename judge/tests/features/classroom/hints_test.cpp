#include "class_fixture.hpp"

namespace judge::testing {
namespace {

class Hints : public ClassTest {
protected:
    // The budget is ample, so that a busy machine gives the same explanations.
    Hints() { write_file(settings_path(), R"({"explain_seconds": 60})"); }

    // The generator gives 6 or 4, which is a hidden case.
    void add_authors_programs() const {
        write("kit/problems/double-it/problem.json",
              R"({"groups": [{"name": "samples", "points": 30}, {"name": "large", "points": 70}],
            "generator": "generator.c", "families": ["plain"], "max_size": 1000, "references": [{"file": "own.c"}]})");
        write("kit/problems/double-it/generator.c",
              "#include <stdio.h>\n#include <stdlib.h>\nint main(int n, char** words) { puts(strtoull(words[n - 1], 0, "
              "10) % 2 ? \"4\" : \"6\"); }\n");
        write("kit/solutions/double-it/own.c",
              "#include <stdio.h>\nint main() { int n; scanf(\"%d\", &n); printf(\"%d\\n\", 2 * n); }\n");
        write("kit/testdata/double-it.json",
              R"({"cases": [{"name": "shown", "group": "samples", "input": "3\n", "output": "6\n"},
            {"name": "secret", "group": "large", "input": "7654321\n", "output": "15308642\n"},
            {"name": "secret-four", "group": "large", "input": "4\n", "output": "8\n"}]})");
    }

    static constexpr const char* kTells =
        "import sys\nn = int(input())\nprint('saw', n, file=sys.stderr)\nprint(6 if n == 3 else 4 if n == 2 else "
        "f'<b>{n}')\n";
};

TEST_F(Hints, ShowOnlyRunsOnInputsThatAreNoHiddenCase) {
    add_authors_programs();
    write("class/a/double-it.py", kTells);
    write("class/b/double-it.py", "n = int(input())\nif n > 1000: raise ValueError(n)\nprint(2 * n)\n");
    write("class/c/double-it.py", "print(int(input()) + 2)\n");
    write("class/d/double-it.c", "not C\n");
    // What --explain saved must not come back.
    grade({"--feedback", "out", "--explain"});
    ASSERT_PRED2(contains, file("out/a.txt"), "saw 7654321");
    EXPECT_EQ(grade({"--feedback", "out", "--hints"}).status, 0);
    for (const char* part : {"input     6", "expected  12", "saw 6"}) EXPECT_PRED2(contains, file("out/a.txt"), part);
    EXPECT_PRED2(contains, file("out/c.txt"), "found     5");
    EXPECT_PRED2(contains, file("out/d.txt"), "The compiler said");
    const std::string all = file("out/a.txt") + file("out/b.txt") + file("out/c.txt");
    for (const char* secret : {"7654321", "15308642", "secret", "saw 4"}) EXPECT_FALSE(contains(all, secret)) << secret;
    EXPECT_EQ(results(grade_json({"--hints"}), "cases_run").front(), "a double-it 0");
    grade({"--feedback", "out"});
    EXPECT_FALSE(contains(file("out/a.txt"), "saw"));
    expect_refusal(grade({"--feedback", "out", "--hints", "--explain"}), "give one");
}

TEST_F(Hints, NoPartOfAHiddenCaseIsShown) {
    write(
        "kit/problems/add-one/problem.json",
        R"({"validator": "valid.c", "references": [{"file": "own.c"}], "input": [{"name": "text", "type": "line"}]})");
    write("kit/problems/add-one/valid.c", "int main() {}\n");
    const std::string start =
        "#include <stdio.h>\n#include <string.h>\nchar s[99];\nint main() { fgets(s, 99, stdin); ";
    write("kit/solutions/add-one/own.c", start + "puts(\"ok\"); }\n");
    write("kit/testdata/add-one.json", R"({"cases": [{"input": "pin 4711 or swordfish!\n", "output": "ok\n"}]})");
    write("class/a/add-one.c", start + "puts(strstr(s, \"4711\") ? \"no\" : \"ok\"); }\n");
    write("class/b/add-one.c", start + "puts(strstr(s, \"swordfish!\") ? s : \"ok\"); }\n");
    grade({"--feedback", "out", "--hints"});
    EXPECT_PRED2(contains, file("out/a.txt"), "add-one: WA");
    EXPECT_FALSE(contains(file("out/a.txt"), "4711"));
    EXPECT_FALSE(contains(file("out/b.txt"), "sword"));
}

TEST_F(Hints, LocateGivesTheStudentTheLineAndOnlyTheTeacherTheChange) {
    write("class/a/double-it.c",
          "#include <stdio.h>\nint main(void) {\n    int n; scanf(\"%d\", &n);\n    printf(\"%d\", n < 0 ? 0 : n + "
          "2);\n}\n");
    grade({"--feedback", "out"});
    EXPECT_FALSE(contains(file("out/a.txt"), "Where"));
    for (const char* flag : {"--hints", "--explain"}) {
        EXPECT_EQ(grade({"--feedback", "out", "--locate", flag, "--report", "class.html"}).status, 0);
        EXPECT_PRED2(contains, file("out/a.txt"), "One small change on line 4 makes all 2 cases pass");
        EXPECT_FALSE(contains(file("out/a.txt"), "n * 2"));
        EXPECT_PRED2(contains, file("class.html"), "n &lt; 0 ? 0 : n * 2");
    }
    expect_refusal(grade({"--locate"}), "--feedback");
}

TEST_F(Hints, NameAKnownMistakeInFeedbackAndInTheReport) {
    add_authors_programs();
    write("kit/problems/double-it/problem.json", R"({"references": [{"file": "own.c"}],
        "wrong": [{"file": "squares.py", "verdicts": ["WA"], "mistake": "Squares <the> number."}]})");
    write("kit/testdata/double-it.json", R"({"cases": [{"input": "2", "output": "4"}, {"input": "3", "output": "6"},
        {"input": "4", "output": "8"}, {"input": "5", "output": "10"}, {"input": "6", "output": "12"}]})");
    write("kit/problems/double-it/wrong/squares.py", "print(int(input()) ** 2)\n");
    for (const std::string student : {"a", "b"})
        write("class/" + student + "/double-it.py", "n = int(input())\nprint(n * n)\n");
    ASSERT_EQ(judge({"mistakes", "--update", "double-it", "--root", "kit"}).status, 0);
    grade({"--feedback", "out", "--hints", "--report", "page.html"});
    EXPECT_PRED2(contains, file("out/a.txt"), "known mistake: Squares <the> number.");
    EXPECT_PRED2(contains, file("page.html"), "<b>2 students</b> Squares &lt;the&gt; number.");
}

TEST_F(Hints, TheReportCountsLikeFailuresAndKeepsTextAsText) {
    add_authors_programs();
    write("class/<img src=x>/double-it.py", kTells);
    write("class/b/double-it.py", std::string("# another\n") + kTells);
    write("class/c/double-it.py", "print(0)\n");
    write("class/d/double-it.py", kDoubles);
    ASSERT_EQ(grade({"--report", "single.html"}).status, 0);
    const std::string page = file("single.html");
    for (const char* part :
         {"<b>2 students</b> Unnamed: wrong answer", "<b>1 student</b>", "&lt;img src=x&gt;; b", "&lt;b&gt;6",
          R"(large<td class="count">3)", R"(samples<td class="count">1)", "Median 30, mean 40.0"}) {
        EXPECT_PRED2(contains, page, part);
    }
    for (const char* markup : {"<img", "<b>6", "<script", "http:", "https:"})
        EXPECT_FALSE(contains(page, markup)) << markup;
    write("1.json", grade({"--hints", "--json", "--shard", "1/2"}).out);
    write("2.json", grade({"--hints", "--json", "--shard", "2/2"}).out);
    EXPECT_EQ(judge({"merge", "1.json", "2.json", "--report", "-"}).out, page);
}

}  // namespace
}  // namespace judge::testing
