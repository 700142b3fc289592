#include "features/explain/shape/conditions.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace judge::explain {
namespace {

NodeId list_of(const Shape& shape, NodeId id) {
    return shape[id].list ? id : shape[id].parent;
}

bool needs_whole_list(const Shape& shape, const Formula& condition, NodeId last) {
    return condition.has([&](const Formula& part) {
        if (part.op == Op::Sum) return part.mentions(last);
        return part.op == Op::Name && !part.parts.empty() && list_of(shape, part.node) == list_of(shape, last);
    });
}

// Gives the subscript `i` to each item of a list that has no value at hand, or is compared across the rows.
void add_subscripts(Formula& formula, const std::function<bool(NodeId)>& needs_one, bool in_sum = false) {
    for (Formula& part : formula.parts)
        add_subscripts(part, needs_one, formula.op == Op::Sum || (in_sum && formula.op != Op::Name));
    if (formula.op == Op::Name && formula.node != kRoot && formula.parts.empty() && (in_sum || needs_one(formula.node)))
        formula.parts = {Formula::of(kRoot)};
}

}  // namespace

std::string add_condition(Shape& shape, Formula condition) {
    const NodeId last = condition.last();
    if (!condition.is_condition() || last == kRoot) return "a condition compares items, as in require(l<r)";
    if (condition.has([](const Formula& part) { return part.op >= Op::Dots; }))
        return "a list needs another of its length, or \"in\"";
    const auto in_last_list = [&](NodeId id) { return id != kRoot && list_of(shape, id) == list_of(shape, last); };
    condition.change_names([&](Formula& name) {
        if (name.parts == std::vector{Formula::of(kRoot)} && in_last_list(name.node) && shape.has_index(last))
            name.parts.clear();
    });
    const bool is_whole = needs_whole_list(shape, condition, last);
    const std::vector<NodeId> visible = shape.visible_from(last);
    add_subscripts(condition, [&](NodeId id) {
        return in_last_list(id) ? is_whole && shape.has_index(id) : std::ranges::count(visible, id) == 0;
    });
    const auto lacks_series = [&](const Formula& part) {
        const bool is_unfinished =
            !in_last_list(part.node == kNoNode ? kRoot : part.node) && std::ranges::count(visible, part.node) > 0;
        return part.op == Op::Name && !part.parts.empty() && (list_of(shape, part.node) == kRoot || is_unfinished);
    };
    const auto is_in_other_form = [&](const Formula& part) {
        return part.op == Op::Name && part.node != last && in_last_list(part.node) &&
               std::ranges::count(visible, part.node) == 0;
    };
    if (condition.has(is_in_other_form)) return "a condition cannot name items of two forms";
    if (condition.has(lacks_series)) return "only an array or an item of rows can have a subscript or a sum";
    if (std::ranges::count(shape[last].conditions, condition) == 0)
        shape.nodes[last].conditions.push_back(std::move(condition));
    return "";
}

ConditionChecker::ConditionChecker(const Shape& shape, const Draft& draft)
    : shape_(shape), draft_(draft), latest_(shape.nodes.size()), from_(latest_), to_(latest_) {}

void ConditionChecker::after_value(NodeId id, std::size_t place, std::int64_t row) {
    latest_[id] = place;
    for (const Formula& condition : shape_[id].conditions) {
        if (needs_whole_list(shape_, condition, id)) continue;
        shape_.has_index(id) ? check(condition, row, row) : check(condition, 1, rows_of(condition));
    }
}

void ConditionChecker::after_series(NodeId id, std::size_t from, std::size_t to) {
    from_[id] = from;
    to_[id] = to;
    for (const Formula& condition : shape_[id].conditions) {
        if (from < to && needs_whole_list(shape_, condition, id)) check(condition, 1, rows_of(condition));
    }
}

// How many values of `i` a formula needs, apart from its sums.
std::int64_t ConditionChecker::rows_of(const Formula& formula) const {
    if (formula.op == Op::Name && formula.mentions(kRoot) && formula.node != kRoot)
        return static_cast<std::int64_t>(to_[formula.node] - from_[formula.node]);
    std::int64_t rows = 1;
    for (const Formula& part : formula.parts) rows = formula.op == Op::Sum ? 1 : std::max(rows, rows_of(part));
    return rows;
}

void ConditionChecker::check(const Formula& condition, std::int64_t first_row, std::int64_t last_row) {
    for (row_ = first_row; row_ <= last_row; ++row_) {
        cells.clear();
        if (value_of(condition) == 0) on_broken(condition);
    }
}

long double ConditionChecker::value_of(const Formula& formula) {
    return evaluate(formula, [this](const Formula& name) { return read(name); }).number;
}

Value ConditionChecker::read(const Formula& name) {
    if (name.op == Op::Sum) {
        const std::int64_t outer = row_;
        const NodeId id = name.last();
        long double sum = 0;
        for (row_ = 1; std::cmp_less_equal(row_, to_[id] - from_[id]); ++row_) sum += value_of(name.parts[0]);
        row_ = outer;
        return {sum};
    }
    if (name.node == kRoot) return {static_cast<long double>(row_)};
    const NodeId id = name.node;
    const long double row = name.parts.empty() ? 0 : value_of(name.parts[0]);
    if (!name.parts.empty() && !(row >= 1 && row <= static_cast<long double>(to_[id] - from_[id]))) return {NAN};
    const std::size_t place = name.parts.empty() ? latest_[id] : from_[id] + static_cast<std::size_t>(row) - 1;
    cells.emplace_back(id, place);
    const auto amount = static_cast<long double>(draft_[id].amount(place));
    return shape_[id].is_word() ? Value{amount, draft_[id].words[place]} : Value{amount / name.number};
}

}  // namespace judge::explain
