#pragma once

#include "core/grader/result.hpp"
#include "platform/support/json.hpp"

namespace judge {

// The forms that docs/json.md describes. Print them with dump_json.
Json case_json(const CaseResult& result);
Json compile_error_json(const CompileError& error);
Json report_json(const Report& report);

// Rounds a measurement to two decimal places.
double to_hundredths(double value);

}  // namespace judge
