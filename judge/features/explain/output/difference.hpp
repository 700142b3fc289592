#pragma once

#include "features/explain/explain.hpp"

namespace judge::explain {

// Where the checker rejected `output`, by its `message`. Nothing if that names no token or line. `how` is null for a
// checker that is a program, whose idea of equal lines is not known.
std::optional<Difference> find_difference(const std::string& expected, std::string output, const std::string& message,
                                          const Comparison* how);

// Without the empty lines at the end.
std::vector<std::string_view> lines_of(std::string_view text);

}  // namespace judge::explain
