
#include "core/report/style.hpp"
#include "tests/common/testing.hpp"

namespace judge {
namespace {

constexpr Style kTwentyColumns{.columns = 20};

TEST(Wrap, BreaksAtSpacesAndNeverInsideAWordOrAFlag) {
    EXPECT_EQ(kTwentyColumns.wrap("Allow more with --explain-seconds 60.\n\n  a-path/that/is/too/long/for/a/line fits"),
              "Allow more with\n--explain-seconds\n60.\n\n  a-path/that/is/too/long/for/a/line\n  fits");
}

TEST(Wrap, LeavesDataAndPipesAlone) {
    const std::string data = "     input     1 2 3 4 5 6 7 8 9 10 11 12\n";
    EXPECT_EQ(kTwentyColumns.wrap(data), data);
    EXPECT_EQ(Style().wrap("one two three four five six\n"), "one two three four five six\n");
    EXPECT_EQ(Style().command("Run: ", "judge submit a.py --time-limit 5"), "Run: judge submit a.py --time-limit 5\n");
}

TEST(Wrap, ASentenceHangsBehindItsLabel) {
    EXPECT_EQ(kTwentyColumns.hang("  -x  ", "one two three four five six"),
              "  -x  one two three\n      four five six\n");
}

TEST(Wrap, ACommandCanStillBeCopied) {
    const std::string lines = kTwentyColumns.command("Run: ", "judge submit 'it'\\''s my file.py' --debug");
    EXPECT_EQ(lines, "Run: judge submit \\\n    'it'\\''s my file.py' \\\n    --debug\n");
    EXPECT_EQ(kTwentyColumns.wrap(lines), lines);
}

TEST(Wrap, ColoursTakeNoColumnAndWideCharactersTwo) {
    EXPECT_EQ(display_width(Style{true}.red("m≤m")), 3);
    EXPECT_EQ(display_width("文字列"), 6);
    EXPECT_EQ(display_width(""), 0);
}

}  // namespace
}  // namespace judge
