#pragma once

#include "features/explain/result/explanation.hpp"

namespace judge::explain {

// A long text in a few printable lines, one for each of its own: `"a" x 65537 + "b"`.
std::vector<std::string> describe_text(std::string_view text);

std::string describe_ms(double ms);    // "3.1 ms", "90 s", "2.5 hours"
std::string describe_kib(double kib);  // "3.2 MB", "40 GB"
// A time or an amount of memory, whichever `growth` measures.
std::string describe_amount(const Growth& growth, double amount);
// "n = 5000" or "5000 bytes".
std::string describe_size(const Growth& growth, std::int64_t size);
// What is expected at the largest size: "about 90 s".
std::string describe_estimate(const Growth& growth);

// "Line 7 divides by zero.", or "The program divides by zero." if the line is unknown.
std::string describe_fault(const Fault& fault);

}  // namespace judge::explain
