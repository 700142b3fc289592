#pragma once

#include "features/explain/shape/layout.hpp"
#include "features/explain/statement/sentences.hpp"

namespace judge::explain {

InputLines input_lines(const std::vector<Sentence>& sentences);

// The key of a variable as it is written in a formula, such as "a[]" for "a[i,j]" and for "a[1..n]".
std::string key_of(const std::string& variable);

// Matches a phrase such as "n distinct integers". The first group is the count.
constexpr const char* kCountPhrase =
    R"(({e})\)? (?:(?!and |is |of )[a-z-]{3,} ){0,3}(?:integers|numbers|values|elements))";
// Matches a phrase such as "of length n" or "n characters". One of the two groups is the length.
constexpr const char* kLengthPhrase =
    R"(\b(?:length|size) (?:of )?({e})|({e}|\b\d+)[ -](?:(?!and |is |of )[A-Za-z]{3,} ){0,2}(?:characters?|letters|symbols|digits))";

}  // namespace judge::explain
