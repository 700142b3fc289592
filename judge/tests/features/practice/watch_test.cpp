#include <fstream>

#include "features/practice/watcher.hpp"
#include "tests/features/practice/loop_testing.hpp"

namespace judge::testing {
namespace {

using Watch = LoopTest;

TEST_F(Watch, EveryWayOfSavingIsJudgedAgain) {
    write("cases.json", kSumCases);
    const fs::path file = write("main.py", "print(0)\n");
    Process watcher = start_judge({"submit", "main.py", "--watch", "--json"});
    ASSERT_EQ(verdict_number(1, watcher), "WA");

    std::ofstream(file) << "print(3)\n";
    ASSERT_EQ(verdict_number(2, watcher), "AC");

    fs::rename(write("main.py.tmp", "print(3\n"), file);
    ASSERT_EQ(verdict_number(3, watcher), "CE");

    fs::rename(file, dir() / "main.py~");
    write("main.py", "print(3)\n");
    ASSERT_EQ(verdict_number(4, watcher), "AC");

    ASSERT_TRUE(ended(0, judge({"case", "add", "main.py", "--answer", "4"}, "2 2\n")));
    ASSERT_EQ(verdict_number(5, watcher), "WA");

    watcher.signal(SIGINT);
    EXPECT_EQ(watcher.wait().status, 128 + SIGINT);
}

TEST_F(Watch, AHeaderIsWatchedAndABrokenCasesFileIsOutlived) {
    write("cases.json", kSumCases);
    write("answer.h", "#define ANSWER \"0\"\n");
    write("main.c", "#include <stdio.h>\n#include \"answer.h\"\nint main(void) { puts(ANSWER); }\n");
    const Process watcher = start_judge({"submit", "main.c", "--watch", "--json"});
    ASSERT_EQ(verdict_number(1, watcher), "WA");
    write("answer.h", "#define ANSWER \"3\"\n");
    ASSERT_EQ(verdict_number(2, watcher), "AC");

    write("cases.json", "{");
    ASSERT_TRUE(eventually([&] { return contains(watcher.err(), "cases.json:"); })) << watcher.err();
    write("cases.json", kSumCases);
    EXPECT_EQ(verdict_number(3, watcher), "AC");
}

TEST_F(Watch, ASaveCancelsTheRunThatItOutdates) {
    write("cases.json", kSumCases);
    write("main.py", "import time\ntime.sleep(50)\n");
    const Process watcher = start_judge({"submit", "main.py", "--watch", "--json", "--time-limit", "100000"});
    ASSERT_TRUE(eventually([&] { return contains(watcher.err(), "judging main.py"); })) << watcher.err();
    write("main.py", kRightSum);
    EXPECT_EQ(verdict_number(1, watcher), "AC");
}

TEST_F(Watch, AnEditorsSwapFileIsNoChange) {
    write("tests/1.in", "1 2\n");
    practice::Watcher watcher;
    watcher.add(dir() / "tests");
    write("tests/.1.in.swp", "swap");
    EXPECT_FALSE(watcher.changed());
    write("tests/2.in", "3 4\n");
    EXPECT_TRUE(watcher.changed());
}

}  // namespace
}  // namespace judge::testing
