#include "features/explain/growth/ladder.hpp"

#include <algorithm>
#include <cmath>

namespace judge::explain {
namespace {

// More repeats and larger sizes give a cause more often on a noisy machine, and keep the user waiting longer.
constexpr int kGapsFilled = 4;
constexpr int kLeastRepeats = 2;
constexpr int kMostRepeats = 6;
constexpr int kMostExtraRounds = 8;
constexpr double kCloseFit = 1.05;
constexpr double kMostTimeLimitsForOneRun = 10;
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

// How long one run may take: so many time limits, if the budget allows it.
double Ladder::most_ms(double time_limits) const {
    const double wanted_ms = std::max(time_limits * static_cast<double>(search_.tested.limits().time_ms), 500.0);
    return std::max(1.0, std::min(wanted_ms, share::kOneMeasurement * search_.budget.left_ms()));
}

bool Ladder::has_point(std::int64_t size) const {
    return std::ranges::count(points_, size, &GrowthPoint::size) > 0;
}

Ladder::Outcome Ladder::measure(std::int64_t size, double most_ms) {
    std::optional<std::string> input = scaler_.input_at(size);
    if (!input) return Outcome::Unusable;
    const std::int64_t bytes = std::ssize(*input);
    const CaseResult result = search_.tested.run({std::move(*input)}, search_.tested.generous_limits(most_ms));
    floods_stderr_ = floods_stderr_ || result.errors.size() >= kFloodBytes;
    if (result.verdict == Verdict::TLE || result.verdict == Verdict::MLE) return Outcome::PassedLimit;
    if (!result.run.ok()) return Outcome::Unusable;

    auto point = std::ranges::lower_bound(points_, size, {}, &GrowthPoint::size);
    if (!has_point(size)) point = points_.insert(point, {bytes, result.run.cpu_ms, result.run.memory_kib, size});
    point->cpu_ms = std::min(point->cpu_ms, result.run.cpu_ms);
    point->memory_kib = std::min(point->memory_kib, result.run.memory_kib);
    return Outcome::Measured;
}

// The first run is repeated, since every later one is compared with it. After a start that takes much of the limit,
// the full size tells at once whether the start is to blame.
bool Ladder::start_is_to_blame() {
    const Growth& growth = measurements_.growth;
    if (!measurements_.starts_above_limit()) measure(points_[0].size, most_ms());
    if (measurements_.starts_above_limit() || measurements_.base() <= 0.4 * growth.limit) return false;
    if (points_[0].size == growth.full_size) return false;
    measure(growth.full_size, most_ms());
    if (decide_growth(measurements_) == Trend::FixedCost) return true;
    points_.resize(1);
    return false;
}

std::optional<std::int64_t> Ladder::climb(bool watch_for_jumps) {
    const Growth& growth = measurements_.growth;
    const std::int64_t full = std::max<std::int64_t>(growth.full_size, 1);
    int halvings = 0;
    while (full >> (halvings + 1) >= 2) ++halvings;
    for (int step = 1; halvings >= 0; halvings -= step) {
        const std::int64_t size = full >> halvings;
        if (!points_.empty() && size <= points_.back().size) continue;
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
        if ((points_.size() == 1 && start_is_to_blame()) || is_conclusive(measurements_)) break;
        if (2 * points_.back().cpu_ms > most_ms() && measurements_.fit()) break;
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

// Returns whether it is worth trying a still larger one.
bool Ladder::measure_larger_size() {
    const GrowthPoint top = points_.back();
    const std::int64_t size = std::min(2 * top.size, measurements_.growth.full_size);
    const double allowed_ms = most_ms(kMostTimeLimitsForOneRun);
    return size > top.size && 2 * top.cpu_ms <= allowed_ms && measure(size, allowed_ms) == Outcome::Measured;
}

void Ladder::refine() {
    if (points_.empty() || decide_growth(measurements_) == Trend::FixedCost) return;
    fill_gaps();
    if (measurements_.growth.measure == Growth::Measure::Memory) return;
    for (int repeat = 0; repeat < kMostRepeats; ++repeat) {
        if (repeat >= kLeastRepeats && measurements_.fit().value_or(PowerLaw()).misfit < kCloseFit) break;
        repeat_fitted_sizes();
    }
    bool can_grow = true;
    for (int round = 0; round < kMostExtraRounds && is_open(decide_growth(measurements_)); ++round) {
        can_grow = can_grow && measure_larger_size();
        repeat_fitted_sizes();
    }
    const bool budget_limits_size =
        points_.back().size < measurements_.growth.full_size &&
        most_ms(kMostTimeLimitsForOneRun) < kMostTimeLimitsForOneRun * measurements_.growth.limit;
    if (budget_limits_size && is_open(decide_growth(measurements_))) throw OutOfTime();
}

}  // namespace judge::explain
