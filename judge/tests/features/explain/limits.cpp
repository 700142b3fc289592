#include <nlohmann/json.hpp>

#include "tests/features/explain/explaining.hpp"

namespace judge::testing {
namespace {

class Limit : public Explaining {
protected:
    // The reference, which runs `statements` and then spins until it has used `ms` of CPU time.
    static std::string costing(const std::string& ms, const std::string& statements = "") {
        return kSpinUntil + doing(statements + " spin_until(" + ms + ");");
    }
};

double exponent_of(const JsonValue& found) {
    EXPECT_EQ(field(found, "kind"), "growth") << field(found, "summary");
    return found.at("exponent").number(-9, 99);
}

TEST_F(Limit, AQuadraticSearchIsASlowAlgorithm) {
    const JsonValue found = why(costing("1e-6 * n * m"), "TLE");
    EXPECT_NEAR(exponent_of(found), 2, 0.3);
    EXPECT_EQ(field(found, "cause"), "algorithm");
    EXPECT_EQ(field(found, "family"), "uniform");
    EXPECT_FALSE(found.find("offers_to_locate"));
    EXPECT_GT(found.at("at_full_size").number(0, 1e18), 10'000);
    EXPECT_GE(found.at("points").items().size(), 3U);
}

TEST_F(Limit, ACostlyStepIsLinear) {
    const JsonValue found = why(costing("0.004 * n"), "TLE");
    EXPECT_NEAR(exponent_of(found), 1, 0.3);
    EXPECT_EQ(field(found, "cause"), "constant-factor");
}

TEST_F(Limit, NoCauseIsTakenFromWordsInTheSource) {
    const JsonValue found =
        why("/* spacing, Scanner, read(1) */\n" + costing("0.007 * n", "putchar(' '), fflush(stdout);"), "TLE");
    EXPECT_EQ(field(found, "cause"), "constant-factor");
    EXPECT_FALSE(contains(dump_json(found.at("notes").raw()), "cin"));
}

TEST_F(Limit, AnExponentThatDecidesNothingIsNotBlamedOnTheBudget) {
    const JsonValue found = why("#include <math.h>\n" + costing("400 * pow(n / 1e6, 1.33)"), "TLE");
    EXPECT_EQ(field(found, "kind"), "none");
    EXPECT_TRUE(contains(field(found, "reason"), "at n = 1000000 of 1000000")) << field(found, "reason");
    EXPECT_FALSE(found.find("out_of_time"));
}

TEST_F(Limit, SizesThatCountBytesAreCalledBytes) {
    const std::string input = "40000\\n" + join(std::vector<std::string>(40000, "17"), " ") + "\\n";
    write("cases.json",
          R"({"time_limit_ms": 250, "shape": "n:1..4e4; a[n]:1..99", "cases": [{"output": "0", "input": ")" + input +
              "\"}]}");
    write("a.c", std::string(kSpinUntil) + R"(#include <stdio.h>
int main(void) { int n; scanf("%d", &n); spin_until(1e-5 * n * n); puts("0"); })");
    const JsonValue found =
        explanation_of(judge({"submit", "cases.json", "a.c", "--json", "--explain-seconds=60"}), "TLE");
    EXPECT_NEAR(exponent_of(found), 2, 0.3);
    EXPECT_EQ(field(found, "size_name"), "bytes");
    EXPECT_TRUE(contains(field(found, "summary"), " at 120006 bytes, ")) << field(found, "summary");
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
    EXPECT_EQ(field(why(costing("500"), "TLE"), "cause"), "fixed-cost");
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

TEST_F(Limit, AnEndlessLoopGetsATinyInput) {
    const JsonValue found =
        why(doing("alarm(60); for (volatile int on = !!strstr(text, \"bbb\"); on;) continue;"), "TLE");
    EXPECT_EQ(field(found, "kind"), "hang");
    EXPECT_EQ(field(found, "input"), "bbb\na\n");
    EXPECT_TRUE(found.raw().at("at_end_of_input").is_null());
}

}  // namespace
}  // namespace judge::testing
