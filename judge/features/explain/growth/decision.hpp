#pragma once

// What measurements of time or memory show. These functions run nothing, so they are tested on recorded numbers.

#include "features/explain/growth/fit.hpp"
#include "features/explain/result/explanation.hpp"

namespace judge::explain {

// What a program costs on one kind of input at rising sizes.
struct Measurements {
    Growth growth;         // gives the measure, the limit, the failed size and the points, which ascend by size
    double allowance = 0;  // what the runtime may use beyond the limit
    bool jvm = false;

    // These need at least one point.
    const GrowthPoint& top() const { return growth.points.back(); }
    double base() const;  // the least amount, which is taken for the cost of starting
    double rise() const { return growth.amount(top()) - base(); }
    bool starts_above_limit() const { return base() > growth.limit + allowance; }

    double noise() const;  // a rise below this means nothing
    std::optional<PowerLaw> fit() const;
};

// There must be at least one point.
Trend decide_growth(const Measurements& measurements);

// Whether larger sizes could no longer change that decision, so that they need not be run.
bool is_conclusive(const Measurements& measurements);

}  // namespace judge::explain
