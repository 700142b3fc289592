#pragma once

// Finds the layout of an input: which lines it has, and what stands on them. A statement's description of the lines
// guides the search if there is one.

#include "features/explain/shape/learn.hpp"

namespace judge::explain {

// A number, a word or an array that a statement mentions.
struct Item {
    std::string key;                   // the variable's name; empty if the statement gives it none
    std::optional<std::string> count;  // of an array, as a formula such as "n-1"; empty if it is not given
    int first = 1;                     // the subscript of an array's first item
    bool is_literal = false;           // `key` is the fixed token that starts a query
};
using Items = std::vector<Item>;

// A line of the input as a statement describes it.
struct Line {
    std::size_t sentence = 0;         // the first that describes it
    std::optional<std::string> rows;  // how often it is repeated, in the same form as Item::count
    std::vector<Items> readings;      // the likeliest first; none if the statement does not say what stands on it
    int first = 1;                    // the subscript of the first row
    bool is_text = false;             // digits on it are characters, and not a number
    bool is_list = false;             // it has dots that were not understood, so its length varies
    std::size_t span = 1;             // how many lines, from this one on, `rows` repeats together
};

struct InputLines {
    std::vector<Line> lines;
    bool has_tests = false;      // all the lines after the first seem to be repeated for each test
    std::vector<Items> queries;  // forms such as "1 l r", from anywhere in the statement
};

// What a statement says of a node.
struct Variable {
    std::string key;           // as in Item
    std::string length_key;    // the name of a word's length, as in "a string of length n"
    int first = 1;             // as in Item
    std::size_t sentence = 0;  // as in Line
    bool is_text = false;
    NodeId seen_length = kNoNode;  // an earlier number that is this word's length in all the samples
};

struct Layout {
    Shape shape;                             // it has no ranges yet
    std::vector<Variable> variables = {{}};  // by NodeId
    bool is_as_described = true;             // no line or count had to differ from the statement's
};

// The likeliest layout that reads every input, with those inputs as Drafts.
std::optional<Layout> find_layout(const InputLines& described, const Evidence& evidence, std::vector<Draft>& drafts);

// Turns the words that are numbers in all the `samples` into numbers, and finds the lengths that earlier numbers give.
void decide_kinds(Layout& layout, const std::vector<std::string_view>& samples);
// Gives each word that has no length its `seen_length`.
void use_seen_lengths(Layout& layout);

}  // namespace judge::explain
