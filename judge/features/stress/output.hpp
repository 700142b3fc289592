#pragma once

#include "features/stress/stress.hpp"

namespace judge::explain {

// What weakens the result, such as the reason why few inputs were checked. The shape's own warnings are not included.
std::vector<std::string> stress_warnings(const StressReport& report, const Problem& problem);

// The forms that docs/stress.md and docs/json.md describe.
Json stress_json(const StressReport& report, const Problem& problem, const Submission& submission, std::uint64_t seed,
                 const std::vector<std::string>& warnings);
std::string format_stress(const StressReport& report, const Style& style);

}  // namespace judge::explain
