#pragma once

#include <string>

#include "core/grader/result.hpp"
#include "core/report/style.hpp"

namespace judge {

// Each of these returns whole lines that are safe for a terminal.

// A heading, then the compiler's errors or warnings: all of them, or only the first that is about `file`.
std::string format_compilation(const Report& report, const std::string& file, bool verbose, const Style& style);
// The case's line and, if it failed, the reason.
std::string format_case_heading(const CaseResult& result, const Style& style);
// Its input, answer and output if they are short, and its stderr.
std::string format_case_data(const CaseResult& result, const Style& style);
// Both of those.
std::string format_case(const CaseResult& result, const Style& style);
// The groups, the score and the verdict.
std::string format_summary(const Report& report, const Style& style);

// An indented label with lines of data beside it. Leading and trailing spaces and empty lines are made visible.
std::string format_data(std::string_view label, std::string_view data, const Style& style);

}  // namespace judge
