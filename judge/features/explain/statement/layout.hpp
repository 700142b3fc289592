#pragma once

#include "features/explain/shape/learn.hpp"
#include "features/explain/statement/lines.hpp"

namespace judge::explain {

// A shape that has the statement's variables.
struct NamedShape : Layout {
    // The nodes that a variable in a formula may mean.
    std::vector<NodeId> nodes_named(const std::string& variable) const;
    // Parses a statement's expression, in which each variable must be `id` or be visible from it. "#" means `id`.
    // A count is parsed before it is known which items are words, so it may name any of them.
    std::optional<Expr> expression(const std::string& text, NodeId id, bool is_count = false) const;
    bool fits(const std::vector<std::string>& samples) const;
};

}  // namespace judge::explain
