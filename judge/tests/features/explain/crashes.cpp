#include "features/explain/crash/fault.hpp"
#include "tests/features/explain/explaining.hpp"

namespace judge::testing {
namespace {

using Crash = Explaining;

TEST_F(Crash, InCGivesTheLineAndAnInputOnWhichItStillCrashes) {
    const JsonValue found = why(doing("if (strstr(text, \"abba\")) count = *(volatile int*)0;"), "RE");
    EXPECT_EQ(field(found, "kind"), "crash");
    EXPECT_EQ(found.at("line").integer(0, 99), kLineOfStatements);
    EXPECT_TRUE(contains(field(found, "summary"), "null pointer"));
    EXPECT_EQ(field(found, "input"), "abba\na\n");
    EXPECT_FALSE(found.find("needs_sanitizers"));
}

TEST_F(Crash, IsShrunkFurtherWithTheSanitizers) {
    const JsonValue found = why(doing("volatile char* copy = malloc(8); copy[n > 999 ? 1L << 40 : n - 1] = 0;"), "RE");
    EXPECT_TRUE(contains(field(found, "summary"), "Line 12 ")) << field(found, "summary");
    EXPECT_EQ(field(found, "input"), "aaaaaaaaa\na\n");
    EXPECT_TRUE(found.at("needs_sanitizers").boolean());
    EXPECT_TRUE(contains(shell(field(found, "replay") + " --no-explain").out, "RE"));
}

TEST_F(Crash, InsideTheStandardLibraryIsTracedToTheCallingLine) {
    write("cases.json", R"({"cases": [{"input": "", "output": "1"}]})");
    write("a.cpp",
          "#include <vector>\nint main() {\n    std::vector<int> none;\n    none[0] = 0;\n    return none[0];\n}\n");
    const JsonValue found =
        explanation_of(judge({"submit", "cases.json", "a.cpp", "--json", "--explain-seconds=60"}), "RE");
    EXPECT_EQ(field(found, "summary"), "Line 4 uses an index that is out of range.");
    EXPECT_EQ(field(found.at("fault"), "source"), "none[0] = 0;");
}

TEST_F(Crash, InPythonComesFromTheTraceback) {
    const JsonValue found =
        why("def at(text):\n    return text[len(text) * ('bb' in text)]\n\n\nat(input())\nprint(1)\n", "RE", "a.py");
    EXPECT_EQ(field(found, "summary"),
              "Line 2 uses an index that is out of range (IndexError: string index out of range).");
    EXPECT_EQ(field(found, "input"), "bb\nb\n");
}

TEST_F(Crash, ByAnExitCodeClaimsNoLine) {
    const JsonValue found = why(doing("return 3;"), "RE");
    EXPECT_EQ(field(found, "summary"), "The program ends with exit code 3.");
    EXPECT_FALSE(found.find("line"));
}

TEST_F(Crash, AnExitCodeThatNobodyChoseIsNamed) {
    const JsonValue found = why("#include <stdio.h>\n// int main\nvoid main(void) { printf(\"1\\n\"); }\n", "RE");
    EXPECT_TRUE(contains(dump_json(found.at("notes").raw()), "void main"));
    const JsonValue returned =
        why("import sys\ndef main():\n    print(1)\n    return 1\nsys.exit(main())\n", "RE", "a.py");
    EXPECT_TRUE(contains(dump_json(returned.at("notes").raw()), "only the exit code fails"));
}

TEST_F(Crash, AVariableThatWasNeverSetIsNamed) {
    // A call that the compiler cannot see through leaves junk where the variable will be.
    const JsonValue found = why(R"(#include <stdio.h>
__attribute__((noinline)) void soil(void) { volatile int junk[64]; for (int i = 0; i < 64; ++i) junk[i] = 77; }
__attribute__((noinline)) int count(void) {
    volatile int total;
    return total + 1;
}
int main(void) { soil(); printf("%d\n", count()); })",
                                "WA");
    EXPECT_EQ(found.at("fault").at("line").integer(0, 99), 5);
    EXPECT_TRUE(contains(field(found.at("fault"), "cause"), "the variable total before it is set"));
}

TEST_F(Crash, AVariableThatWasNeverSetIsNamedThoughTheCrashComesAndGoes) {
    // Junk always fails the case itself, and a smaller input at the toss of a coin.
    write("cases.json", R"({"cases": [{"input": "9\n1 2 3 4 5 6 7 8 9\n", "output": "1\n"}]})");
    write("a.c", R"(#include <stdio.h>
#include <string.h>
#include <sys/random.h>
__attribute__((noinline)) void soil(void) { char* volatile junk = __builtin_alloca(999); memset(junk, 77, 999); }
__attribute__((noinline)) int count(void) {
    volatile int totals[64], total;
    return totals[32] = total + 1;
}
int main(void) {
    int n = 0; unsigned char coin = 0;
    if (scanf("%d", &n) != 1 || getrandom(&coin, 1, 0) != 1) return 0;
    soil();
    const int found = count();
    printf("%d\n", found);
    return found != 1 && (n == 9 || coin < 160) ? 3 : 0;
})");
    const JsonValue found =
        explanation_of(judge({"submit", "cases.json", "a.c", "--json", "--explain-seconds=60"}), "RE");
    EXPECT_TRUE(contains(field(found, "summary"), "uses the variable total before it is set"));
}

using Streams = Explaining;

TEST_F(Streams, ARedirectionIsSuggestedWithItsFlags) {
    const std::string opens =
        "void set_io(char* name) { char file[99]; sprintf(file, \"%s.in\", name); freopen(file, \"r\", stdin);"
        " sprintf(file, \"%s.out\", name); freopen(file, \"w\", stdout); }\nint main(void) { set_io(\"cows\");";
    const std::string source = changed("return 1;", "return 0;", changed("int main(void) {", opens));
    EXPECT_PRED2(contains, dump_json(why(source, "WA").at("notes").raw()), "--input-file and --output-file");
    const JsonValue crash = why("print(open('input.txt').read().count('b') - 1)\n", "RE", "a.py");
    EXPECT_TRUE(contains(dump_json(crash.at("notes").raw()), "its source names a data file"));
}

TEST_F(Streams, AFileThatIsUsedOnlyWhereItExistsIsNotBlamed) {
    const std::string opens =
        R"(int main(void) { if (fopen("a.in", "r")) freopen("a.in", "r", stdin), freopen("a.out", "w", stdout);)";
    EXPECT_EQ(field(why(changed("int main(void) {", opens, without_overlaps()), "WA"), "input"), "aaa\naa\n");
}

TEST_F(Streams, NamedFilesHoldThroughAnExplanationAndItsSavedCase) {
    const Words flags = {"--json", "--input-file", "a.in", "--output-file", "a.out"};
    write("a.c",
          changed("int main(void) {", R"(int main(void) { freopen("a.in", "r", stdin), freopen("a.out", "w", stdout);)",
                  without_overlaps()));
    const JsonValue found = explanation_of(judge(command("stress", "a.c", flags)), "WA");
    EXPECT_EQ(field(found, "input"), "aaa\naa\n");
    EXPECT_TRUE(contains(judge({"submit", field(found, "saved"), "a.c", "--no-explain"}).out, "expected 2, found 1"));

    write("b.c", reference());
    const JsonValue streams = explanation_of(judge(command("submit", "b.c", flags)), "RE");
    EXPECT_TRUE(contains(dump_json(streams.raw()), "does not name that file"));
}

std::string line_and_cause(const std::string& file, const std::string& errors) {
    const explain::Fault fault = explain::read_traceback({.source_file = file}, {.errors = errors});
    return std::to_string(fault.line) + ' ' + fault.cause.substr(0, fault.cause.find(" ("));
}

TEST(Traceback, GivesTheInnermostLineOfTheSubmittedFile) {
    EXPECT_EQ(line_and_cause("Main.java",
                             "Exception in thread \"main\" java.lang.ExceptionInInitializerError\n"
                             "\tat Main.main(Main.java:9)\n"
                             "Caused by: java.lang.StringIndexOutOfBoundsException: index 3\n"
                             "\tat java.base/java.lang.String.charAt(String.java:1517)\n"
                             "\tat Other.run(NotMain.java:2)\n\tat Main$Table.<clinit>(Main.java:4)\n"),
              "4 uses an index that is out of range");
    EXPECT_EQ(line_and_cause("submission.go",
                             "panic: runtime error: integer divide by zero\n\ngoroutine 1 [running]:\nmain.f(...)\n"
                             "\t/tmp/x/submission.go:6\nmain.main()\n\t/tmp/x/submission.go:11 +0x1d\n"),
              "6 divides by zero");
    EXPECT_EQ(line_and_cause("submission.rs",
                             "thread 'main' panicked at submission.rs:3:14:\n"
                             "called `Option::unwrap()` on a `None` value\n"),
              "3 uses a value that is not there");
    EXPECT_EQ(line_and_cause("submission.js",
                             "TypeError: Cannot read properties of undefined (reading 'length')\n"
                             "    at f (/x/submission.js:2:12)\n    at Object.<anonymous> (/x/submission.js:5:1)\n"),
              "2 uses a value that is not there");
    EXPECT_EQ(line_and_cause("submission.py",
                             "Traceback (most recent call last):\n  File \"submission.py\", line 7, in <module>\n"
                             "    f()\n  File \"/usr/lib/python3/x.py\", line 90, in f\n    g()\nKeyError: 'a'\n"),
              "7 looks up a key that is not there");
}

TEST(Traceback, IsTheOneThatEndedTheProgram) {
    const auto python = [](int line, const char* error) {
        return "Traceback (most recent call last):\n  File \"a.py\", line " + std::to_string(line) + ", in f\n    x\n" +
               error + ": y\n";
    };
    const std::string chain = "\nDuring handling of the above exception, another exception occurred:\n\n";
    const std::string index = "3 uses an index that is out of range";
    const std::string fatal = python(2, "KeyError") + chain + python(3, "IndexError");
    const std::string aside = python(5, "KeyError") + chain + python(6, "NameError");
    for (const char* heading : {"Exception ignored in: <function N.__del__ at 0x1>\n",
                                "Error in atexit._run_exitfuncs:\n", "Exception in thread Thread-1:\n"}) {
        EXPECT_EQ(line_and_cause("a.py", std::string(fatal).append(heading).append(aside)), index);
    }
    EXPECT_EQ(
        line_and_cause("Main.java",
                       "java.lang.Exception\nCaused by: java.lang.Error\n\tat Main.f(Main.java:8)\n"
                       "Exception in thread \"main\" java.lang.IndexOutOfBoundsException\n\tat Main.f(Main.java:3)\n"
                       "Exception in thread \"Thread-0\" java.lang.Error\n\tat Main.g(Main.java:9)\n"),
        index);
    EXPECT_EQ(line_and_cause("a.rs",
                             "thread '<unnamed>' panicked at a.rs:3:1:\nindex out of bounds\n"
                             "thread 'main' panicked at a.rs:9:1:\ncalled `Result::unwrap()`\n"),
              index);
    EXPECT_EQ(line_and_cause("a.go",
                             "panic: index out of range\n\tpanic: again\n\nmain.main.func1()\n\t/x/a.go:9\n"
                             "panic({0x1})\n\t/go/panic.go:884\nmain.main()\n\t/x/a.go:3 +0x1d\n"),
              index);
    EXPECT_EQ(
        line_and_cause(
            "a.js",
            "Trace\n    at f (/x/a.js:9:1)\n/x/a.js:3\n  b\n  ^\n\nRangeError: out of range\n    at g (/x/a.js:3:3)\n"),
        index);
}

}  // namespace
}  // namespace judge::testing
