#include <fmt/core.h>

#include "core/compare/compare.hpp"
#include "tests/core/named_files_fixture.hpp"

namespace judge::testing {
namespace {

TEST_F(Named, ByFieldOrFlag) {
    EXPECT_EQ(ruling({"sum.json", "a.c"}), "AC ");
    EXPECT_EQ(ruling({"plain.json", "a.c", "--input-file", "sum.in", "--output-file", "sum.out"}), "AC ");
    EXPECT_TRUE(ruling({"plain.json", "a.c"}).starts_with("WA"));
    EXPECT_EQ(judge({"submit", "plain.json", "a.c", "--output-file", "../sum.out"}).status, 2);
    write("bad.json", R"({"input_file": "/sum.in", "cases": [{"input": "", "output": ""}]})");
    EXPECT_TRUE(contains(judge({"submit", "bad.json", "a.c"}).err, "input_file"));
}

TEST_F(Named, TheStreamsNoLongerCount) {
    program("prints.c", R"(printf("%d\n", a + b);)");
    EXPECT_TRUE(ruling({"sum.json", "prints.c"}).starts_with("WA it wrote no file \"sum.out\""));
    EXPECT_EQ(ruling({"sum.json", "prints.c", "--output-file", ""}), "AC ");
    program("both.c", R"(puts("noise"); fprintf(fopen("sum.out", "w"), "%d", a + b);)");
    EXPECT_EQ(ruling({"sum.json", "both.c"}), "AC ");
    write("reads.py", "import sys\nprint(sum(map(int, sys.stdin.read().split())), file=open('sum.out', 'w'))\n");
    EXPECT_EQ(ruling({"sum.json", "reads.py"}), "WA token 1: expected 5, found 0");
}

TEST_F(Named, TheOutputLimitHolds) {
    program("much.c", R"(freopen("sum.out", "w", stdout); for (int i = 0; i < 2 << 20; ++i) putchar(' '); puts("5");)");
    EXPECT_EQ(ruling({"sum.json", "much.c"}), "OLE printed more than 1 MB");
}

// The sandbox makes neither, so it is off.
TEST_F(Named, ALinkOrAPipeIsNoOutputFile) {
    const std::string answer = write("answer", "5\n");
    for (const std::string& call :
         {fmt::format(R"(symlink("{}", "sum.out");)", answer), fmt::format(R"(link("{}", "sum.out");)", answer),
          std::string(R"(mkfifo("sum.out", 0600);)")}) {
        program("odd.c", call);
        EXPECT_TRUE(ruling({"sum.json", "odd.c", "--no-sandbox"}).starts_with("WA it wrote no file")) << call;
    }
}

TEST_F(Named, InRun) {
    const std::vector<std::string> args = {"run", "a.c", "--input-file", "sum.in", "--output-file", "sum.out"};
    EXPECT_EQ(judge(args, "4 5\n").out, "9\n");
    write("sum.in", "1 1\n");
    EXPECT_EQ(judge(args).out, "2\n");
    EXPECT_FALSE(fs::exists(dir() / "sum.out"));
    EXPECT_EQ(judge({"run", "a.c", "--problem", "sum.json"}, "4 4\n").out, "8\n");
}

TEST(Tolerance, IsNotLostInADouble) {
    const auto agree = [](const std::string& answer, const std::string& output, double absolute) {
        return !compare({Comparison::Kind::Float, absolute}, memory_file(answer), memory_file(output));
    };
    EXPECT_FALSE(agree("9007199254740993", "9007199254740992", 0));
    EXPECT_FALSE(agree("1000000000000000000000000000000", "999999999999999999999999999999", 0.5));
    EXPECT_TRUE(agree("1000000000000000000000000000000", "999999999999999999999999999999", 1));
    EXPECT_FALSE(agree("1000000000000000000", "1000000000000001001", 1000));
    EXPECT_FALSE(agree("-123456789012.000001", "-123456789012.000003", 1e-6));
    EXPECT_TRUE(agree("-123456789012.000001", "-123456789012.000002", 1e-6));
    EXPECT_FALSE(agree("0.1", "0.10000000000000000000001", 0));
    EXPECT_TRUE(agree("9007199254740993", "+9.0071992547409930e15", 0));
    EXPECT_TRUE(agree("0", "-0.0e999999", 0));
    EXPECT_TRUE(agree("0.3", "0.2", 0.1));
    EXPECT_TRUE(agree("0", "0.000001", 1e-6));
}

}  // namespace
}  // namespace judge::testing
