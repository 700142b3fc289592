#include "features/explain/growth/measurements.hpp"

#include <algorithm>
#include <cmath>

#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr double kTimeNoiseMs = 3;
constexpr double kMemoryNoiseKib = 700;
constexpr double kClearRiseMs = 120;
constexpr double kClearRiseKib = 32 * 1024;
constexpr int kGapsFilled = 4;
constexpr int kMostRounds = 6;
constexpr double kCloseFit = 1.05;

double cpu_of(const GrowthPoint& point) {
    return point.cpu_ms;
}

double memory_of(const GrowthPoint& point) {
    return static_cast<double>(point.memory_kib);
}

std::int64_t between(double low, double high) {
    return std::llround(std::sqrt(low * high));
}

}  // namespace

Measurements::Measurements(Search& search, InputScaler& scaler, Growth::Measure measure)
    : search_(search), scaler_(scaler), measure_(measure) {}

double Measurements::amount(const GrowthPoint& point) const {
    return measure_ == Growth::Measure::Time ? cpu_of(point) : memory_of(point);
}

double Measurements::limit() const {
    const Limits& limits = search_.tested.limits();
    return static_cast<double>(measure_ == Growth::Measure::Time ? limits.time_ms : limits.memory_mb * 1024);
}

double Measurements::noise() const {
    return measure_ == Growth::Measure::Time ? kTimeNoiseMs : kMemoryNoiseKib;
}

double Measurements::least(double (*of)(const GrowthPoint&)) const {
    double lowest = of(points_.begin()->second);
    for (const auto& [size, point] : points_) lowest = std::min(lowest, of(point));
    return lowest;
}

// What the largest size so far adds to the cost of starting.
double Measurements::rise() const {
    return amount(points_.rbegin()->second) - least(measure_ == Growth::Measure::Time ? cpu_of : memory_of);
}

double Measurements::most_ms() const {
    const double time_limit = static_cast<double>(search_.tested.limits().time_ms);
    return std::max(1.0, std::min(std::max(2 * time_limit, 500.0), share::kOneMeasurement * search_.budget.left_ms()));
}

bool Measurements::starts_high() const {
    if (points_.empty()) return false;
    const Language& language = search_.tested.program().language;
    const double allowance = measure_ == Growth::Measure::Time ? 0 : 1024.0 * language.memory_allowance_mb;
    return amount(points_.rbegin()->second) - rise() > limit() + allowance;
}

bool Measurements::is_fixed() const {
    if (points_.empty() || starts_high()) return !points_.empty();
    const auto& [size, top] = *points_.rbegin();
    return size == scaler_.full_size() && points_.begin()->first * 16 <= size && amount(top) > limit() &&
           rise() < 0.5 * amount(top);
}

// A runtime that compiles as it goes shows its real pace only well after it has started.
bool Measurements::is_warm() const {
    const double base = amount(points_.rbegin()->second) - rise();
    return rise() >=
           (measure_ == Growth::Measure::Memory ? std::max(kClearRiseKib, 2 * base) : std::max(kClearRiseMs, 8 * base));
}

bool Measurements::reaches_far() const {
    const auto& [size, top] = *points_.rbegin();
    return size == scaler_.full_size() ||
           (is_warm() && (amount(top) >= 0.5 * limit() || 8 * size >= scaler_.full_size()));
}

std::vector<GrowthPoint> Measurements::points() const {
    std::vector<GrowthPoint> all;
    for (const auto& [size, point] : points_) all.push_back(point);
    return all;
}

std::optional<PowerLaw> Measurements::fit() const {
    std::vector<Cost> costs;
    for (const auto& [size, point] : points_) costs.push_back({static_cast<double>(size), amount(point)});
    return fit_power_law(costs, noise());
}

Measurements::Outcome Measurements::measure(std::int64_t size, double most_ms) {
    std::optional<std::string> input = scaler_.input_at(size);
    if (!input) return Outcome::Unusable;
    const auto bytes = static_cast<std::int64_t>(input->size());
    Limits limits = search_.tested.limits_with_time(most_ms);
    limits.memory_mb += std::min<std::int64_t>(2 * limits.memory_mb, 512);
    const CaseResult result = search_.tested.run({std::move(*input)}, limits);
    floods_stderr_ = floods_stderr_ || contains(result.errors, " bytes left out]\n");
    if (result.verdict == Verdict::TLE || result.verdict == Verdict::MLE) return Outcome::PassedLimit;
    if (!result.run.ok()) return Outcome::Unusable;
    const GrowthPoint measured{bytes, result.run.cpu_ms, result.run.memory_kib, size};
    GrowthPoint& point = points_.try_emplace(size, measured).first->second;
    point.cpu_ms = std::min(point.cpu_ms, result.run.cpu_ms);
    point.memory_kib = std::min(point.memory_kib, result.run.memory_kib);
    return Outcome::Measured;
}

bool Measurements::is_clear() const {
    const std::optional<PowerLaw> law = fit();
    if (!law || law->sizes.size() < 3 || law->at(static_cast<double>(scaler_.full_size())) < limit()) return false;
    return is_warm() && (law->exponent >= kLeastSteep || amount(points_.rbegin()->second) >= 0.6 * limit());
}

std::optional<std::int64_t> Measurements::climb(bool watch_for_jumps) {
    const std::int64_t full = std::max<std::int64_t>(scaler_.full_size(), 1);
    int halvings = 0;
    while (full >> (halvings + 1) >= 2) ++halvings;
    for (int step = 1; halvings >= 0; halvings -= step) {
        const std::int64_t size = full >> halvings;
        if (!points_.empty() && size <= points_.rbegin()->first) continue;
        // A jump is a rise in one step that is steeper than any polynomial that people write by mistake.
        const double startup_ms = points_.empty() ? 3 * search_.startup_ms() : least(cpu_of);
        const double last_ms = points_.empty() ? 0 : cpu_of(points_.rbegin()->second) - startup_ms;
        const double jump_ms = 60 + 4 * startup_ms + 4 * std::pow(8, step) * last_ms;
        const bool would_be_jump = watch_for_jumps && jump_ms < most_ms();

        const Outcome outcome = measure(size, would_be_jump ? jump_ms : most_ms());
        if (outcome == Outcome::PassedLimit) {
            const bool flat = points_.empty() || rise() * 4 * std::pow(8, step) < limit();
            if (watch_for_jumps && flat) return size;
            too_large_ = size;
            break;
        }
        if (outcome == Outcome::Unusable) continue;
        if (points_.size() == 1 && !starts_high()) measure(size, most_ms());
        if (is_clear() || (starts_high() && points_.size() >= 3)) break;
        // After a start that takes much of the limit, the full size tells at once whether the start is to blame.
        if (points_.size() == 1 && amount(points_.begin()->second) > 0.4 * limit() && !starts_high() && size < full) {
            measure(full, most_ms());
            if (is_fixed()) break;
            points_.erase(full);
        }

        // While the cost stays flat, every second size is skipped.
        const double next_ms = cpu_of(points_.rbegin()->second) * 2;
        if (next_ms > most_ms() && fit()) break;
        const bool quiet = rise() < std::max(noise() / 3, 0.3 * amount(points_.begin()->second));
        step = quiet && halvings > 3 ? 2 : 1;
    }
    return std::nullopt;
}

void Measurements::refine() {
    if (points_.empty() || is_fixed()) return;
    // A stride may have passed over the size that would give the fit its range.
    const std::int64_t largest = points_.rbegin()->first;
    for (const std::int64_t size : {largest / 2, largest / 4}) {
        if (size > points_.begin()->first && !points_.contains(size)) measure(size, most_ms());
    }
    for (int gap = 0; gap < kGapsFilled; ++gap) {
        const std::optional<PowerLaw> law = fit();
        if (law && law->sizes.size() >= 3) break;
        const std::int64_t top = points_.rbegin()->first;
        const std::int64_t below = points_.size() < 2 ? top : std::next(points_.rbegin())->first;
        const bool upward = too_large_ > top + 1 && (!law || below + 1 >= top);
        const std::int64_t size = between(static_cast<double>(top), static_cast<double>(upward ? too_large_ : below));
        if (points_.contains(size) || size == too_large_) break;
        if (measure(size, most_ms()) == Outcome::PassedLimit && upward) too_large_ = size;
        if (law) break;
    }
    const std::optional<PowerLaw> law = fit();
    if (!law || measure_ == Growth::Measure::Memory) return;
    for (int round = 0; round < kMostRounds; ++round) {
        if (round >= 2 && fit().value_or(*law).misfit < kCloseFit) break;
        for (const double fitted : law->sizes) {
            const auto size = static_cast<std::int64_t>(fitted);
            measure(size, 50 + 1.5 * points_[size].cpu_ms);
        }
    }
}

}  // namespace judge::explain
