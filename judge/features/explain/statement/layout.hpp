#pragma once

#include "features/explain/shape/learn.hpp"
#include "features/explain/statement/lines.hpp"

namespace judge::explain {

// What the statement calls a node.
struct InputVariable {
    std::string key;           // as in Item
    std::string length_key;    // the name of a word's length, as in "a string of length n"
    int first = 1;             // as in Item
    std::size_t sentence = 0;  // the first that describes its line
    bool is_text = false;
};

// A shape that has the statement's variables.
struct NamedShape {
    Shape shape;
    std::vector<InputVariable> variables = {{}};  // by NodeId

    // The nodes that a variable in a formula may mean.
    std::vector<NodeId> nodes_named(const std::string& variable) const;
    // The single numbers and words that are read before node `id` and are still in scope there.
    std::vector<NodeId> visible_from(NodeId id) const;
    // Parses a statement's expression, in which each variable must be `id` or be visible from it. "#" means `id`.
    // A count is parsed before it is known which items are words, so it may name any of them.
    std::optional<Expr> expression(const std::string& text, NodeId id, bool is_count = false) const;
    bool fits(const std::vector<std::string>& samples) const;
};

// The likeliest reading of the described lines that all the samples have. It has no ranges yet.
std::optional<NamedShape> match_layout(const InputLines& input, const Evidence& samples);

}  // namespace judge::explain
