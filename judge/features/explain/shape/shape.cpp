#include "features/explain/shape/shape.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <tuple>
#include <utility>

namespace judge::explain {
namespace {

// The size into which `node` is an index. In `l:1..n r:1..l`, r is an index into n because its neighbour l is one.
NodeId find_index(const Shape& shape, const Node& node) {
    if (!node.is_number() || node.decimals > 0) return kNoNode;
    NodeId found = kNoNode;
    for (const Expr& bound : node.high) {
        NodeId name = bound.name();
        if (name == kNoNode) continue;
        if (name == kRoot) {
            const Node& list = node.list ? node : shape[node.parent];
            name = list.count ? list.count->name() : kNoNode;
        } else if (shape[name].parent == node.parent && !node.list && !shape[name].counts) {
            name = shape[name].index;
        }
        if (name != kRoot) found = std::min(found, name);
    }
    return found;
}

// Chooses the two adjacent numbers of a row to which the block's traits apply.
void find_pair(const Shape& shape, Node& block) {
    const Form& row = block.forms[0];
    for (std::size_t at = 1; at < row.size(); ++at) {
        const Node& first = shape[row[at - 1]];
        const Node& second = shape[row[at]];
        if (!first.is_number() || !second.is_number() || first.list || second.list) continue;
        const bool edge = first.index != kNoNode && first.index == second.index;
        if (edge || block.from == kNoNode) std::tie(block.from, block.to) = std::pair(row[at - 1], row[at]);
        if (edge) return;
    }
}

}  // namespace

std::int64_t capped_sum(std::int64_t left, std::int64_t right) {
    std::int64_t sum = 0;
    if (!__builtin_add_overflow(left, right, &sum)) return std::max(sum, -INT64_MAX);
    return left > 0 ? INT64_MAX : -INT64_MAX;
}

std::optional<Expr> Expr::of(Formula formula, int decimals) {
    const auto is_foreign = [](const Formula& part) {
        return part.is_condition() || part.op == Op::Sum || part.op > Op::Name ||
               (part.op == Op::Name && !part.parts.empty());
    };
    if (formula.has(is_foreign)) return std::nullopt;
    long double constant = 0;
    while ((formula.op == Op::Add || formula.op == Op::Subtract) && !formula.parts[1].has(Op::Name)) {
        constant += (formula.op == Op::Add ? 1 : -1) * evaluate(formula.parts[1], {}).number;
        formula = Formula(formula.parts[0]);
    }
    if (!formula.has(Op::Name)) constant += evaluate(std::exchange(formula, {}), {}).number;
    constant *= power_of_ten(decimals);
    if (!(std::abs(constant) <= INT64_MAX && std::abs(constant - std::round(constant)) < 1e-3L)) return std::nullopt;
    return Expr{std::llround(constant), std::move(formula)};
}

std::int64_t Expr::value(const Scope& scope) const {
    if (is_constant()) return constant;
    if (name() != kNoNode) return capped_sum(scope[name()], constant);
    long double unit = 1;
    const Value value =
        evaluate(rest, [&](const Formula& name) { return Value{scope[name.node] / (unit = name.number)}; });
    // The slack keeps a quotient such as n/3*3 from being rounded down past its exact value.
    const long double whole = std::floor(value.number * unit + 1e-9L) + constant;
    return std::isnan(whole) ? 0 : static_cast<std::int64_t>(std::clamp<long double>(whole, -INT64_MAX, INT64_MAX));
}

std::int64_t Node::least(const Scope& scope) const {
    std::int64_t bound = is_word() ? 0 : -INT64_MAX;
    for (const Expr& expr : low) bound = std::max(bound, expr.value(scope));
    return bound;
}

std::int64_t Node::most(const Scope& scope) const {
    std::int64_t bound = INT64_MAX;
    for (const Expr& expr : high) bound = std::min(bound, expr.value(scope));
    return bound;
}

std::int64_t Node::first_index() const {
    if (std::ranges::count(low, Expr{0}) + std::ranges::count(low, Expr{-1}) > 0) return 0;
    const auto reaches_size = [](const Expr& bound) { return bound.name() != kNoNode && bound.constant == 0; };
    return std::ranges::count(low, Expr{1}) > 0 || std::ranges::any_of(high, reaches_size) ? 1 : 0;
}

const Expr* Node::length() const {
    if (list) return count ? &*count : nullptr;
    return is_word() && low.size() == 1 && low == high ? low.data() : nullptr;
}

NodeId Shape::add(Node node) {
    nodes.push_back(std::move(node));
    return nodes.size() - 1;
}

bool Shape::has_one_line_rows(NodeId block) const {
    return std::ranges::all_of(nodes[block].forms, [&](const Form& form) {
        return std::ranges::count_if(form, [&](NodeId id) { return nodes[id].ends_line; }) == 1;
    });
}

std::vector<NodeId> Shape::visible_from(NodeId id, NodeId block) const {
    std::vector<NodeId> visible;
    for (; block != kNoNode; id = std::exchange(block, nodes[block].parent)) {
        const std::vector<Form>& forms = nodes[block].forms;
        const Form& form =
            *std::find_if(forms.begin(), forms.end() - 1, [&](const Form& one) { return one.back() >= id; });
        std::copy_if(form.rbegin(), form.rend(), std::back_inserter(visible), [&](NodeId other) {
            return other < id && !nodes[other].list && nodes[other].kind != Node::Kind::Literal;
        });
    }
    return visible;
}

NodeId Shape::vertices_of(NodeId block) const {
    const Node& node = nodes[block];
    return node.from != kNoNode && nodes[node.from].index == nodes[node.to].index ? nodes[node.from].index : kNoNode;
}

void Shape::link() {
    for (Node& node : nodes) node.counts = node.is_size = false;
    for (NodeId id = 0; id < nodes.size(); ++id) {
        for (const Form& form : nodes[id].forms) {
            for (const NodeId child : form) nodes[child].parent = id;
        }
        for (NodeId size = 1; size < id && nodes[id].length() != nullptr; ++size) {
            if (nodes[id].length()->mentions(size)) nodes[size].counts = nodes[size].is_size = true;
        }
    }
    for (Node& node : nodes) {
        node.index = find_index(*this, node);
        if (node.index != kNoNode) nodes[node.index].is_size = true;
    }
    nodes[kRoot].counts = nodes[kRoot].is_size = false;
    for (NodeId id = 1; id < nodes.size(); ++id) {
        nodes[id].from = nodes[id].to = kNoNode;
        if (nodes[id].forms.size() == 1 && has_one_line_rows(id)) find_pair(*this, nodes[id]);
    }
    Form top = nodes[kRoot].forms[0];
    std::erase_if(top, [&](NodeId id) { return nodes[id].kind == Node::Kind::Literal; });
    const bool alone = !top.empty() && nodes[top.back()].is_block() && top.size() <= 2 && size_of(top.back()) == top[0];
    tests = alone ? top.back() : kNoNode;
}

std::int64_t power_of_ten(int exponent) {
    return exponent <= 0 ? 1 : exponent > 18 ? INT64_MAX : 10 * power_of_ten(exponent - 1);
}

std::optional<std::int64_t> read_decimal(std::string_view text, int decimals) {
    const bool negative = !text.empty() && text[0] == '-';
    std::int64_t number = 0;
    int places = -1;
    bool any = false;
    for (const char letter : text.substr(negative)) {
        if (letter == '.' && places < 0 && decimals > 0) {
            places = 0;
        } else if (letter < '0' || letter > '9') {
            return std::nullopt;
        } else if (places < decimals) {
            if (__builtin_mul_overflow(number, 10, &number) || __builtin_add_overflow(number, letter - '0', &number))
                return std::nullopt;
            places += places >= 0;
            any = true;
        }
    }
    if (!any || (decimals > 0 && __builtin_mul_overflow(number, power_of_ten(decimals - std::max(places, 0)), &number)))
        return std::nullopt;
    return negative ? -number : number;
}

std::string decimal_text(std::int64_t number, int decimals) {
    if (decimals == 0) return std::to_string(number);
    std::string digits = std::to_string(std::abs(number));
    const auto places = static_cast<std::size_t>(decimals);
    if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
    return (number < 0 ? "-" : "") + digits.insert(digits.size() - places, ".");
}

}  // namespace judge::explain
