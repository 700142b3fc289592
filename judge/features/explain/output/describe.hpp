#pragma once

#include "features/explain/result/explanation.hpp"

namespace judge::explain {

// A long text in a few printable lines, one for each of its own: `"a" x 65537 + "b"`.
std::vector<std::string> describe_text(std::string_view text);

// "Line 7 divides by zero.", or "The program divides by zero." if the line is unknown.
std::string describe_fault(const Fault& fault);

}  // namespace judge::explain
