#pragma once

#include <optional>

#include "features/explain/statement/sentences.hpp"

namespace judge::explain {

// A number, a word or an array that the statement mentions.
struct Item {
    // "n" for n, "x[1]" for x_1, "a[]" for any a_i; empty if the statement gives it no name.
    std::string key;
    std::optional<std::string> count;  // of an array, such as "n-1"; empty if the statement does not give it
    int first = 1;                     // the subscript of an array's first item
    bool is_literal = false;           // `key` is the fixed token that starts a query
};
using Items = std::vector<Item>;

// A line of the input as the statement describes it.
struct Line {
    std::size_t sentence = 0;         // the first that describes it
    std::optional<std::string> rows;  // how often it is repeated, in the same form as Item::count
    std::vector<Items> readings;      // the likeliest first; none if the statement does not say what stands on it
    int first = 1;                    // the subscript of the first row
    bool is_text = false;             // digits on it are characters, and not a number
};

struct InputLines {
    std::vector<Line> lines;
    bool has_tests = false;      // all the lines after the first seem to be repeated for each test
    std::vector<Items> queries;  // forms such as "1 l r", from anywhere in the statement
};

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
