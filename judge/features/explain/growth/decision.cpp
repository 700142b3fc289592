// The constants here were fitted by hand on scripts/dev/sweep-growth. Each of them trades explanations that are missing
// against explanations that are wrong, and leans towards saying nothing.

#include "features/explain/growth/decision.hpp"

#include <algorithm>
#include <cmath>

namespace judge::explain {
namespace {

// An exponent between these two could be n log n, a linear cost bent by the caches, or a slow algorithm, so no cause is
// reported for it.
constexpr double kMostLinear = 1.27;
constexpr double kLeastSuperlinear = 1.4;
// An exponent below this may be that of a runtime that is still warming up, or of a linear part that still outweighs
// a quadratic one. It counts only when it was measured at large sizes.
constexpr double kLeastSteep = 1.8;

bool is_time(const Measurements& measurements) {
    return measurements.growth.measure == Growth::Measure::Time;
}

// A runtime that compiles as it goes shows its real pace only well after it has started.
bool is_warm(const Measurements& measurements) {
    constexpr double kClearRiseMs = 120;
    constexpr double kClearRiseKib = 32 * 1024;
    const double base = measurements.base();
    return measurements.rise() >=
           (is_time(measurements) ? std::max(kClearRiseMs, 8 * base) : std::max(kClearRiseKib, 2 * base));
}

bool has_fixed_cost(const Measurements& measurements) {
    const Growth& growth = measurements.growth;
    const double top = growth.amount(measurements.top());
    const bool spans_all_sizes =
        measurements.top().size == growth.full_size && growth.points.front().size * 16 <= growth.full_size;
    return measurements.starts_above_limit() ||
           (spans_all_sizes && top > growth.limit && measurements.rise() < 0.5 * top);
}

// Over a narrow range of sizes, noise alone could give any exponent. Exponential growth has a narrow range by nature,
// but then the sizes are small.
bool is_steady(const PowerLaw& law) {
    constexpr double kMostMisfit = 1.6;
    constexpr double kNarrowestRange = 2.5;
    constexpr double kMostExponentialSize = 200;
    if (law.exponent > kMostPolynomial) return law.top_size < kMostExponentialSize;
    return law.misfit <= kMostMisfit && law.top_size >= kNarrowestRange * law.sizes.front();
}

// Whether the sizes are large enough to tell a gentle law from the start of a steeper one.
bool reaches_far(const Measurements& measurements) {
    const Growth& growth = measurements.growth;
    const GrowthPoint& top = measurements.top();
    if (top.size == growth.full_size) return true;
    return is_warm(measurements) && (growth.amount(top) >= 0.5 * growth.limit || 8 * top.size >= growth.full_size);
}

// A tree that outgrows the processor's caches makes n log n look like n^1.5. That may be all that is wrong if the
// program's memory has grown by more than a cache holds, and it misses the limit by a modest factor.
bool may_be_cache_misses(const Measurements& measurements, const PowerLaw& law) {
    constexpr std::int64_t kCacheKib = 1500;
    constexpr double kModestFactor = 20;
    const Growth& growth = measurements.growth;
    return measurements.top().memory_kib - growth.points.front().memory_kib > kCacheKib &&
           law.at(static_cast<double>(growth.full_size)) < kModestFactor * growth.limit;
}

// A gentle law of time must not bend, and must be measured at large sizes. On the JVM, compiling and a growing heap
// flatten a quadratic for seconds. There a gentle law counts only if it is linear up to a quarter of the failed size.
bool is_sure_of_time(const Measurements& measurements, const PowerLaw& law) {
    constexpr double kMostBend = 0.15;
    if (law.exponent >= kLeastSteep) return law.last_exponent >= kLeastSuperlinear;
    if (!reaches_far(measurements)) return false;
    if (law.exponent >= kLeastSuperlinear)
        return !measurements.jvm && !may_be_cache_misses(measurements, law) && law.sizes.size() >= 3 &&
               std::abs(law.last_exponent - law.exponent) <= kMostBend;
    if (measurements.jvm && 4 * (law.top_size + 1) < static_cast<double>(measurements.growth.full_size)) return false;
    return law.exponent > 0.7 && law.last_exponent - 0.1 <= kMostLinear;
}

}  // namespace

double Measurements::base() const {
    double least = growth.amount(top());
    for (const GrowthPoint& point : growth.points) least = std::min(least, growth.amount(point));
    return least;
}

double Measurements::noise() const {
    constexpr double kNoiseMs = 3;
    constexpr double kNoiseKib = 700;
    return is_time(*this) ? kNoiseMs : kNoiseKib;
}

std::optional<PowerLaw> Measurements::fit() const {
    std::vector<Cost> costs;
    costs.reserve(growth.points.size());
    for (const GrowthPoint& point : growth.points)
        costs.push_back({static_cast<double>(point.size), growth.amount(point)});
    return fit_power_law(costs, noise());
}

Trend decide_growth(const Measurements& measurements) {
    const Growth& growth = measurements.growth;
    if (has_fixed_cost(measurements)) return Trend::FixedCost;
    if (measurements.top().size == growth.full_size && growth.amount(measurements.top()) <= growth.limit)
        return Trend::WithinLimit;
    const std::optional<PowerLaw> law = measurements.fit();
    if (!law || !is_steady(*law) || law->at(static_cast<double>(growth.full_size)) < 0.6 * growth.limit)
        return Trend::Unsteady;
    if (is_time(measurements) && !is_sure_of_time(measurements, *law)) return Trend::Undecided;
    if (law->exponent <= kMostLinear) return Trend::Linear;
    return law->exponent >= kLeastSuperlinear ? Trend::Superlinear : Trend::Undecided;
}

bool is_conclusive(const Measurements& measurements) {
    const Growth& growth = measurements.growth;
    if (measurements.starts_above_limit()) return growth.points.size() >= 3;
    const std::optional<PowerLaw> law = measurements.fit();
    if (!law || law->sizes.size() < 3 || law->at(static_cast<double>(growth.full_size)) < growth.limit) return false;
    return is_warm(measurements) &&
           (law->exponent >= kLeastSteep || growth.amount(measurements.top()) >= 0.6 * growth.limit);
}

}  // namespace judge::explain
