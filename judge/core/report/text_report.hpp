#pragma once

#include <string>

#include "core/grader/result.hpp"
#include "core/report/style.hpp"

namespace judge {

// Each of these returns whole lines that are safe for a terminal.

// A heading, then the compiler's errors or warnings.
std::string format_compilation(const Report& report, const Style& style);
// The case's line and, if it failed, the reason, its short input and its stderr.
std::string format_case(const CaseResult& result, const Style& style);
// The groups, the score and the verdict.
std::string format_summary(const Report& report, const Style& style);

// An indented label with lines of data beside it. Leading and trailing spaces and empty lines are made visible.
std::string format_data(std::string_view label, std::string_view data, const Style& style);

}  // namespace judge
