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
    EXPECT_EQ(field(found, "input"), "bb\na\n");
}

TEST_F(Crash, ByAnExitCodeClaimsNoLine) {
    const JsonValue found = why(doing("return 3;"), "RE");
    EXPECT_EQ(field(found, "summary"), "The program ends with exit code 3.");
    EXPECT_FALSE(found.find("line"));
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

}  // namespace
}  // namespace judge::testing
