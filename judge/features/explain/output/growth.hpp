#pragma once

#include "core/report/style.hpp"
#include "features/explain/result/growth.hpp"
#include "platform/support/json.hpp"

namespace judge::explain {

std::string describe_ms(double ms);    // "3.1 ms", "90 s", "2.5 hours"
std::string describe_kib(double kib);  // "3.2 MB", "40 GB"
// A time or an amount of memory, whichever `growth` measures.
std::string describe_amount(const Growth& growth, double amount);
// "n = 5000" or "5000 bytes".
std::string describe_size(const Growth& growth, std::int64_t size);
// What is expected at the largest size: "about 90 s".
std::string describe_estimate(const Growth& growth);

// One bar for each size that was measured, and the estimate for the full size.
std::string format_plot(const Growth& growth, const Style& style);
void add_growth(Json& json, const Growth& growth);

}  // namespace judge::explain
