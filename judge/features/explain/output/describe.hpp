#pragma once

#include "features/explain/explain.hpp"

namespace judge::explain {

// A long text in a few printable lines, one for each of its own: `"a" x 65537 + "b"`.
std::vector<std::string> describe_text(std::string_view text);

std::string describe_ms(double ms);    // "3.1 ms", "90 s", "2.5 hours"
std::string describe_kib(double kib);  // "3.2 MB", "40 GB"
// What is expected at the largest size: "about 90 s".
std::string describe_estimate(const Growth& growth);

}  // namespace judge::explain
