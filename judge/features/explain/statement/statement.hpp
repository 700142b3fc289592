#pragma once

// Reads the shape of a problem's input from its statement and samples, in four steps:
//
// 1. sentences.hpp cuts the statement into sentences of words and formulas, whatever its markup.
// 2. lines.hpp lists the lines that the input section describes, with their variables in order.
// 3. shape/layout.hpp finds the reading of those lines that the samples have.
// 4. constraints.hpp and phrases.hpp turn formulas and phrases into bounds, properties and conditions.
//
// The samples check every step, and whatever they contradict is dropped. Each step marks the tokens that it has read.
// A sentence about the input that has any left is quoted in a warning, because generated inputs may then be invalid.

#include "features/explain/shape/learn.hpp"

namespace judge::explain {

constexpr std::int64_t kLongestStatement = 1 << 20;

struct StatementShape {
    std::optional<Shape> shape;  // it fits all the inputs
    std::vector<std::string> warnings;
};

// Takes time linear in the length of `statement`. Throws InputError if that is over kLongestStatement bytes.
StatementShape shape_from_statement(std::string_view statement, const Evidence& evidence);

}  // namespace judge::explain
