// The constants here were fitted on scripts/dev/sweep-growth. Each of them trades explanations that are missing against
// explanations that are wrong, and leans towards saying nothing.

#include <algorithm>
#include <cmath>

#include "features/explain/growth/growth.hpp"

namespace judge::explain {
namespace {

// An exponent between these two could be n log n, a linear cost bent by the caches, or a slow algorithm.
constexpr double kMostLinear = 1.27;
constexpr double kLeastSuperlinear = 1.4;
// An exponent below this may be that of a runtime that is still warming up, or of a linear part that still outweighs
// a quadratic one. It counts only when it was measured at large sizes.
constexpr double kLeastSteep = 1.8;

// The exponents between neighbouring points, from the largest size down, after subtracting the cost of starting. More
// than three would let terms of lower order pull the exponent down.
std::vector<double> step_exponents(const Growth& growth, double base) {
    const double noise = std::max(growth.measure == Growth::Measure::Time ? 3 : 700.0, 0.4 * base);
    std::vector<double> steps;
    for (auto upper = growth.points.rbegin(); upper + 1 != growth.points.rend() && steps.size() < 3; ++upper) {
        const double high = growth.amount(upper[0]) - base;
        const double low = growth.amount(upper[1]) - base;
        if (std::min(low, high) < noise) break;
        steps.push_back(std::log(high / low) /
                        std::log(static_cast<double>(upper[0].size) / static_cast<double>(upper[1].size)));
    }
    return steps;
}

// For a law of time below kLeastSteep, which must not bend and must be measured at large sizes.
bool is_sure_of_gentle_law(const Growth& growth, double last_step, bool is_warm, bool jvm) {
    const GrowthPoint& top = growth.points.back();
    const bool reaches_far = is_warm && (top.cpu_ms >= 0.5 * growth.limit || 8 * top.size >= growth.full_size);
    if (top.size < growth.full_size && !reaches_far) return false;
    // On the JVM, compiling and a growing heap flatten a quadratic for seconds.
    if (growth.exponent <= kMostLinear)
        return growth.exponent > 0.7 && last_step <= kMostLinear + 0.1 &&
               (!jvm || 4 * (top.size + 1) >= growth.full_size);
    // A tree that outgrows the processor's caches makes n log n look like n^1.5. That may be all that is wrong if the
    // memory has grown by more than a cache holds, and the limit is missed by a modest factor.
    const bool may_be_cache_misses =
        top.memory_kib - growth.points.front().memory_kib > 1500 && growth.at_full_size < 20 * growth.limit;
    return !jvm && !may_be_cache_misses && std::abs(last_step - growth.exponent) <= 0.15;
}

}  // namespace

bool decide_growth(Growth& growth, const Language& language) {
    using Cause = Growth::Cause;
    const bool time = growth.measure == Growth::Measure::Time;
    const GrowthPoint& top = growth.points.back();
    const auto amount = [&](const GrowthPoint& point) { return growth.amount(point); };
    const double base = amount(std::ranges::min(growth.points, {}, amount));
    const double rise = amount(top) - base;
    const std::vector<double> steps = step_exponents(growth, base);
    // The median ignores the one steep step at which the input outgrows a processor cache.
    std::vector<double> sorted = steps;
    std::ranges::sort(sorted);
    growth.exponent = sorted.empty() ? 0 : sorted[(sorted.size() - 1) / 2];
    const auto estimate = [&](std::int64_t size) {
        const double factor = std::pow(static_cast<double>(size) / static_cast<double>(top.size), growth.exponent);
        return std::min(base + rise * factor, 1e18);
    };
    growth.at_full_size = estimate(growth.full_size);
    growth.at_largest_size = estimate(growth.largest_size);

    const bool is_full = top.size == growth.full_size;
    // A runtime that compiles as it goes shows its real speed only well after it has started.
    const bool is_warm = rise >= (time ? std::max(120.0, 8 * base) : std::max(32.0 * 1024, 2 * base));
    const double allowance = time ? 0 : static_cast<double>(1024 * language.memory_allowance_mb);
    const bool starts_small = growth.points.front().size <= std::max<std::int64_t>(16, growth.full_size / 16);
    if (is_full && amount(top) <= growth.limit) {
        growth.cause = Cause::WithinLimit;
    } else if (starts_small && (base > growth.limit + allowance || (is_full && rise < 0.5 * amount(top)))) {
        growth.cause = Cause::FixedCost;
        return true;
    } else if (steps.size() < 2 || sorted[0] < 0.5 || growth.at_full_size < 0.6 * growth.limit) {
        growth.cause = Cause::Unsteady;
    } else if (growth.exponent >= kLeastSteep) {
        growth.cause = steps[0] >= kLeastSuperlinear ? Cause::Algorithm : Cause::Undecided;
    } else if ((growth.exponent > kMostLinear && growth.exponent < kLeastSuperlinear) ||
               (time ? !is_sure_of_gentle_law(growth, steps[0], is_warm, language.jvm)
                     : sorted.back() >= kLeastSteep)) {
        // Containers grow in leaps, so quadratic memory can show one gentle step beside a steep one.
        growth.cause = Cause::Undecided;
    } else {
        growth.cause = growth.exponent <= kMostLinear ? Cause::ConstantFactor : Cause::Algorithm;
    }
    return growth.has_cause() && is_warm && (growth.exponent >= kLeastSteep || amount(top) >= 0.6 * growth.limit);
}

}  // namespace judge::explain
