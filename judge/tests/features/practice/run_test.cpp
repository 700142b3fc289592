// `judge run`, and the flags that it shares with `submit`.

#include "tests/features/practice/loop_testing.hpp"

namespace judge::testing {
namespace {

using RunFile = LoopTest;

TEST_F(RunFile, StreamsAreTheProgramsOwnAndTheFiguresGoToStderr) {
    write("a b.py", "import sys\nprint(input()[::-1], *sys.argv[1:])\nprint('aside', file=sys.stderr)\n");
    const Outcome outcome = judge({"run", "a b.py", "--", "one", "-2"}, "abc\n");
    EXPECT_TRUE(ended(0, outcome, "ms CPU"));
    EXPECT_EQ(outcome.out, "cba one -2\n");
    EXPECT_TRUE(outcome.err.starts_with("aside\n")) << outcome.err;
}

TEST_F(RunFile, AFailureIsNamed) {
    write("exit.py", "raise SystemExit(7)\n");
    write("syntax.py", "print(\n");
    write("spin.py", "import signal\nsignal.alarm(60)\nwhile True: pass\n");
    EXPECT_TRUE(ended(1, judge({"run", "exit.py"}), "exit code 7"));
    EXPECT_TRUE(ended(1, judge({"run", "syntax.py"}), "does not compile"));
    EXPECT_TRUE(ended(1, judge({"run", "spin.py", "--time-limit", "100"}), "time limit"));
    EXPECT_TRUE(ended(2, judge({"run", "absent.py"}), "absent.py"));
}

TEST_F(RunFile, CtrlCEndsIt) {
    write("wait.py", "import time\nprint('ready', flush=True)\ntime.sleep(60)\n");
    Process running = start_judge({"run", "wait.py"});
    ASSERT_TRUE(eventually([&] { return running.out() == "ready\n"; })) << running.err();
    running.signal(SIGINT);
    EXPECT_EQ(running.wait().status, 128 + SIGINT);
}

using Debugging = LoopTest;

TEST_F(Debugging, DefinesLocalShowsStderrAndRelaxesTheLimits) {
    write("cases.json", kSumCases);
    write("main.c", R"(#include <stdio.h>
int main(void) {
#if defined(LOCAL) && !defined(ONLINE_JUDGE)
    fputs("local build\n", stderr);
    puts("3");
#elif defined(ONLINE_JUDGE) && !defined(LOCAL)
    puts("3");
#endif
})");
    EXPECT_TRUE(ended(0, judge({"submit", "main.c", "--debug"}), "local build"));
    const Outcome plain = judge({"submit", "main.c", "--json"});
    const Outcome debug = judge({"submit", "main.c", "--json", "--debug"});
    ASSERT_TRUE(ended(0, plain));
    EXPECT_FALSE(contains(plain.out, "local build"));
    for (const char* limit : {"time_limit_ms", "memory_limit_mb"}) {
        EXPECT_GE(debug.json().at(limit).number(0, 1e9), 2 * plain.json().at(limit).number(0, 1e9));
    }
    EXPECT_EQ(
        judge({"submit", "main.c", "--json", "--debug", "--time-limit", "4321"}).json().at("time_limit_ms").text(),
        "4321");
}

TEST_F(Debugging, TheSanitizersAndTheLibrarysAssertionsCatchWhatRunsOnOtherwise) {
    write("main.cpp", R"(#include <cstdio>
#include <vector>
int main() {
    std::vector<int> numbers(1);
    numbers.reserve(8);
    int index = 0, addend = 0;
    if (std::scanf("%d %d", &index, &addend) != 2) return 1;
    std::printf("%d\n", numbers[index] + (addend + 2147483647));
})");
    EXPECT_TRUE(ended(0, judge({"run", "main.cpp"}, "4 1\n")));
    EXPECT_TRUE(ended(1, judge({"run", "main.cpp", "--debug"}, "0 1\n"), "signed integer overflow"));
    EXPECT_TRUE(ended(1, judge({"run", "main.cpp", "--debug"}, "4 0\n"), "vector"));
}

class OwnLibrary : public LoopTest {
protected:
    OwnLibrary() {
        write("my library/mine/all", "#define BASE 40\n");
        write("work/main.c",
              "#include <stdio.h>\n#include <mine/all>\nint main(void) { printf(\"%d\", BASE + EXTRA); }\n");
    }
};

TEST_F(OwnLibrary, FlagsOpenItAndAnEditedHeaderIsRebuilt) {
    EXPECT_TRUE(ended(1, judge({"run", "work/main.c", "-DEXTRA=2"}), "-I"));
    EXPECT_EQ(judge({"run", "-I", "my library", "-DEXTRA=2", "work/main.c"}).out, "42");
    write("my library/mine/all", "#define BASE 50\n");
    EXPECT_EQ(judge({"run", "work/main.c", "-Imy library", "-D", "EXTRA=2"}).out, "52");
    EXPECT_TRUE(ended(2, judge({"run", "work/main.c", "-I", "absent"}), "absent"));
}

TEST_F(OwnLibrary, OnlyTheUsersOwnSettingsOpenIt) {
    const std::string settings =
        R"({"include_dirs": [")" + (dir() / "my library").string() + R"("], "defines": ["EXTRA=3"]})";
    for (const char* place : {"settings.json", "work/settings.json", ".config/judge/settings.json"})
        write(place, settings);
    EXPECT_TRUE(ended(1, judge({"run", "work/main.c"}), "mine/all"));
    write_file(settings_path(), settings);
    EXPECT_EQ(judge({"run", "work/main.c"}).out, "43");
}

using RunInHarness = JudgeTest;

TEST_F(RunInHarness, FindsTheProblemByTheFileOrTheFlag) {
    const std::string solution = judge({"show", "search-method", "--solution", "--language", "python"}).out;
    write("search-method.py", solution);
    write("mine.py", solution);
    EXPECT_EQ(judge({"run", "search-method.py"}, "ab\nabab\n").out, "2\n1 3\n");
    EXPECT_EQ(judge({"run", "mine.py", "--problem", "search-method"}, "ab\nabab\n").out, "2\n1 3\n");
    EXPECT_EQ(judge({"run", "search-method.py", "--problem", ""}, "ab\nabab\n").out, "");
}

}  // namespace
}  // namespace judge::testing
