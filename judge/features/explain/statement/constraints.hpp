#pragma once

#include "features/explain/statement/lines.hpp"

namespace judge::explain::prose {

// Adds the formulas of a statement to a layout, as bounds, totals, properties and conditions. Each is kept only if the
// samples satisfy it.
class Constraints {
public:
    Constraints(Layout& layout, const Evidence& samples) : layout(layout), shape(layout.shape), samples_(samples) {}

    // Returns whether all of a condition was understood and kept. A name in it may already have its node.
    bool add(const Formula& condition);
    // Makes a number or a word one of `values`. A word may also consist of them and of `letters`.
    bool add_values(NodeId id, const std::vector<std::string>& values, std::string letters = "");
    bool add_traits(NodeId id, unsigned traits);
    bool add_permutation(NodeId id);
    // Takes each x in 1<=|x| or |x|=n to be a word of digits, since only a length has such a bound.
    void find_words(const Formula& condition);
    // Bounds each number so that the ranges after it are not empty: 1<=l<r<=n gives r:l+1..n, and then l:1..n-1.
    void leave_room();
    // Keeps the edit if the samples still fit.
    bool attempt(const std::function<void(Shape&)>& edit);

    // The nodes that a name in a formula may mean.
    std::vector<NodeId> nodes_named(const Formula& name) const;
    // Gives each name its node, taking `last` to be the latest of them. Nothing if a name is unknown, or if the
    // subscripts mean something that a shape cannot say. A word stands for its length unless it `is_text`.
    std::optional<Formula> with_nodes(Formula formula, NodeId last, bool is_text = false) const;

    Layout& layout;
    const Shape& shape;

private:
    bool is_index(const Formula& name) const;
    bool add_series(const std::vector<Formula>& links);
    std::optional<bool> add_alternatives(const Formula& condition);
    std::optional<bool> add_distinctness(const Formula& condition);
    std::optional<bool> add_split(const Formula& comparison);
    bool add_bound(const Formula& comparison);
    bool add_resolved(const Formula& condition, bool is_text);

    const Evidence& samples_;
};

}  // namespace judge::explain::prose
