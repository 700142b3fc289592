// A stress test blames a program only on good evidence, and says how much evidence a pass rests on.

#include "features/stress/input_order.hpp"
#include "tests/features/explain/explaining.hpp"

namespace judge::testing {
namespace {

// The problem reads an array. Its programs are made by on_array().
class Accusation : public Explaining {
protected:
    Accusation() {
        write("test/1.in", "3\n1 5 6\n");
        write("test/1.out", "12\n");
        state("");
    }

    void state(const std::string& output_section) const {
        write("statement.txt",
              "Input\nThe first line contains n (1 ≤ n ≤ 500).\nThe second line contains n integers a_1, …, a_n (1 ≤ "
              "a_i ≤ 10^9).\nOutput\n" +
                  output_section + '\n');
    }

    // A program that has `n`, `a`, their `sum` and the `most` of them, and then runs `statements`.
    static std::string on_array(const std::string& statements) {
        return "#include <stdio.h>\n#include <stdlib.h>\n#include <unistd.h>\nint n, a[500], most; long long sum;\n"
               "int main() { scanf(\"%d\", &n);\n"
               "for (int i = 0; i < n; ++i) { scanf(\"%d\", a + i); sum += a[i]; if (a[i] > most) most = a[i]; }\n" +
               statements + " }\n";
    }
    static std::string printing(const std::string& number) {
        return on_array("printf(\"%lld\\n\", (long long)(" + number + "));");
    }

    // For a search that must find something, the time is ample.
    Outcome stress(const Words& more = {}, const std::string& seconds = "40") const {
        Words words = {"stress", "a.c", "--seconds=" + seconds, "--explain-seconds=60"};
        words.insert(words.end(), more.begin(), more.end());
        return judge(words);
    }

    static std::size_t times(const std::string& text, const std::string& part) {
        return (text.size() - replace_all(text, part, "").size()) / part.size();
    }
};

TEST_F(Accusation, FollowsTheStatementsRuleForTheOutput) {
    write("test/1.out", "4.000000\n");
    state("Your answer is accepted if its absolute or relative error does not exceed 10^{-4}.");
    write("brute.c", on_array(R"(printf("%.6f\n", 1.0 * sum / n);)"));
    write("a.c", on_array(R"(printf("%.9f\n", 1.0 * sum / n);)"));
    const Outcome close = stress({"--json"}, "1");
    EXPECT_EQ(close.status, 0) << close.out;
    EXPECT_GT(close.json().at("checked").integer(0, 1 << 30), 0);
    EXPECT_EQ(stress({"--checker=tokens", "--no-explain"}).status, 1);
}

TEST_F(Accusation, NeedsACheckerWhereSeveralAnswersAreAllowed) {
    state("If there are several answers, print any of them.");
    write("brute.c", printing("sum"));
    write("a.c", printing("n"));
    const Outcome differing = stress({"--json"}, "1");
    EXPECT_EQ(differing.status, 0) << differing.out;
    EXPECT_EQ(field(differing.json(), "checked"), "0");
    EXPECT_TRUE(contains(differing.err, "a checker is needed")) << differing.err;
    write("a.c", on_array("if (n == 500) abort();"));
    EXPECT_EQ(field(stress({"--json", "--no-explain"}).json(), "verdict"), "RE");
}

TEST_F(Accusation, AGeneratorOrAShapeChangesOnlyTheInputs) {
    fs::remove_all(dir() / "test");
    write("cases.json", R"({"checker": {"kind": "float", "absolute": 0.01},
                            "cases": [{"input": "1\n4\n", "output": "4\n"}]})");
    write("brute.c", printing("sum"));
    write("a.c", on_array(R"(printf("%lld.001\n", sum);)"));
    write("gen.c", "#include <stdio.h>\nint main(int c, char** v) { printf(\"1\\n%s\\n\", v[c - 1]); }");
    for (const char* flag : {"--generator=gen.c", "--shape=n:1..9; a[n]:1..9"}) {
        const Outcome outcome = stress({flag, "--json"}, "1");
        EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
        EXPECT_GT(outcome.json().at("checked").integer(0, 1 << 30), 0);
    }
}

TEST_F(Accusation, AValidatorFiltersTheStatementsInputs) {
    write("brute.c", printing("sum"));
    write("a.c", printing("sum + (most > 1000000)"));
    write("validator.c", on_array("return n == 1;"));
    const JsonValue found = explanation_of(stress({"--json"}), "WA");
    EXPECT_TRUE(field(found, "input").starts_with("2\n")) << field(found, "input");

    write("test/2.in", "4\n7 2000000 7 7\n");
    write("test/2.out", "2000021\n");
    const Outcome submitted = judge({"submit", "a.c", "--json", "--explain-seconds=60"});
    EXPECT_FALSE(field(explanation_of(submitted, "WA"), "input").starts_with("1\n"));
}

TEST_F(Accusation, TheReferenceOfAKitMustReproduceTheCasesToo) {
    fs::copy(kit(), dir() / "kit", fs::copy_options::recursive);
    write("kit/solutions/count/kmp.c", doing("count = 1;"));
    write("a.c", reference());
    const Outcome outcome = judge({"stress", "count", "a.c", "--root=kit"});
    EXPECT_EQ(outcome.status, 2) << outcome.out;
    EXPECT_TRUE(contains(outcome.err, "kmp.c was not used")) << outcome.err;
}

TEST_F(Accusation, AnOverflowThatTheBruteForceSharesIsFound) {
    const std::string narrow = changed("long long sum", "int sum", printing("sum"));
    write("brute.c", narrow);
    write("a.c", narrow);
    const JsonValue found = explanation_of(stress({"--json"}), "RE");
    EXPECT_TRUE(contains(field(found, "summary"), "overflows a signed integer")) << field(found, "summary");
    EXPECT_FALSE(found.find("expected"));
}

TEST_F(Accusation, TheLargestInputIsTriedWhateverTheBruteForceDoesWithIt) {
    write("a.c", on_array(R"(if (n == 500) return 7; printf("%lld\n", sum);)"));
    for (const char* on_large_input : {"sleep(20);", "abort();"}) {
        write("brute.c", on_array("if (n > 100) " + std::string(on_large_input) + R"(printf("%lld\n", sum);)"));
        EXPECT_EQ(field(stress({"--json", "--no-explain"}, "0.3").json(), "verdict"), "RE") << on_large_input;
    }
}

TEST_F(Accusation, APassOnLittleEvidenceSaysWhy) {
    write("a.c", printing("sum"));
    write("brute.c", printing("sum"));
    write("gen.c", "#include <stdio.h>\nint main() { puts(\"1\\n4\"); }");
    EXPECT_TRUE(contains(stress({"--generator=gen.c"}).err, "the generator printed only 1 different input"));

    write("brute.c", on_array(R"(if (n != 3) abort(); printf("%lld\n", sum);)"));
    const Words two_sizes = {"--shape=n:2..3; a[n]:1..6", "--family=largest", "--family=equal"};
    EXPECT_TRUE(contains(stress(two_sizes, "2").err, "inputs were skipped; the first: brute.c"));
    write("brute.c", on_array(R"(if (n != 3) sleep(20); printf("%lld\n", sum);)"));
    EXPECT_TRUE(contains(stress(two_sizes, "2").err, "brute.c was too slow for"));
}

TEST_F(Accusation, NamesTheReferenceAndGivesTheShapeAndEachWarningOnce) {
    write("statement.txt", changed("Output", "It is guaranteed that the array is pleasant.\nOutput",
                                   read_file(dir() / "statement.txt", kMegabyte)));
    write("brute.c", printing("sum + (n == 2)"));
    write("a.c", printing("sum"));
    for (const Outcome& outcome : {stress(), stress({"--no-explain"})}) {
        EXPECT_TRUE(contains(outcome.out, "The expected answer is that of brute.c.")) << outcome.out;
        EXPECT_EQ(times(outcome.out + outcome.err, "n:1..500"), 1U) << outcome.out << outcome.err;
        EXPECT_EQ(times(outcome.out + outcome.err, "pleasant"), 1U) << outcome.out << outcome.err;
        EXPECT_TRUE(contains(outcome.out, "pleasant") && contains(outcome.out, "validator.*"));
    }
}

TEST_F(Accusation, ABruteForceThatIsSlowOnLargeValuesStillChecksTheSmallOnes) {
    write("brute.c", on_array(R"(if (most > 1000) sleep(20); printf("%lld\n", sum);)"));
    write("a.c", printing("sum + (n == 7 && most < 100)"));
    EXPECT_EQ(field(stress({"--json", "--no-explain"}).json(), "verdict"), "WA");
}

TEST_F(Accusation, AHangThatTheReferenceSharesIsNotBlamedWhereARuleWasNotUnderstood) {
    write("a.c", on_array(R"(if (n == 1) sleep(20); printf("%lld\n", sum);)"));
    fs::copy(dir() / "a.c", dir() / "brute.c");
    const Words flags = {"--json", "--no-explain", "--time-limit=100", "--family=largest", "--max-size=2"};
    EXPECT_EQ(field(stress(flags).json(), "verdict"), "TLE");
    write("statement.txt", changed("Output", "It is guaranteed that the array is pleasant.\nOutput",
                                   read_file(dir() / "statement.txt", kMegabyte)));
    const Outcome doubtful = stress(flags);
    EXPECT_EQ(doubtful.status, 0) << doubtful.out << doubtful.err;
    EXPECT_TRUE(contains(doubtful.err, "skipped"));
}

TEST_F(Accusation, ALiteralOfTheSourceIsTriedWithItsNeighbours) {
    write("brute.c", printing("sum + (most > 7654321) - (most >= 7654322)"));
    write("a.c", printing("sum + (most > 7654321) - (most > 7654322)"));
    EXPECT_EQ(field(explanation_of(stress({"--json"}), "WA"), "input"), "1\n7654322\n");
}

TEST_F(Accusation, ASampleIsTriedWithSmallChanges) {
    write("test/2.in", "5\n91827364 55501234 70707071 12399871 44\n");
    write("test/2.out", "230435584\n");
    write("brute.c", printing("sum"));
    write("a.c", printing("sum + (n == 4 && a[0] - a[1] == 36326130)"));
    EXPECT_EQ(stress({"--json", "--no-explain"}).json().at("generator").texts().at(0), "sample");
}

// Only the interpreter of a warm run has loaded ctypes.
TEST_F(Accusation, WhatShowsOnlyInAWarmRunIsNotReported) {
    const std::string right = "import sys\ninput()\nprint(sum(map(int, input().split())))\n";
    const std::string wrong_if_warm = right + "if 'ctypes' in sys.modules: print('warm')\n";
    const auto report = [&](const std::string& submission, const std::string& brute_force) {
        write("b.py", submission);
        write("brute.py", brute_force);
        const Outcome outcome =
            judge({"stress", "b.py", "--shape=n:2..3; a[n]:1..6", "--family=equal", "--seconds=3", "--json"});
        EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
        return outcome.json();
    };
    EXPECT_GT(report(wrong_if_warm, right).at("checked").integer(0, 99), 0);
    const std::string wrong_on_two =
        changed("if ", "if n == '2' and ", changed("input()", "n = input()", wrong_if_warm));
    EXPECT_GT(report(right, wrong_on_two).at("skipped").integer(0, 99), 0);
}

TEST(InputOrder, AFamilyThatWasSlowMissesItsNextTurns) {
    explain::InputOrder order({.families = {"small", "wide"}, .max_size = 1000}, 1);
    order.record_cost({"wide", 1}, 450);
    int wide = 0;
    for (int turn = 0; turn < 2000; ++turn) {
        const explain::GeneratorCall call = order.next();
        wide += call.family == "wide" && call.size <= explain::kLargestSmallSize;
        EXPECT_TRUE(turn > 400 || wide == 0) << turn;
    }
    EXPECT_GT(wide, 0);
}

TEST(InputOrder, ReachesTheLargestSizeEarlyAndKeepsMostInputsSmall) {
    explain::InputOrder order({.families = {"small", "wide", "largest"}, .max_size = 200'000}, 1);
    int first_largest = 0;
    int small = 0;
    for (int turn = 1; turn <= 1000; ++turn) {
        const explain::GeneratorCall call = order.next();
        small += call.size <= explain::kLargestSmallSize;
        if (call.size < 200'000 || first_largest > 0) continue;
        first_largest = turn;
        EXPECT_EQ(call.family, "largest");
    }
    EXPECT_TRUE(first_largest > 0 && first_largest < 120) << first_largest;
    EXPECT_GT(small, 950);
}

}  // namespace
}  // namespace judge::testing
