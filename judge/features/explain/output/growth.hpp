#pragma once

#include "core/report/style.hpp"
#include "features/explain/result/explanation.hpp"
#include "platform/support/json.hpp"

namespace judge::explain {

std::string describe_ms(double ms);  // "3.1 ms", "90 s", "2.5 hours"

// These put a finding into words.
Explanation growth_explanation(Growth growth);
Explanation no_growth(GrowthObstacle obstacle);
// For a trend that gives no cause.
Explanation no_growth(const Growth& growth, Trend trend);

// One bar for each size that was measured, and the estimate for the full size.
std::string format_plot(const Growth& growth, const Style& style);
void add_growth(Json& json, const Growth& growth);

}  // namespace judge::explain
