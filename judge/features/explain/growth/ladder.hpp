#pragma once

#include "features/explain/growth/decision.hpp"
#include "features/explain/growth/input_scaler.hpp"

namespace judge::explain {

// Runs the program on one kind of input at sizes that double, up to the size that failed. Noise only ever adds to a
// cost, so each size keeps the least that was measured. Both steps throw OutOfTime if the deadline keeps them from
// going on.
class Ladder {
public:
    Ladder(Search& search, InputScaler& scaler);

    // Measures ever larger sizes until the trend is conclusive. If `watch_for_jumps`, it stops at a size whose cost is
    // out of all proportion to the last, and returns that size.
    std::optional<std::int64_t> climb(bool watch_for_jumps);
    // Fills gaps and repeats runs. While the trend stays open, it goes on to larger sizes and more repeats.
    void refine();

    const Measurements& measurements() const { return measurements_; }

private:
    enum class Outcome { Measured, PassedLimit, Unusable };
    Outcome measure(std::int64_t size, double most_ms);
    double most_ms() const;
    void check_time_for_larger_size() const;
    bool has_point(std::int64_t size) const;
    void fill_gaps();
    void repeat_fitted_sizes();

    Search& search_;
    InputScaler& scaler_;
    Measurements measurements_;
    std::vector<GrowthPoint>& points_ = measurements_.growth.points;
    std::int64_t too_large_ = 0;  // the least size that passed a limit, or 0
};

}  // namespace judge::explain
