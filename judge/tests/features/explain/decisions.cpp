#include <cmath>

#include "features/explain/growth/growth.hpp"
#include "tests/common/testing.hpp"

namespace judge::testing {
namespace {

using Cause = explain::Growth::Cause;
using Costs = std::vector<std::pair<std::int64_t, double>>;

// Milliseconds by size, recorded from real programs in C on a busy machine. Each failed at n = 1000000 with a limit of
// 250 ms.
const Costs kQuadratic = {{15, 1.09},   {61, 1.47},    {244, 1.77},   {976, 2.95},
                          {1953, 5.08}, {3906, 15.97}, {7812, 60.64}, {15625, 239.27}};
const Costs kLinear = {{244, 4.07},   {488, 5.99},   {976, 9.72},     {1953, 19.07},
                       {3906, 26.54}, {7812, 52.54}, {15625, 103.99}, {31250, 207.37}};
const Costs kTimesRoot = {{244, 1.06},    {976, 1.38},    {3906, 3.04},    {7812, 6.21},
                          {15625, 15.02}, {31250, 41.04}, {62500, 112.04}, {125000, 314.32}};

explain::Growth timed(const Costs& costs, std::int64_t full_size = 1'000'000, double limit = 250) {
    explain::Growth growth{.full_size = full_size, .largest_size = full_size, .limit = limit};
    for (const auto& [size, ms] : costs) growth.points.push_back({.cpu_ms = ms, .size = size});
    return growth;
}

explain::Growth decided(explain::Growth growth, bool jvm = false) {
    Language language;
    language.jvm = jvm;
    decide_growth(growth, language);
    return growth;
}

bool is_conclusive(explain::Growth growth) {
    return decide_growth(growth, Language());
}

Costs first(Costs costs, std::size_t count) {
    costs.resize(count);
    return costs;
}

TEST(GrowthDecision, TellsASlowAlgorithmFromSlowSteps) {
    EXPECT_EQ(decided(timed(kQuadratic)).cause, Cause::Algorithm);
    EXPECT_EQ(decided(timed(kTimesRoot)).cause, Cause::Algorithm);
    EXPECT_EQ(decided(timed(kLinear)).cause, Cause::ConstantFactor);
    for (const Costs& costs : {kQuadratic, kTimesRoot, kLinear}) {
        EXPECT_TRUE(is_conclusive(timed(costs)));
        EXPECT_FALSE(is_conclusive(timed(first(costs, 7))));
    }
}

TEST(GrowthDecision, ClaimsNoGentleLawFromSmallSizesOrOnTheJvm) {
    for (const Costs& costs : {kLinear, kTimesRoot}) {
        EXPECT_EQ(decided(timed(first(costs, 7))).cause, Cause::Undecided);
        EXPECT_EQ(decided(timed(costs), /*jvm=*/true).cause, Cause::Undecided);
    }
}

TEST(GrowthDecision, ClaimsNothingThatDoesNotAccountForTheVerdict) {
    EXPECT_EQ(decided(timed(first(kQuadratic, 4))).cause, Cause::Unsteady);
    EXPECT_EQ(decided(timed(kLinear, 1'000'000, 20'000)).cause, Cause::Unsteady);
    EXPECT_EQ(decided(timed(kLinear, 31250)).cause, Cause::WithinLimit);
    Costs disturbed = kLinear;
    disturbed[5].second *= 4;
    EXPECT_EQ(decided(timed(disturbed)).cause, Cause::Unsteady);
}

TEST(GrowthDecision, OutgrowingACacheDoesNotRaiseTheExponent) {
    // A quadratic search with memcmp, whose input left the first-level cache between 31250 and 62500.
    const explain::Growth growth =
        decided(timed({{61, 1.4}, {3906, 1.5}, {15625, 3.2}, {31250, 6.8}, {62500, 47}, {125000, 183}}));
    EXPECT_NEAR(growth.exponent, 2, 0.05);
    EXPECT_NEAR(growth.at_full_size, 64 * 183, 1000);
    EXPECT_EQ(growth.cause, Cause::Algorithm);
    EXPECT_NEAR(decided(timed({{10, 1}, {100, 6}, {200, 42}, {400, 330}})).exponent, 3, 0.05);
}

TEST(GrowthDecision, AGentleLawOfAGrowingHeapMayBeCacheMisses) {
    const auto with_a_heap = [](double limit) {
        explain::Growth growth = timed(kTimesRoot, 1'000'000, limit);
        for (explain::GrowthPoint& point : growth.points) point.memory_kib = 2000 + point.size / 20;
        return decided(growth).cause;
    };
    EXPECT_EQ(decided(timed(kTimesRoot, 1'000'000, 500)).cause, Cause::Algorithm);
    EXPECT_EQ(with_a_heap(500), Cause::Undecided);
    EXPECT_EQ(with_a_heap(250), Cause::Algorithm);
}

TEST(GrowthDecision, MemoryThatRisesInLeapsIsNotCalledLinear) {
    const auto cause = [](std::int64_t last_kib) {
        explain::Growth growth{.measure = explain::Growth::Measure::Memory, .full_size = 3000, .limit = 2.0 * last_kib};
        growth.points = {{.memory_kib = 9132, .size = 12},
                         {.memory_kib = 22536, .size = 375},
                         {.memory_kib = 41232, .size = 750},
                         {.memory_kib = last_kib, .size = 1500}};
        return decided(growth).cause;
    };
    EXPECT_EQ(cause(241072), Cause::Undecided);  // recorded from n sets of n numbers each, in Python
    EXPECT_EQ(cause(75000), Cause::ConstantFactor);
}

TEST(GrowthDecision, FindsAFixedCost) {
    EXPECT_EQ(decided(timed({{3, 310}})).cause, Cause::FixedCost);
    EXPECT_EQ(decided(timed({{3, 200}, {1'000'000, 290}})).cause, Cause::FixedCost);
    EXPECT_NE(decided(timed({{3, 110}, {1'000'000, 290}})).cause, Cause::FixedCost);
    EXPECT_NE(decided(timed({{1'000'000, 310}})).cause, Cause::FixedCost);
}

TEST(GrowthDecision, ReadsMemoryToo) {
    explain::Growth growth{.measure = explain::Growth::Measure::Memory, .full_size = 5000, .limit = 65536};
    for (const auto& [size, kib] : {std::pair(156, 1388), {625, 2572}, {1250, 8332}, {2500, 31244}, {5000, 122764}})
        growth.points.push_back({.memory_kib = kib, .size = size});
    EXPECT_EQ(decided(growth).cause, Cause::Algorithm);
}

TEST(GrowthDecision, SubtractsTheCostOfStarting) {
    for (const double exponent : {1.0, 1.5, 2.0}) {
        Costs costs;
        for (int size = 1; size <= 4096; size *= 2)
            costs.emplace_back(size, 80 + 900 * std::pow(size / 4096.0, exponent));
        const explain::Growth growth = decided(timed(costs, 8192));
        EXPECT_NEAR(growth.exponent, exponent, 0.01);
        EXPECT_NEAR(growth.at_full_size, 80 + 900 * std::pow(2, exponent), 10);
    }
    EXPECT_EQ(decided(timed({{1, 80}, {2, 91}, {4, 83}, {8, 95}})).cause, Cause::Unsteady);
}

}  // namespace
}  // namespace judge::testing
