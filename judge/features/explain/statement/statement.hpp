#pragma once

// Reads the shape of a problem's input from its statement and samples, in four steps:
//
// 1. sentences.hpp cuts the statement into sentences, and rewrites LaTeX, Unicode and Markdown as one plain notation.
// 2. lines.hpp lists the lines that the input section describes, with their variables in order.
// 3. layout.hpp finds the reading of those lines that the samples have.
// 4. constraints.hpp turns formulas and a few phrases into bounds and properties.
//
// The samples check every step. Whatever they contradict is dropped, and whatever looks like a constraint but was not
// used is quoted in a warning, because the generated inputs may then be invalid.

#include "features/explain/shape/learn.hpp"

namespace judge::explain {

constexpr std::int64_t kLongestStatement = 1 << 20;

struct StatementShape {
    std::optional<Shape> shape;  // it fits all the inputs
    std::vector<std::string> warnings;
    std::int64_t time_limit_ms = 0;  // 0 if the statement gives none
    std::int64_t memory_limit_mb = 0;
};

// Takes time linear in the length of `statement`. Throws InputError if that is over kLongestStatement bytes.
StatementShape shape_from_statement(std::string_view statement, const Evidence& evidence);

}  // namespace judge::explain
