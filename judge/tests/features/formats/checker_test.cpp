#include "core/compare/compare.hpp"
#include "tests/features/formats/fixture.hpp"

namespace judge::testing {
namespace {

using Kind = Comparison::Kind;

// The difference, or "" for none.
std::string difference(const Comparison& how, std::string_view answer, std::string_view output) {
    return compare(how, memory_file(answer), memory_file(output)).value_or(Mismatch()).message;
}

TEST(Comparers, EachKindForgivesItsOwnDifferences) {
    struct Row {
        const char* output;
        const char* accepted_by;  // tokens, case-insensitive, lines, exact, float
    };
    for (const Row& row : std::vector<Row>{{"Yes 1.5\nb\n", "tclef"},
                                           {"Yes 1.5\r\nb", "tclef"},
                                           {"Yes 1.5 \t\nb\n\n", "tcl-f"},
                                           {" Yes  1.5\nb\n", "tc--f"},
                                           {"Yes\n1.5 b\n", "tc--f"},
                                           {"yES 1.5\nB\n", "-c---"},
                                           {"Yes 15.001e-1\nb\n", "----f"},
                                           {"Yes 1.5\n", "-----"},
                                           {"Yes 1.5\nb\nb\n", "-----"},
                                           {"Yes 1.5\nbb\n", "-----"},
                                           {"", "-----"}}) {
        std::string accepted_by = "tclef";
        std::size_t column = 0;
        for (const std::string& name : comparison_names()) {
            Comparison how = comparison_named(name).value_or(Comparison());
            how.absolute = 1e-3;
            if (!difference(how, "Yes 1.5\nb\n", row.output).empty()) accepted_by[column] = '-';
            ++column;
        }
        EXPECT_EQ(accepted_by, row.accepted_by) << row.output;
    }
}

TEST(Comparers, AMismatchGivesTheFirstDifferingByteOfEachFile) {
    const auto rest = [](Kind kind, const std::string& answer, const std::string& output) {
        const Mismatch found = compare({kind}, memory_file(answer), memory_file(output)).value_or(Mismatch());
        return answer.substr(found.answer_offset) + '|' + output.substr(found.output_offset);
    };
    EXPECT_EQ(rest(Kind::Tokens, "a bcd e", "a\r\n  bXd e"), "cd e|Xd e");
    EXPECT_EQ(rest(Kind::Tokens, "a b\n", "a\n"), "b\n|\n");
    EXPECT_EQ(rest(Kind::Lines, "a\nb c\n", "a \r\nb d\n"), "c\n|d\n");
    EXPECT_EQ(rest(Kind::Exact, "a\nb", "a"), "b|");
}

TEST(Comparers, FloatsPassWithinEitherTolerance) {
    const auto passes = [](double absolute, double relative, const std::string& answer, const std::string& output) {
        return difference({Kind::Float, absolute, relative}, answer, output).empty();
    };
    EXPECT_TRUE(passes(1e-6, 0, "0", "-0.0000009"));
    EXPECT_FALSE(passes(0, 1e-6, "0", "0.0000009"));
    EXPECT_TRUE(passes(0, 1e-6, "-1e9", "-1000000900"));
    EXPECT_FALSE(passes(1e-6, 0, "1e9", "1000000900"));
    EXPECT_FALSE(passes(1e-6, 1e-6, "1e9", "1000001100"));
    EXPECT_TRUE(passes(0.1, 0, "0.3", "0.4")) << "exactly at the tolerance, which binary fractions miss";
    EXPECT_TRUE(passes(0.1, 0, "-3e-1", "-.04E1"));
    EXPECT_TRUE(passes(0.1, 0, "010.3", "+10.40"));
    EXPECT_FALSE(passes(0.1, 0, "0.3", "0.4000001"));
    EXPECT_TRUE(passes(0, 0.1, "30", "33."));
    EXPECT_FALSE(passes(1, 0, "100000000000000000000", "100000000000000000002"));
    EXPECT_TRUE(passes(1e-6, 0, "0.5", "+.5"));
    EXPECT_TRUE(passes(1e-6, 0, "0", "1e-999"));
    EXPECT_TRUE(passes(1e-6, 0, "0.5", "0.5" + std::string(2000, '0')));
    for (const char* output : {"nan", "-nan", "inf", "infinity", "1e99999", "0x1", "1,0", "1.0x", "1e", "+-1", "."}) {
        EXPECT_FALSE(passes(1e9, 1e9, "1", output)) << output;
    }
}

TEST(Comparers, TokensLongerThanAnyBufferAreComparedWhole) {
    const std::string token(300'000, '7');
    for (const Kind kind : {Kind::Tokens, Kind::Lines, Kind::Exact, Kind::Float}) {
        EXPECT_EQ(difference({kind}, token + "a\n", token + "a"), "");
        const std::string message = difference({kind}, token + "a\n", token + "\x1b\n");
        EXPECT_HAS(message, "\\x1b");
        EXPECT_LT(message.size(), 300);
    }
}

class Checkers : public ImportTest {
protected:
    Checkers() { tree("cases", {{"1.in", "2 3\n"}, {"1.out", "jury's note\n"}}); }

    // The one case's verdict and message under this checker.
    std::string ruling(const std::string& checker, const Words& flags = {}) const {
        write("check.py", "import sys\n" + checker);
        Words args = {"submit", "cases", "adds.py", "--json", "--no-explain", "--checker", "check.py"};
        args.insert(args.end(), flags.begin(), flags.end());
        const JsonValue result = judge(args).json().at("cases").items().at(0);
        return result.at("verdict").text() + ": " + result.at("message").text();
    }
};

TEST_F(Checkers, ComparisonIsChosenByFlag) {
    tree("cases", {{"1.out", "5.01\n"}});
    EXPECT_EQ(verdict("cases", "adds.py"), "WA");
    EXPECT_EQ(verdict("cases", "adds.py", {"--checker", "float"}), "WA");
    EXPECT_EQ(verdict("cases", "adds.py", {"--tolerance", "0.005"}), "AC");
    EXPECT_EQ(verdict("cases", "adds.py", {"--abs-tolerance", "0.005"}), "WA");
    EXPECT_EQ(verdict("cases", "adds.py", {"--rel-tolerance", "0.005"}), "AC");
    EXPECT_HAS(verdict("cases", "adds.py", {"--checker", "flaot"}), "nor one of tokens");
    EXPECT_HAS(verdict("cases", "adds.py", {"--checker", "lines", "--tolerance", "1"}), "needs --checker float");
    EXPECT_HAS(verdict("cases", "adds.py", {"--convention", "icpc"}), "needs a program");
}

TEST_F(Checkers, TestlibGetsItsFilesAndAnswersByExitCode) {
    EXPECT_EQ(ruling("print([open(f).read() for f in sys.argv[1:4]], sys.argv[4:], file=sys.stderr)\nsys.exit(1)",
                     {"--checker-arg", "x"}),
              R"(WA: ['2 3\n', '5\n', "jury's note\n"] ['x'])");
    EXPECT_HAS(ruling("sys.exit(open(sys.argv[2]).read() != '5\\n')"), "AC");
    for (const std::string code : {"2", "8"}) EXPECT_HAS(ruling("sys.exit(" + code + ")"), "WA");
    for (const std::string code : {"3", "42"}) EXPECT_HAS(ruling("sys.exit(" + code + ")"), "JE");
    EXPECT_HAS(ruling("sys.exit(7)"), "points N");
}

TEST_F(Checkers, IcpcGetsItsFilesAndAnswersByExitCode) {
    EXPECT_EQ(ruling("seen = [open(f).read() for f in sys.argv[1:3]] + [sys.stdin.read()]\n"
                     "print(seen, file=open(sys.argv[3] + 'judgemessage.txt', 'w'), flush=True)\nsys.exit(43)"),
              R"(WA: ['2 3\n', "jury's note\n", '5\n'])");
    const Words icpc = {"--convention", "icpc"};
    EXPECT_HAS(ruling("sys.exit(42 if sys.stdin.read() == '5\\n' else 43)", icpc), "AC");
    EXPECT_HAS(ruling("sys.exit(0)", icpc), "JE");
    EXPECT_HAS(ruling("sys.exit(1)", icpc), "JE");
}

TEST_F(Checkers, OneThatCrashesIsTheJurysFault) {
    EXPECT_HAS(ruling("print(undefined)"), "JE");
    EXPECT_HAS(ruling("import os\nos.abort()"), "JE");
    EXPECT_HAS(ruling("this is not Python"), "JE");
}

TEST_F(Checkers, RunInTheSandbox) {
    const std::string mine = write("mine.txt", "private");
    EXPECT_HAS(ruling(R"(
for mode in "rw":
    try:
        open(sys.argv[4], mode)
        sys.exit(1)
    except PermissionError:
        pass
sys.exit(open(sys.argv[2]).read() != "5\n")
)",
                      {"--checker-arg", mine}),
               "AC");
    EXPECT_EQ(read_file(mine, kMegabyte), "private");
}

TEST_F(Checkers, TestlibCheckerBesideTheCasesIsUsed) {
    tree("cases", {{"testlib.h", "#include <cstdio>\n"}, {"check.cpp", R"(#include "testlib.h"
int main(int, char** argv) {
    int sum = 0;
    return std::fscanf(std::fopen(argv[2], "r"), "%d", &sum) == 1 && sum == 5 ? 0 : 1;
})"}});
    expect_judges_sums("cases");
}

}  // namespace
}  // namespace judge::testing
