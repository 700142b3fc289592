#pragma once

#include <map>

#include "features/explain/growth/fit.hpp"
#include "features/explain/growth/input_scaler.hpp"

namespace judge::explain {

// Caches and logarithms bend a linear cost upward, so an exponent between these two decides nothing.
constexpr double kMostLinear = 1.27;
constexpr double kLeastSuperlinear = 1.4;
// A lower exponent may be that of a runtime that is still warming up, or of a linear part that still outweighs the
// rest.
constexpr double kLeastSteep = 1.8;

// What the program costs on one kind of input at growing sizes.
class Measurements {
public:
    Measurements(Search& search, InputScaler& scaler, Growth::Measure measure);

    // Measures ever larger sizes until the trend is clear. If `watch_for_jumps`, it stops at a size whose cost is out
    // of all proportion to the last, and returns that.
    std::optional<std::int64_t> climb(bool watch_for_jumps);
    // Fills gaps, and measures the sizes that matter again, since noise only ever adds.
    void refine();

    std::optional<PowerLaw> fit() const;
    std::vector<GrowthPoint> points() const;
    double amount(const GrowthPoint& point) const;  // in ms or KiB
    double limit() const;
    // Whether the least of the costs passes the limit, or is most of what the full size was seen to cost.
    bool is_fixed() const;
    // Whether the sizes measured are large enough to tell a gentle law from the start of a steeper one.
    bool reaches_far() const;
    // Whether a run wrote more to stderr than the sandbox keeps.
    bool floods_stderr() const { return floods_stderr_; }

private:
    enum class Outcome { Measured, PassedLimit, Unusable };
    Outcome measure(std::int64_t size, double most_ms);
    double least(double (*of)(const GrowthPoint&)) const;
    double rise() const;
    double noise() const;
    double most_ms() const;
    bool is_clear() const;
    bool starts_high() const;
    bool is_warm() const;

    Search& search_;
    InputScaler& scaler_;
    Growth::Measure measure_;
    std::map<std::int64_t, GrowthPoint> points_;
    std::int64_t too_large_ = 0;  // the least size that passed a limit, or 0
    bool floods_stderr_ = false;
};

// For a program whose first point already costs too much.
Explanation fixed_cost(Growth growth);

}  // namespace judge::explain
