#include <cmath>

#include "features/explain/growth/decision.hpp"
#include "tests/common/testing.hpp"

namespace judge::testing {
namespace {

using explain::decide_growth;
using explain::Trend;
using Costs = std::vector<explain::Cost>;

// Milliseconds by size, recorded from real programs in C on a busy machine. Each failed at n = 1000000 with a limit of
// 250 ms.
const Costs kQuadratic = {{15, 1.09},   {61, 1.47},    {244, 1.77},   {976, 2.95},
                          {1953, 5.08}, {3906, 15.97}, {7812, 60.64}, {15625, 239.27}};
const Costs kLinear = {{244, 4.07},   {488, 5.99},   {976, 9.72},     {1953, 19.07},
                       {3906, 26.54}, {7812, 52.54}, {15625, 103.99}, {31250, 207.37}};
const Costs kTimesRoot = {{244, 1.06},    {976, 1.38},    {3906, 3.04},    {7812, 6.21},
                          {15625, 15.02}, {31250, 41.04}, {62500, 112.04}, {125000, 314.32}};

explain::Measurements timed(const Costs& costs, std::int64_t full_size = 1'000'000, double limit = 250) {
    explain::Measurements measurements{{.full_size = full_size, .limit = limit}};
    for (const explain::Cost& cost : costs)
        measurements.growth.points.push_back({.cpu_ms = cost.amount, .size = std::llround(cost.size)});
    return measurements;
}

Costs first(Costs costs, std::size_t count) {
    costs.resize(count);
    return costs;
}

TEST(GrowthDecision, TellsASlowAlgorithmFromSlowSteps) {
    EXPECT_EQ(decide_growth(timed(kQuadratic)), Trend::Superlinear);
    EXPECT_EQ(decide_growth(timed(kTimesRoot)), Trend::Superlinear);
    EXPECT_EQ(decide_growth(timed(kLinear)), Trend::Linear);
    for (const Costs& costs : {kQuadratic, kTimesRoot, kLinear}) {
        EXPECT_TRUE(is_conclusive(timed(costs)));
        EXPECT_FALSE(is_conclusive(timed(first(costs, 7))));
    }
}

TEST(GrowthDecision, ClaimsNoGentleLawFromSmallSizesOrOnTheJvm) {
    EXPECT_EQ(decide_growth(timed(first(kLinear, 7))), Trend::Undecided);
    EXPECT_EQ(decide_growth(timed(first(kTimesRoot, 7))), Trend::Undecided);
    for (const Costs& costs : {kLinear, kTimesRoot}) {
        explain::Measurements measurements = timed(costs);
        measurements.jvm = true;
        EXPECT_EQ(decide_growth(measurements), Trend::Undecided);
    }
}

TEST(GrowthDecision, ClaimsNothingThatDoesNotAccountForTheVerdict) {
    EXPECT_EQ(decide_growth(timed(first(kQuadratic, 4))), Trend::Unsteady);
    EXPECT_EQ(decide_growth(timed(kLinear, 1'000'000, 20'000)), Trend::Unsteady);
    EXPECT_EQ(decide_growth(timed(kLinear, 31250)), Trend::WithinLimit);
    Costs disturbed = kLinear;
    disturbed[5].amount *= 4;
    EXPECT_EQ(decide_growth(timed(disturbed)), Trend::Unsteady);
}

TEST(GrowthDecision, OutgrowingACacheDoesNotRaiseTheExponent) {
    // A quadratic search with memcmp, whose input left the first-level cache between 31250 and 62500.
    const Costs costs = {{61, 1.4}, {3906, 1.5}, {15625, 3.2}, {31250, 6.8}, {62500, 47}, {125000, 183}};
    const explain::PowerLaw law = timed(costs).fit().value_or(explain::PowerLaw());
    EXPECT_NEAR(law.exponent, 2, 0.05);
    EXPECT_NEAR(law.at(1e6), 64 * 183, 1000);
    EXPECT_EQ(decide_growth(timed(costs)), Trend::Superlinear);
    const Costs cubic = {{10, 1}, {100, 6}, {200, 42}, {400, 330}};
    EXPECT_NEAR(timed(cubic).fit().value_or(explain::PowerLaw()).exponent, 3, 0.05);
}

TEST(GrowthDecision, AGentleLawOfAGrowingHeapMayBeCacheMisses) {
    const auto with_a_heap = [](double limit) {
        explain::Measurements measurements = timed(kTimesRoot, 1'000'000, limit);
        for (explain::GrowthPoint& point : measurements.growth.points) point.memory_kib = 2000 + point.size / 20;
        return measurements;
    };
    EXPECT_EQ(decide_growth(timed(kTimesRoot, 1'000'000, 500)), Trend::Superlinear);
    EXPECT_EQ(decide_growth(with_a_heap(500)), Trend::Undecided);
    EXPECT_EQ(decide_growth(with_a_heap(250)), Trend::Superlinear);
}

TEST(GrowthDecision, FindsAFixedCost) {
    EXPECT_EQ(decide_growth(timed({{3, 310}})), Trend::FixedCost);
    EXPECT_EQ(decide_growth(timed({{3, 200}, {1e6, 290}})), Trend::FixedCost);
    EXPECT_NE(decide_growth(timed({{3, 110}, {1e6, 290}})), Trend::FixedCost);
}

TEST(GrowthDecision, ReadsMemoryToo) {
    explain::Measurements measurements{
        {.measure = explain::Growth::Measure::Memory, .full_size = 5000, .limit = 65536}};
    for (const auto& [size, kib] : {std::pair(156, 1388), {625, 2572}, {1250, 8332}, {2500, 31244}, {5000, 122764}})
        measurements.growth.points.push_back({.memory_kib = kib, .size = size});
    EXPECT_EQ(decide_growth(measurements), Trend::Superlinear);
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
