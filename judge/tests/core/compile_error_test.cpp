#include "core/grader/compile_error.hpp"

#include "platform/support/text.hpp"
#include "tests/common/testing.hpp"

namespace judge::testing {
namespace {

TEST(CompilerLog, GivesTheLineAndTheMessageInEachLanguage) {
    const struct {
        const char* file;
        const char* log;
        int line;
        const char* message;
    } logs[] = {
        {"error.c",
         "error.c: In function 'main':\nerror.c:2:9: warning: unused variable\n    2 | int error: 1;\n"
         "error.c:4:5: error: expected ';' before 'x'\n",
         4, "expected ';' before 'x'"},
        {"a.c", "a.c:1:10: fatal error: b.h: No such file or directory\n", 1, "b.h: No such file or directory"},
        {"a.cpp",
         "a.cpp: In instantiation of 'void f(T)':\na.cpp:9:6:   required from here\na.cpp:3:4: error: no member\n", 3,
         "no member"},
        {"a.cpp",
         "In file included from a.cpp:1:\n/usr/include/x.h:45:23: error: invalid operands\n"
         "a.cpp:6:10: note: in instantiation of 'std::sort' requested here\n",
         6, "This line leads to an error in a header: invalid operands"},
        {"a.cpp", "/usr/bin/ld: in function `main':\na.cpp:(.text+0x1): undefined reference to `f()'\n", 0,
         "undefined reference to `f()'"},
        {"a.py", "  File \"a.py\", line 2\n    print(x\n         ^\nSyntaxError: '(' was never closed\n", 2,
         "SyntaxError: '(' was never closed"},
        {"a.js", "a.js:2\nlet b = (;\n         ^\n\nSyntaxError: Unexpected token ';'\n", 2,
         "SyntaxError: Unexpected token ';'"},
        {"a.java", "a.java:2: error: cannot find symbol\n List x;\n ^\n  symbol:   class List\n1 error\n", 2,
         "cannot find symbol: class List"},
        {"a.rs", "warning: unused import\n --> a.rs:1:5\n\nerror[E0308]: mismatched types\n --> a.rs:3:15\n", 3,
         "mismatched types"},
        {"a.go", "# command-line-arguments\na.go:3:2: declared and not used: x\n", 3, "declared and not used: x"},
        {"a.kt", "a.kt:2:5: error: unresolved reference 'x'.\n", 2, "unresolved reference 'x'."},
        {"a.cs", "a.cs(3,5): error CS1002: ; expected\n", 3, "; expected"},
        {"a.c", "the compiler ran out of time\n", 0, "the compiler ran out of time"},
    };
    for (const auto& [file, log, line, message] : logs) {
        const CompileError error = first_compile_error(log, file);
        EXPECT_EQ(error.line, line) << log;
        EXPECT_EQ(error.message, message) << log;
    }
}

class CompileErrors : public JudgeTest {
protected:
    // The error in the JSON report. The terminal must show the same sentence.
    JsonValue error_of(const std::string& file, const std::string& source) const {
        write("cases.json", R"({"cases": [{"input": "", "output": ""}]})");
        write(file, source);
        JsonValue error = judge({"submit", "cases.json", file, "--json"}).json().at("compile").at("error");
        EXPECT_PRED2(contains, judge({"submit", "cases.json", file}).out, error.at("message").text());
        return error;
    }
};

TEST_F(CompileErrors, AnErrorInTheLibraryIsTracedToTheUsersLine) {
    const JsonValue error = error_of("a.cpp", R"(#include <bits/stl_algobase.h>
struct Point { int x; };
int main() {
    return std::min(Point{1}, Point{2}).x;
}
)");
    EXPECT_EQ(error.at("line").integer(0, 99), 4);
    EXPECT_TRUE(error.at("message").text().starts_with("This line")) << error.at("message").text();
    EXPECT_FALSE(error.at("entry_point").boolean());
}

TEST_F(CompileErrors, ABareClassIsToldOfTheEntryPoint) {
    const std::string bare = "class Solution {\npublic:\n    int count(string text) { return 0; }\n};\n";
    const JsonValue error = error_of("a.cpp", bare);
    EXPECT_TRUE(error.at("entry_point").boolean());
    EXPECT_PRED2(contains, error.at("message").text(), "wants a whole program");
    EXPECT_EQ(error_of("a.cpp", bare + "int main() {}\n").at("line").integer(0, 99), 3);
}

}  // namespace
}  // namespace judge::testing
