#include "tests/features/practice/loop_testing.hpp"

namespace judge::testing {
namespace {

using Start = LoopTest;

TEST_F(Start, WritesAFileThatSubmitFindsAndNeverOverwritesIt) {
    write_kit();
    ASSERT_TRUE(ended(0, judge({"start", "two-sum", "--root", "kit"}), "two-sum.cpp"));
    EXPECT_TRUE(contains(text_of("two-sum.cpp"), "int main()"));
    write("two-sum.cpp", "my work");
    EXPECT_TRUE(ended(2, judge({"start", "two-sum", "--root", "kit"}), "already exists"));
    EXPECT_EQ(text_of("two-sum.cpp"), "my work");

    ASSERT_TRUE(ended(0, judge({"start", "two-sum", "--root", "kit", "--language", "python"})));
    EXPECT_TRUE(ended(1, judge({"submit", "two-sum.py", "--root", "kit", "--no-explain"}), "WA"));
}

TEST_F(Start, AHarnessSuppliesTheStarterAndLimitsTheLanguages) {
    write_kit();
    write("kit/problems/two-sum/problem.json",
          R"({"harness": {"python": {"driver": "driver.py", "starter": "starter.py"}}})");
    write("kit/problems/two-sum/driver.py", "import submission\n");
    write("kit/problems/two-sum/starter.py", "class Solution: pass\n");
    EXPECT_TRUE(ended(2, judge({"start", "two-sum", "mine.rs", "--root", "kit"}), "--language python"));
    ASSERT_TRUE(ended(0, judge({"start", "two-sum", "mine.py", "--root", "kit"})));
    EXPECT_EQ(text_of("mine.py"), "class Solution: pass\n");
    ASSERT_TRUE(ended(0, judge({"start", "two-sum", "fast.py", "--language", "pypy", "--root", "kit"})));
    EXPECT_EQ(text_of("fast.py"), "class Solution: pass\n");
}

}  // namespace
}  // namespace judge::testing
