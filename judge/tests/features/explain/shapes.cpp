#include <algorithm>
#include <tuple>

#include "features/explain/shape/learn.hpp"
#include "features/explain/shape/repair.hpp"
#include "features/explain/shrink/shrinker.hpp"
#include "tests/features/explain/explaining.hpp"

namespace judge::testing {
namespace {

using explain::find_misfit;
using explain::parse_shape;

std::string learnt_from(std::vector<std::string> inputs) {
    std::ranges::stable_sort(inputs, {}, &std::string::size);
    const explain::Evidence evidence{inputs};
    std::vector<explain::Draft> drafts;
    std::optional<explain::Shape> shape = explain::learn_layout(evidence, drafts);
    if (!shape) return "";
    explain::learn_ranges(*shape, drafts, evidence);
    explain::name_nodes(*shape);
    return explain::shape_text(*shape);
}

TEST(Notation, NamesTheColumnAndTheCause) {
    const auto error_of = [](const char* text) -> std::string {
        try {
            return explain::shape_text(parse_shape(text));
        } catch (const InputError& error) {
            return error.what();
        }
    };
    EXPECT_EQ(error_of("n; a[m]"), "column 6: \"m\" must name a single number or word that comes earlier");
    EXPECT_EQ(error_of("n; {u v}"), "column 9: expected \"[\"");
    EXPECT_EQ(error_of("n:5..1"), "column 7: this range is empty");
    EXPECT_EQ(error_of("n; a[n] tree"), "column 9: \"tree\" does not apply to the item before it");
    EXPECT_EQ(error_of("n:1..1e30"), "column 6: this number does not fit in 64 bits");
}

TEST(Shapes, TellValidInputsFromOthers) {
    struct Row {
        const char *shape, *valid, *invalid;
    };
    for (const auto& [shape, valid, invalid] : {
             Row{"n; a[n]:1..9", "2\n1 9\n", "2\n1\n9\n"},
             {"n; {l:1..n r:l..n}[2]", "3\n2 2\n1 3\n", "3\n2 1\n1 3\n"},
             {"n; p[n] permutation", "3\n3 1 2\n", "3\n3 1 1\n"},
             {"a[] sorted distinct", "1 4 6\n", "1 4 4\n"},
             {"n; p[n-1]:1..i", "3\n1 2\n", "3\n2 1\n"},
             {"n; {u:1..n v:1..n}[n-1] tree", "4\n1 2\n4 3\n2 3\n", "4\n1 2\n2 3\n3 1\n"},
             {"n m; {u:0..n-1 v:0..n-1}[m] simple", "3 2\n0 1\n1 2\n", "3 2\n0 1\n1 0\n"},
             {"n m; {u:1..n v:1..n}[m] acyclic", "3 3\n3 1\n1 2\n3 2\n", "3 3\n3 1\n1 2\n2 3\n"},
             {"n m; {u:1..n v:1..n}[m] connected", "3 2\n2 1\n3 1\n", "3 2\n2 1\n1 2\n"},
             {"n m; {u:1..n v:1..n}[m] route", "3 1\n1 3\n", "3 1\n3 1\n"},
             {"n m; {s:[.#A]{m} once[A]}[n]", "2 2\n.A\n#.\n", "2 2\n.A\nA.\n"},
             {"x:0.0..1.00 p prime", "0.25 998244353\n", "0.25 3215031751\n"},
             {"q; {1 x | \"ask\" k a[k]}[q]", "2\nask 2 5 6\n1 4\n", "2\nask 2 5\n1 4\n"},
             {"{a b}[]; 0 0", "1 0\n0 0\n", "1 0\n"},
         }) {
        EXPECT_FALSE(find_misfit(parse_shape(shape), valid)) << shape;
        EXPECT_TRUE(find_misfit(parse_shape(shape), invalid)) << shape;
    }
}

// Cases are drawn from a shape. What is learnt from them must fit them, and give only inputs that have that shape.
TEST(Shapes, AreLearntFromTheirOwnInputs) {
    for (const char* text : {
             "n:1..500 k:1..n; a[n]:-1000..1000",
             "n:1..500; a[n]:1..1e4 sorted; p[n] permutation",
             "n:2..500 q:1..500; p[n-1]:1..i; {1 k:1..n x:1..1000 | 2 l:1..n r:l..n}[q]",
             "n:2..500 q:1..500; {u:1..n v:1..n w:1..99}[n-1] tree; {a:1..n b:1..n}[q]",
             "n:2..500; {x:1..1e6 y:1..1e6}[n]; {u:0..n-1 v:0..n-1}[n-1] tree",
             "n:2..500 m:1..500; {u:1..n v:1..n}[m] simple connected",
             "n:2..500 m:1..500; {u:0..n-1 v:0..n-1}[m] acyclic",
             "n:2..30 m:2..30; {s:[.#ST]{m} once[ST]}[n]",
             "n:1..500; {k:0..20 a[k]:1..n}[n]",
             "t:1..9; {n:1..500; s:[01]{n}; {x:0.0..9.99 y:0.0..9.99}[n]}[t]",
             "t:1..9; {n:2..500 q:1..500; {u:1..n v:1..n}[n-1] tree; {x:1..n y:1..99}[q]}[t]",
             "{n:1..500; a[n]:1..99}[]; 0",
             "{a:1..99 w:[a-f]{1..9}}[]",
         }) {
        const explain::Shape truth = parse_shape(text);
        std::vector<std::string> cases;
        for (std::uint64_t seed = 1; seed <= 20; ++seed) {
            if (auto input = explain::random_input(truth, seed % 2 == 0 ? "wide" : "small", 4 * seed, seed))
                cases.push_back(*input);
        }
        ASSERT_GE(cases.size(), 15U) << text;
        const std::string learnt = learnt_from(cases);
        ASSERT_NE(learnt, "") << text;
        const explain::Shape shape = parse_shape(learnt);
        for (const std::string& input : cases) EXPECT_FALSE(find_misfit(shape, input)) << learnt << '\n' << input;
        for (std::uint64_t seed = 1; seed <= 20; ++seed) {
            const std::string input =
                explain::random_input(shape, explain::kShapeFamilies[seed % 5], 6, seed).value_or("none");
            ASSERT_FALSE(find_misfit(truth, input)) << text << '\n' << learnt << '\n' << input;
        }
    }
}

TEST(Shapes, AreNotLearntWhereNothingCountsTheNumbers) {
    EXPECT_EQ(learnt_from({"7\n1 2\n9 9 9 9\n4\n", "7\n8 1 1\n5\n1 2 3 4 5 6\n6 6\n3 3 3\n", "7\n3\n"}), "");
}

TEST(Shapes, ShrinkATreeToATree) {
    const explain::Shape shape = parse_shape("n:1..1000; c[n]:1..1e9; {u:1..n v:1..n}[n-1] tree");
    const auto has_a_fork = [&](const std::string& input) {
        EXPECT_FALSE(find_misfit(shape, input)) << input;
        const std::vector<std::string> lines = split(input, '\n');
        std::vector<int> degrees(1001);
        for (std::size_t line = 2; line < lines.size(); ++line) {
            for (const std::string& end : split(lines[line], ' ')) ++degrees.at(std::stoi(end));
        }
        return std::ranges::max(degrees) >= 3;
    };
    explain::Shrinker shrinker(shape, *explain::random_input(shape, "wide", 200, 1), has_a_fork);
    shrinker.minimize();
    EXPECT_TRUE(shrinker.best().starts_with("4\n1 1 1 1\n")) << shrinker.best();
}

TEST(Shapes, ScaleAnInputToAboutTheBytesAskedFor) {
    for (const char* text :
         {"n:1..1e5 q:1..1e5; {u:1..n v:1..n}[n-1] tree; {l:1..n r:l..n}[q]", "n:1..999 m:1..999; {s:[.#]{m}}[n]"}) {
        const explain::Shape shape = parse_shape(text);
        const std::string whole = *explain::random_input(shape, "wide", 5000, 1);
        const explain::Scaler scaler(shape, *explain::read_draft(shape, whole), std::ssize(whole));
        const std::string part = scaler.at(scaler.full_size() / 4);
        EXPECT_FALSE(find_misfit(shape, part)) << text;
        EXPECT_NEAR(4.0 * part.size() / whole.size(), 1, 0.15) << text;
    }
}

// The problem: for each of t arrays, its largest value.
class Maxima : public Explaining {
protected:
    static constexpr const char* kRight =
        "#include <stdio.h>\nint a[300];\nint main() { int t, n, best; scanf(\"%d\", &t); while (t--) { scanf(\"%d\", "
        "&n); "
        "best = -1000; for (int i = 0; i < n; ++i) scanf(\"%d\", a + i); for (int i = 0; i < n; ++i) if (a[i] > best) "
        "best = a[i]; "
        "printf(\"%d\\n\", best); } }\n";

    // The maxima rise, but for that of test 11 of the second case, which is below zero.
    Maxima() {
        for (const int tests : {3, 51}) {
            std::string input = std::to_string(tests) + '\n';
            std::string answer;
            for (int test = 1; test <= tests; ++test) {
                const int best = test == 11 ? -7 : 10 + test;
                input += std::to_string(test % 7 + 2) + '\n' + std::to_string(best);
                for (int more = 0; more <= test % 7; ++more)
                    input += ' ' + std::to_string(best - (test + more * more) % 9);
                input += '\n';
                answer += std::to_string(best) + '\n';
            }
            write("cases/" + std::to_string(tests) + ".in", input);
            write("cases/" + std::to_string(tests) + ".out", answer);
        }
        write("right.c", kRight);
        write("zero.c", changed("best = -1000", "best = 0", kRight));
    }

    JsonValue submit(const std::string& file, const Words& more = {}, const std::string& verdict = "WA") const {
        Words words = {"submit", "cases", file, "--json", "--explain-seconds=60"};
        words.insert(words.end(), more.begin(), more.end());
        return explanation_of(judge(words), verdict);
    }
    static std::string notes(const JsonValue& found) { return join(found.at("notes").texts(), "\n"); }

    void SetUp() override { SKIP_IF_LACKING(JUDGE_READS_FOLDERS ? "" : "this build reads no folders of cases"); }
};

TEST_F(Maxima, WithoutAReferenceTheFirstWrongLineIsQuoted) {
    const JsonValue found = submit("zero.c");
    EXPECT_PRED2(contains, notes(found), R"(first goes wrong on line 11: expected "-7", found "0".)");
    EXPECT_EQ(field(found, "extent"), "as-found");
}

TEST_F(Maxima, ALongWrongOutputIsSavedWhole) {
    write("wide.c", changed("%d\\n", "%9d\\n", changed("best = -1000", "best = 0", kRight)));
    EXPECT_EQ(split(read_file(field(submit("wide.c"), "output_file"), kMegabyte), '\n').size(), 51U);
}

TEST_F(Maxima, TheWrongLineIsTheOneThatTheComparisonRejects) {
    write("close.c", changed("%d\\n", "%d.001\\n", changed("best = -1000", "best = 0", kRight)));
    EXPECT_PRED2(contains, notes(submit("close.c", {"--tolerance=0.01"})), "on line 11:");
}

TEST_F(Maxima, NoLinesAreQuotedIfTheOutputEndsEarlyOrBreaksItsLinesElsewhere) {
    write("early.c", changed("while (t--)", "if (t > 30) t = 30; while (t--)", kRight));
    write("joined.c", changed("%d\\n", "%d ", changed("best = -1000", "best = 0", kRight)));
    for (const char* file : {"early.c", "joined.c"}) EXPECT_FALSE(contains(notes(submit(file)), "on line")) << file;
}

TEST_F(Maxima, ABruteForceBesideTheFileGivesASmallInput) {
    write("brute.c", kRight);
    const JsonValue found = submit("zero.c");
    EXPECT_EQ(field(found, "input"), "1\n2\n-1 -1\n");
    EXPECT_TRUE(contains(notes(found), "guess, learnt from 2 cases")) << notes(found);
    EXPECT_EQ(shell(field(found, "replay") + " --no-explain").status, 1);
    EXPECT_FALSE(contains(field(found, "replay"), "counterexamples"));
}

TEST_F(Maxima, TheReferenceIsBuiltLikeTheSubmission) {
    write("library/least.h", "#define LEAST (-BOUND)\n");
    write("other.c", "#include <least.h>\n" + changed("-1000", "LEAST", kRight));
    const Words flags = {"--reference=other.c", "-I", "library", "-D", "BOUND=1000"};
    EXPECT_EQ(field(submit("zero.c", flags), "input"), "1\n2\n-1 -1\n");

    write("reader.py", "def row():\n    input()\n    return map(int, input().split())\n");
    write("other.py", "from reader import row\nfor _ in range(int(input())):\n    print(max(row()))\n");
    EXPECT_EQ(judge({"stress", "cases", "zero.c", "--reference=other.py", "--seconds=60", "--no-explain"}).status, 1);
}

TEST_F(Maxima, AReferenceThatMissesACaseIsNotUsed) {
    write("other.c", changed("a[i] > best", "a[i] > best + 2000", kRight));
    const JsonValue found = submit("zero.c", {"--reference=other.c"});
    EXPECT_TRUE(contains(notes(found), "several answers")) << notes(found);
    EXPECT_EQ(field(found, "expected"), read_file(dir() / "cases/51.out", kMegabyte));
    EXPECT_EQ(judge({"stress", "cases", "zero.c", "--reference=other.c"}).status, 2);
}

TEST_F(Maxima, AnAnswerFromUndefinedBehaviourIsNotBelieved) {
    write("risky.c",
          changed("printf(", "volatile int most = 2147483647; if (n < 4 && best < 0) best = (most + n) % 7; printf(",
                  kRight));
    const JsonValue found = submit("zero.c", {"--reference=risky.c"});
    EXPECT_EQ(field(found, "input"), "1\n4\n-1 -1 -1 -1\n");
}

TEST_F(Maxima, ACrashIsShrunkFromTheCasesAlone) {
    write("a.c", changed("printf(", "if (best < 0) return 3; printf(", kRight));
    EXPECT_EQ(field(submit("a.c", {}, "RE"), "input"), "1\n2\n-1 -1\n");
}

TEST_F(Maxima, NoCrashIsShownWhereTheReferenceHasUndefinedBehaviour) {
    write("a.c", changed("printf(", "if (best < 0) return 3; printf(", kRight));
    write("risky.c",
          changed("printf(", "volatile int most = 2147483647; if (n < 4 && best < 0) most += n; printf(", kRight));
    EXPECT_EQ(field(submit("a.c", {"--reference=risky.c"}, "RE"), "input"), "1\n4\n-1 -1 -1 -1\n");
}

TEST_F(Maxima, StressNeedsNoGeneratorAndReplacesNoFile) {
    write("big.c", changed("printf(", "best += n > 90; printf(", kRight));
    write("found.in", "mine");
    const Outcome outcome = judge({"stress", "big.c", "--shape=t:1..1; {n:1..200; a[n]:1..9}[t]", "--reference=right.c",
                                   "--output=found.json", "--json", "--seconds=60", "--no-explain"});
    EXPECT_EQ(outcome.status, 1) << outcome.err;
    EXPECT_EQ(read_file(dir() / "found.in", kMegabyte), "mine");
    EXPECT_EQ(judge({"submit", "found.json", "right.c"}).status, 0);
}

TEST_F(Maxima, ShapeIsPrintedAndChecked) {
    const Outcome learnt = judge({"shape", "cases"});
    EXPECT_TRUE(learnt.out.starts_with("t:1..51; {n:2..8; a[n]:")) << learnt.out;
    EXPECT_EQ(judge({"shape", "cases", "--shape", learnt.out}).status, 0);
    const Outcome narrow = judge({"shape", "cases", "--shape=t; {n:1..3; a[n]}[t]"});
    EXPECT_EQ(narrow.status, 1);
    EXPECT_TRUE(contains(narrow.err, "case 3, line 4: n cannot be 4")) << narrow.err;
    EXPECT_TRUE(contains(judge({"submit", "cases", "right.c", "--shape=t; {n"}).err, "--shape, column 6"));
}

}  // namespace
}  // namespace judge::testing
