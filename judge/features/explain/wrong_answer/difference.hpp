#pragma once

#include "core/compare/compare.hpp"
#include "features/explain/result/explanation.hpp"

namespace judge::explain {

// Where `how` rejects `output`.
std::optional<Difference> find_difference(const std::string& expected, std::string output, const Comparison& how);

// Without the empty lines at the end.
std::vector<std::string_view> lines_of(std::string_view text);

}  // namespace judge::explain
