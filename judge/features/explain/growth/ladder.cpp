#include "features/explain/growth/ladder.hpp"

#include <algorithm>
#include <cmath>

namespace judge::explain {
namespace {

// More repeats and larger sizes give a cause more often on a noisy machine, and keep the user waiting longer.
constexpr int kGapsFilled = 4;
constexpr int kLeastRounds = 2;
constexpr int kMostRounds = 8;
constexpr double kCloseFit = 1.05;
// The sandbox keeps 64 KB of stderr. A run that nearly fills that has probably written much more.
constexpr std::size_t kFloodBytes = 60'000;

bool is_open(Trend trend) {
    return trend == Trend::Unsteady || trend == Trend::Undecided;
}

}  // namespace

Ladder::Ladder(Search& search, InputScaler& scaler) : search_(search), scaler_(scaler) {
    const Failure& failure = search.failure;
    const Limits& limits = search.tested.limits();
    const Language& language = search.tested.program().language;
    const bool time = failure.result.verdict != Verdict::MLE;
    measurements_.growth = {
        .measure = time ? Growth::Measure::Time : Growth::Measure::Memory,
        .family = failure.call && search.inputs.generator().takes("{family}") ? failure.call->family : "",
        .size_name = scaler.size_name(),
        .full_bytes = std::ssize(failure.sample.input),
        .full_size = scaler.full_size(),
        .limit = static_cast<double>(time ? limits.time_ms : limits.memory_mb * 1024)};
    measurements_.allowance = time ? 0 : static_cast<double>(1024 * language.memory_allowance_mb);
    measurements_.jvm = language.jvm;
}

// How long one run may take.
double Ladder::most_ms() const {
    return std::max(4 * static_cast<double>(search_.tested.limits().time_ms), 500.0);
}

// The next size takes at least twice as long as the last, and is of little use if no run can be repeated after it.
void Ladder::check_time_for_larger_size() const {
    if (!points_.empty() && 4 * points_.back().cpu_ms > search_.budget.left_ms()) throw OutOfTime();
}

bool Ladder::has_point(std::int64_t size) const {
    return std::ranges::count(points_, size, &GrowthPoint::size) > 0;
}

Ladder::Outcome Ladder::measure(std::int64_t size, double most_ms) {
    std::optional<std::string> input = scaler_.input_at(size);
    if (!input) return Outcome::Unusable;
    const std::int64_t bytes = std::ssize(*input);
    const CaseResult result = search_.tested.run({std::move(*input)}, search_.tested.generous_limits(most_ms));
    measurements_.growth.floods_stderr |= result.errors.size() >= kFloodBytes;
    if (result.verdict == Verdict::TLE || result.verdict == Verdict::MLE) return Outcome::PassedLimit;
    if (!result.run.ok()) return Outcome::Unusable;

    auto point = std::ranges::lower_bound(points_, size, {}, &GrowthPoint::size);
    if (!has_point(size)) point = points_.insert(point, {bytes, result.run.cpu_ms, result.run.memory_kib, size});
    point->cpu_ms = std::min(point->cpu_ms, result.run.cpu_ms);
    point->memory_kib = std::min(point->memory_kib, result.run.memory_kib);
    return Outcome::Measured;
}

std::optional<std::int64_t> Ladder::climb(bool watch_for_jumps) {
    const Growth& growth = measurements_.growth;
    const std::int64_t full = std::max<std::int64_t>(growth.full_size, 1);
    int halvings = 0;
    while (full >> (halvings + 1) >= 2) ++halvings;
    for (int step = 1; halvings >= 0; halvings -= step) {
        const std::int64_t size = full >> halvings;
        if (!points_.empty() && size <= points_.back().size) continue;
        check_time_for_larger_size();
        // A jump is a rise in one step that is four times as steep as a cubic, which is the most that people write by
        // mistake. A run is stopped there, so that a hang does not cost a whole limit.
        const double steepest = 4 * std::pow(8, step);
        const double startup_ms =
            points_.empty() ? 3 * search_.startup_ms() : std::ranges::min(points_, {}, &GrowthPoint::cpu_ms).cpu_ms;
        const double last_ms = points_.empty() ? 0 : points_.back().cpu_ms - startup_ms;
        const double jump_ms = watch_for_jumps ? 60 + 4 * startup_ms + steepest * last_ms : HUGE_VAL;

        const Outcome outcome = measure(size, std::min(jump_ms, most_ms()));
        if (outcome == Outcome::Unusable) continue;
        if (outcome == Outcome::PassedLimit) {
            if (watch_for_jumps && (points_.empty() || steepest * measurements_.rise() < growth.limit)) return size;
            too_large_ = size;
            break;
        }
        // Every later run is compared with the first, so that one is repeated.
        if (points_.size() == 1 && !measurements_.starts_above_limit()) measure(size, most_ms());
        if (is_conclusive(measurements_) || (2 * points_.back().cpu_ms > most_ms() && measurements_.fit())) break;
        // While the cost stays flat, every second size is skipped.
        const bool flat = measurements_.rise() < std::max(measurements_.noise() / 3, 0.3 * growth.amount(points_[0]));
        step = flat && halvings > 3 ? 2 : 1;
    }
    return std::nullopt;
}

// A fit needs three sizes that rise above the noise. A skipped size may give it those, or else one between two others.
void Ladder::fill_gaps() {
    const std::int64_t largest = points_.back().size;
    for (const std::int64_t size : {largest / 2, largest / 4}) {
        if (size > points_[0].size && !has_point(size)) measure(size, most_ms());
    }
    for (int gap = 0; gap < kGapsFilled; ++gap) {
        const std::optional<PowerLaw> law = measurements_.fit();
        if (law && law->sizes.size() >= 3) return;
        const std::int64_t top = points_.back().size;
        const std::int64_t below = points_.size() < 2 ? top : points_[points_.size() - 2].size;
        const bool upward = too_large_ > top + 1 && (!law || below + 1 >= top);
        const std::int64_t size =
            std::llround(std::sqrt(static_cast<double>(top) * static_cast<double>(upward ? too_large_ : below)));
        if (has_point(size) || size == too_large_) return;
        if (measure(size, most_ms()) == Outcome::PassedLimit && upward) too_large_ = size;
        if (law) return;
    }
}

void Ladder::repeat_fitted_sizes() {
    const std::optional<PowerLaw> law = measurements_.fit();
    if (!law) return;
    for (const double fitted : law->sizes) {
        const GrowthPoint point = *std::ranges::find(points_, static_cast<std::int64_t>(fitted), &GrowthPoint::size);
        measure(point.size, 50 + 1.5 * point.cpu_ms);
    }
}

void Ladder::refine() {
    if (points_.empty() || decide_growth(measurements_) == Trend::FixedCost) return;
    fill_gaps();
    if (measurements_.growth.measure == Growth::Measure::Memory) return;
    for (int round = 1; round <= kMostRounds; ++round) {
        repeat_fitted_sizes();
        if (round < kLeastRounds) continue;
        const bool open = is_open(decide_growth(measurements_));
        if (!open && measurements_.fit().value_or(PowerLaw()).misfit < kCloseFit) return;
        const std::int64_t larger = std::min(2 * points_.back().size, measurements_.growth.full_size);
        if (!open || has_point(larger) || (too_large_ > 0 && larger >= too_large_)) continue;
        check_time_for_larger_size();
        if (measure(larger, most_ms()) != Outcome::Measured) too_large_ = larger;
    }
}

}  // namespace judge::explain
