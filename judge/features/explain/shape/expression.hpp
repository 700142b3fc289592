#pragma once

#include <functional>

#include "features/explain/shape/shape.hpp"

namespace judge::explain {

// Parses the expression that starts at `at`, and moves `at` past it. An expression has no spaces. It is made of numbers
// such as 12, 2e5 and 0.25, names, parentheses and + - * / ^, and 2n means 2*n. `read_name` parses the name at `at` in
// the same way. With `decimals`, the result is in units of that decimal place. Throws InputError with the column.
Expr parse_expression(std::string_view text, std::size_t& at, int decimals, const std::function<Expr()>& read_name);

}  // namespace judge::explain
