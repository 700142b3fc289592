// A contestant's folder: a program, one sample and a pasted statement.

#include "tests/features/explain/explaining.hpp"

namespace judge::testing {
namespace {

// The problem: the sum of an array.
class FromSamples : public Explaining {
protected:
    static constexpr const char* kSum =
        "#include <stdio.h>\nint main() { int n, x; long long sum = 0; scanf(\"%d\", &n);\n"
        "for (int i = 0; i < n; ++i) { scanf(\"%d\", &x); sum += x; }\nprintf(\"%lld\\n\", (long long)sum); }\n";
    static constexpr const char* kStatement =
        "Input\nThe first line contains n (1 ≤ n ≤ 3000).\nThe second line contains n integers a_1, …, a_n (1 ≤ a_i ≤ "
        "10^9).\n";

    FromSamples() {
        write("test/sample-1.in", "3\n1 5 7\n");
        write("test/sample-1.out", "13\n");
        write("statement.txt", kStatement);
        write("sum.c", kSum);
    }
    void SetUp() override { SKIP_IF_LACKING(JUDGE_FINDS_CASES ? "" : "this build finds no cases beside a file"); }

    Outcome hunt(const std::string& file, const Words& more = {}) const {
        Words words = {"stress", file, "--json", "--seconds=120", "--explain-seconds=60"};
        words.insert(words.end(), more.begin(), more.end());
        return judge(words);
    }
};

TEST_F(FromSamples, ABruteForceFindsABugThatTheSampleDoesNotSuggest) {
    write("brute.c", kSum);
    write("a.c", changed("int i = 0; i < n;", "int i = 0; i < n && n > 1;", kSum));
    const JsonValue found = explanation_of(hunt("a.c"), "WA");
    EXPECT_EQ(field(found, "input"), "1\n1\n");
    EXPECT_FALSE(contains(join(found.at("notes").texts(), "\n"), "Warning"));

    write("statement.txt", std::string(kStatement) + "It is guaranteed that the sum is a square.\n");
    const Outcome warned = hunt("a.c", {"--no-explain"});
    EXPECT_TRUE(contains(warned.err, "not understood: It is guaranteed that the sum is a square.")) << warned.err;
    EXPECT_EQ(warned.json().at("warnings").texts().size(), 1U);
}

TEST_F(FromSamples, TheInputIsShownHoweverLittleTimeTheExplanationHas) {
    write("generator.c", "#include <stdio.h>\nint main() { puts(\"1\\n424242\"); }\n");
    write("a.c", changed("int i = 0; i < n;", "int i = 1; i < n;", kSum));
    for (const char* flag : {"--explain-seconds=0.001", "--no-explain"}) {
        const Outcome outcome = judge({"stress", "a.c", "--generator=generator.c", "--generator-args={seed}",
                                       "--reference=sum.c", "--seconds=120", flag});
        EXPECT_TRUE(contains(outcome.out, "input     1\n")) << outcome.out << outcome.err;
    }
}

TEST_F(FromSamples, AShapeCanBeTriedWithoutCases) {
    EXPECT_EQ(judge({"shape", "--shape=n:3..3; a[n]:7..7", "--generate=3"}).out, "3\n7 7 7\n");
    EXPECT_TRUE(contains(judge({"shape"}).err, "name a problem, or give --shape"));
    write("alone/b.c", kSum);
    EXPECT_TRUE(judge({"shape", "alone/b.c"}).err.ends_with("judge shape PROBLEM\n"));
}

TEST_F(FromSamples, UndefinedBehaviourNeedsNoReference) {
    write("a.c", changed("long long sum = 0", "int sum = 0", kSum));
    const JsonValue found = explanation_of(hunt("a.c"), "RE");
    EXPECT_EQ(field(found.at("fault"), "line"), "3");
    EXPECT_TRUE(contains(field(found.at("fault"), "cause"), "overflow")) << field(found.at("fault"), "cause");
}

TEST_F(FromSamples, TheHuntGoesOnPastTheSizesOfTheBruteForce) {
    write("brute.c", "#include <unistd.h>\n" + changed("for (", "if (n > 20) sleep(20); for (", kSum));
    write("a.c", changed("for (", "if (n == 3000) return 7; for (", kSum));
    const Outcome outcome = judge({"stress", "a.c", "--json", "--seconds=120", "--no-explain", "--family=tiny"});
    EXPECT_EQ(field(outcome.json(), "verdict"), "RE");
    EXPECT_EQ(field(outcome.json(), "largest_size"), "3000");
}

TEST_F(FromSamples, TheLargestInputIsTriedHoweverLittleTimeIsLeft) {
    write("a.c", "#include <unistd.h>\n" + changed("for (", "if (n == 3000) return 7; usleep(300000); for (", kSum));
    const Outcome outcome = judge({"stress", "a.c", "--json", "--seconds=2", "--no-explain"});
    EXPECT_EQ(field(outcome.json(), "verdict"), "RE");
}

TEST_F(FromSamples, NoFailureFoundSaysWhatWasTried) {
    write("brute.c", kSum);
    const Outcome outcome = judge({"stress", "sum.c", "--seconds=1", "--family=largest", "--max-size=1"});
    EXPECT_TRUE(contains(outcome.out, "Tried: n from 1 to 1, a from 1000000000 to 1000000000.")) << outcome.out;
    fs::remove(dir() / "statement.txt");
    EXPECT_TRUE(contains(judge({"shape", "sum.c"}).err, "the bounds are unknown"));
}

TEST_F(FromSamples, ACheckerAloneIsEnoughAndItsCrashShowsTheInput) {
    const std::string checker =
        "#include <stdio.h>\n#include <stdlib.h>\nint main(int c, char** v) { FILE *in = fopen(v[1], \"r\"), *out = "
        "fopen(v[2], \"r\");"
        "long long n, x, rest; if (fscanf(out, \"%lld\", &rest) != 1) return 1; fscanf(in, \"%lld\", &n);"
        "while (n-- && fscanf(in, \"%lld\", &x)) rest -= x; return rest != 0; }";
    write("judges.c", checker);
    write("a.c", changed("sum += x", "sum += x == 2 ? 0 : x", kSum));
    EXPECT_EQ(field(explanation_of(hunt("a.c", {"--checker=judges.c", "--convention=testlib"}), "WA"), "input"),
              "1\n2\n");

    write("fragile.c", changed("while (", "if (n == 2) abort(); while (", checker));
    const Outcome crashed = hunt("sum.c", {"--checker=fragile.c", "--convention=testlib"});
    EXPECT_EQ(crashed.status, 3);
    EXPECT_TRUE(contains(crashed.err, "The input was:\n2\n")) << crashed.err;
}

TEST_F(FromSamples, AnInteractorAloneIsEnough) {
    fs::remove_all(dir() / "test");
    write("talks.c",
          "#include <stdio.h>\nint main(int c, char** v) { int x, y; fscanf(fopen(v[1], \"r\"), \"%d\", &x);"
          "printf(\"%d\\n\", x); fflush(stdout); return scanf(\"%d\", &y) != 1 || y != 2 * x; }");
    write("a.c", "#include <stdio.h>\nint main() { int x; scanf(\"%d\", &x); printf(\"%d\\n\", x == 9 ? 0 : 2 * x); }");
    const Outcome outcome = hunt("a.c", {"--interactor=talks.c", "--convention=testlib", "--shape=x:1..9"});
    EXPECT_EQ(field(explanation_of(outcome, "WA"), "input"), "9\n");
}

TEST_F(FromSamples, AShapeIsSavedAndGeneratesInputs) {
    EXPECT_EQ(judge({"shape", "test"}).out, "n:1..3000; a[n]:1..1e9\n");
    write("cases.json", R"({"cases": [{"input": "1\n4\n", "output": "4\n"}]})");
    for (const char* cases : {"test", "cases.json"}) {
        EXPECT_EQ(judge({"shape", cases, "--shape=n:5..9; a[n]:1..8", "--save"}).status, 1);
        EXPECT_EQ(judge({"shape", cases}).out, "n:1..3000; a[n]:1..1e9\n");
        EXPECT_EQ(judge({"shape", cases, "--shape=n:1..9; a[n]:1..8", "--save"}).status, 0);
        EXPECT_EQ(judge({"shape", cases, "--generate=4", "--family=largest"}).out, "4\n8 8 8 8\n");
        EXPECT_EQ(judge({"submit", cases, "sum.c"}).status, 0);
    }
    EXPECT_EQ(read_file(dir() / "test/shape.txt", kMegabyte), "n:1..9; a[n]:1..8\n");
    EXPECT_NE(judge({"shape", "test", "--generate=9", "--seed=2"}).out, judge({"shape", "test", "--generate=9"}).out);
    EXPECT_EQ(judge({"shape", "test", "--statement=statement.txt"}).out, "n:1..3000; a[n]:1..1e9\n");

    write("long.txt", std::string(kMegabyte + 1, 'x'));
    const Outcome refused = judge({"shape", "test", "--statement=long.txt"});
    EXPECT_TRUE(refused.status == 2 && contains(refused.err, "long.txt")) << refused.err;
}

}  // namespace
}  // namespace judge::testing
