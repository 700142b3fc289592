#pragma once

// The conditions that require(...) states. Each belongs to the last node that it mentions. One that needs only the
// current row is checked at each value of that node, and any other at the end of that node's list, for every `i`. A
// subscript that is out of range makes a condition hold, so a[i]<a[i+1] needs no word about the last item.

#include "features/explain/shape/draft.hpp"

namespace judge::explain {

// Adds a condition whose names have their nodes. Returns why it cannot be checked, or "".
std::string add_condition(Shape& shape, Formula condition);

// Follows a Draft in the input's order, while it is checked or written.
class ConditionChecker {
public:
    using Cell = std::pair<NodeId, std::size_t>;  // a value's node, and its place in that node's Column

    ConditionChecker(const Shape& shape, const Draft& draft);

    // Both call `on_broken` with each condition that is false.
    void after_value(NodeId id, std::size_t place, std::int64_t row);
    void after_series(NodeId id, std::size_t from, std::size_t to);
    // The value of a formula at the place that is being checked.
    long double value_of(const Formula& formula);

    std::function<void(const Formula& condition)> on_broken;
    std::vector<Cell> cells;  // that were read since the check of this place began

private:
    Value read(const Formula& name);
    void check(const Formula& condition, std::int64_t first_row, std::int64_t last_row);
    std::int64_t rows_of(const Formula& formula) const;

    const Shape& shape_;
    const Draft& draft_;
    Places latest_, from_, to_;  // each node's latest value, and its latest whole series
    std::int64_t row_ = 0;
};

}  // namespace judge::explain
