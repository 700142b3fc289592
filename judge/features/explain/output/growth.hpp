#pragma once

// The findings about time and memory, in words.

#include "core/problem/problem.hpp"
#include "core/report/style.hpp"
#include "features/explain/result/explanation.hpp"
#include "platform/support/json.hpp"

namespace judge::explain {

// Of Kind::None unless `growth` has a cause.
Explanation growth_explanation(const Growth& growth);
Explanation no_growth(GrowthObstacle obstacle);
// For a program that passed one of `limits` on a short input.
Explanation hang_explanation(Example example, const Limits& limits, bool reads_at_end);
// For a program that sleeps or blocks.
Explanation waiting_explanation(const RunStatus& run);
Fault stopped_at(int line);

// One bar for each size that was measured, and the estimate for the largest size.
std::string format_plot(const Growth& growth, const Style& style);
void add_growth(Json& json, const Growth& growth);

}  // namespace judge::explain
