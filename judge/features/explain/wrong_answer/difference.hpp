#pragma once

#include "core/compare/compare.hpp"
#include "features/explain/result/explanation.hpp"

namespace judge::explain {

// Where `output` was rejected. `how` is the judge's own comparison, or null for a checker that is a program. Such a
// checker gives a place only if its `message` names a token or a line as testlib's standard checkers do.
std::optional<Difference> find_difference(const std::string& expected, std::string output, const std::string& message,
                                          const Comparison* how);

// Without the empty lines at the end.
std::vector<std::string_view> lines_of(std::string_view text);

}  // namespace judge::explain
