#include <cmath>

#include "features/explain/growth/fit.hpp"
#include "tests/features/explain/explaining.hpp"

namespace judge::testing {
namespace {

using Limit = Explaining;

double exponent_of(const JsonValue& found) {
    EXPECT_EQ(field(found, "kind"), "growth") << field(found, "summary");
    return found.at("exponent").number(-9, 99);
}

TEST_F(Limit, AQuadraticSearchIsASlowAlgorithm) {
    const JsonValue found = why(doing("for (int i = 0; i + m <= n; ++i) { volatile unsigned sum = 0; "
                                      "for (int j = 0; j < m; ++j) sum = sum / 3 + text[i + j]; }"),
                                "TLE");
    EXPECT_NEAR(exponent_of(found), 2, 0.3);
    EXPECT_EQ(field(found, "cause"), "algorithm");
    EXPECT_EQ(field(found, "family"), "uniform");
    EXPECT_GT(found.at("at_full_size").number(0, 1e18), 10'000);
    EXPECT_GE(found.at("points").items().size(), 3U);
}

TEST_F(Limit, ACostlyStepIsLinear) {
    const JsonValue found = why(doing("for (volatile long i = 0; i < 3000L * n; i = i + 1) continue;"), "TLE");
    EXPECT_NEAR(exponent_of(found), 1, 0.3);
    EXPECT_EQ(field(found, "cause"), "constant-factor");
}

TEST_F(Limit, AFlushAfterEachLineIsSlowOutput) {
    const JsonValue found = why(doing("for (int i = 0; i < 4 * n; ++i) putchar(' '), fflush(stdout);"), "TLE");
    EXPECT_NEAR(exponent_of(found), 1, 0.3);
    EXPECT_EQ(field(found, "cause"), "slow-io");
}

TEST_F(Limit, DebugOutputIsNamed) {
    const JsonValue found = why(doing("for (int i = 0; i < 4 * n; ++i) fprintf(stderr, \"i=%d\\n\", i);"), "TLE");
    EXPECT_TRUE(contains(dump_json(found.at("notes").raw()), "debug output"));
    EXPECT_NE(found.text_or("cause", ""), "constant-factor");
}

TEST_F(Limit, TheEstimateIsForTheProblemsLargestSize) {
    const JsonValue found = why(doing("volatile char* table = malloc(5L * n * n); "
                                      "for (long i = 0; i < 5L * n * n; i += 4096) table[i] = 1;"),
                                "MLE");
    EXPECT_EQ(found.at("full_size").integer(0, INT32_MAX), 5000);
    EXPECT_EQ(found.at("largest_size").integer(0, INT32_MAX), 1'000'000);
    EXPECT_TRUE(contains(field(found, "summary"), "over 1 TB at n = 1000000")) << field(found, "summary");
}

TEST_F(Limit, ALongStartIsNoEndlessLoop) {
    const std::string source = "#include <time.h>\n" + doing("while (clock() < CLOCKS_PER_SEC / 2) continue;");
    EXPECT_EQ(field(why(source, "TLE"), "cause"), "fixed-cost");
}

TEST_F(Limit, ALoopAtTheEndOfANamedFileIsSeen) {
    write("cases.json", R"({"input_file": "a.in", "time_limit_ms": 50, "cases": [{"input": "a", "output": "1"}]})");
    write("a.c", changed("if (scanf(\"%s %s\", text, pattern) != 2) return 1;", R"(freopen("a.in", "r", stdin);)",
                         doing("alarm(60); while (getchar() != '#') continue;")));
    const JsonValue found =
        explanation_of(judge({"submit", "cases.json", "a.c", "--json", "--explain-seconds=60"}), "TLE");
    EXPECT_TRUE(found.at("at_end_of_input").boolean());
}

TEST_F(Limit, AQuadraticTableIsGrowthInMemory) {
    const JsonValue found = why(
        doing("volatile char* table = malloc(5L * n * n); for (long i = 0; i < 5L * n * n; i += 4096) table[i] = 1;"),
        "MLE");
    EXPECT_NEAR(exponent_of(found), 2, 0.3);
    EXPECT_EQ(field(found, "measure"), "memory");
}

TEST_F(Limit, AHugeArrayIsAFixedCost) {
    const JsonValue found = why(
        doing("static volatile char table[80 << 20]; for (int i = 0; i < 80 << 20; i += 4096) table[i] = 1;"), "MLE");
    EXPECT_EQ(field(found, "cause"), "fixed-cost");
}

TEST_F(Limit, AnEndlessLoopGetsATinyInputAndItsLine) {
    const JsonValue found =
        why(doing("alarm(60); for (volatile int on = !!strstr(text, \"bbb\"); on;) continue;"), "TLE");
    EXPECT_EQ(field(found, "kind"), "hang");
    EXPECT_EQ(field(found, "input"), "bbb\na\n");
    EXPECT_FALSE(found.at("at_end_of_input").boolean());
    EXPECT_EQ(found.at("fault").at("line").integer(0, 99), kLineOfStatements);
}

TEST_F(Limit, ALoopAtTheEndOfTheInputIsToldFromOneAfterIt) {
    const auto at_end = [&](const std::string& source, const std::string& file) {
        return why(source, "TLE", file).at("at_end_of_input").boolean();
    };
    EXPECT_TRUE(at_end(doing("alarm(60); while (getchar() != '#') continue;"), "a.c"));
    EXPECT_FALSE(at_end(doing("alarm(60); while (getchar() != EOF) {} for (volatile int on = 1; on;) {}"), "a.c"));
    EXPECT_TRUE(
        at_end("import signal, sys\nsignal.alarm(60)\nwhile sys.stdin.readline() != 'end':\n    pass\n", "a.py"));
}

TEST(Fit, SubtractsTheCostOfStarting) {
    for (const double exponent : {1.0, 1.5, 2.0}) {
        std::vector<explain::Cost> costs;
        for (int size = 1; size <= 4096; size *= 2)
            costs.push_back({1.0 * size, 80 + 900 * std::pow(size / 4096.0, exponent)});
        const explain::PowerLaw law = explain::fit_power_law(costs, 3).value();
        EXPECT_NEAR(law.exponent, exponent, 0.01);
        EXPECT_NEAR(law.at(8192), 80 + 900 * std::pow(2, exponent), 10);
    }
    EXPECT_FALSE(explain::fit_power_law({{1, 80}, {2, 91}, {4, 83}, {8, 95}}, 3));
}

}  // namespace
}  // namespace judge::testing
