// Decides what each formula of a statement becomes. A comparison bounds the variable in it that is read last, since a
// shape's bounds may name only earlier numbers. Orders and differences across a list become properties, because those
// can be generated directly. Anything else becomes a condition.

#include <algorithm>
#include <cmath>
#include <iterator>
#include <set>

#include "features/explain/shape/conditions.hpp"
#include "features/explain/statement/constraints.hpp"
#include "platform/support/text.hpp"

namespace judge::explain::prose {
namespace {

// The operands of a run of `op`.
std::vector<Formula> operands_of(const Formula& formula, Op op) {
    if (formula.op != op) return {formula};
    std::vector<Formula> all;
    for (const Formula& part : formula.parts) std::ranges::move(operands_of(part, op), std::back_inserter(all));
    return all;
}

bool is_order(const Formula& formula) {
    return formula.op == Op::Less || formula.op == Op::AtMost;
}

bool are_of_one_list(const Formula& left, const Formula& right) {
    return left.op == Op::Name && right.op == Op::Name && !subscript_of(left.text).empty() &&
           base_of(left.text) == base_of(right.text);
}

unsigned order_traits(Op op, bool is_ascending) {
    return (is_ascending ? trait::kSorted : trait::kDescending) | (op == Op::Less ? trait::kDistinct : 0);
}

// Of two bounds that differ only by a constant, the tighter is kept.
void tighten(std::vector<Expr>& bounds, const Expr& bound, bool is_upper) {
    const auto alike = std::ranges::find(bounds, bound.rest, &Expr::rest);
    if (alike == bounds.end()) return bounds.push_back(bound);
    if ((bound.constant < alike->constant) == is_upper) *alike = bound;
}

// A limit on a sum or a product of sizes also bounds each of them.
void bound_each(Shape& shape, const Formula& amount, std::int64_t most) {
    const auto may_be_less = [](const Formula& part) {
        return part.op != Op::Add && part.op != Op::Multiply && part.op != Op::Name;
    };
    for (NodeId id = 1; id < shape.nodes.size() && !amount.has(may_be_less); ++id) {
        if (amount.mentions(id) && shape[id].decimals == 0) tighten(shape.nodes[id].high, {most}, true);
    }
}

}  // namespace

bool Constraints::attempt(const std::function<void(Shape&)>& edit) {
    samples_.pace();
    Shape edited = shape;
    edit(edited);
    edited.link();
    const auto fits = [&](const std::string& sample) { return !find_misfit(edited, sample); };
    if (!std::ranges::all_of(samples_.inputs, fits)) return false;
    layout.shape = std::move(edited);
    return true;
}

bool Constraints::add_traits(NodeId id, unsigned traits) {
    if (shape[id].is_block() ? (traits == trait::kDistinct ? shape[id].from : shape.vertices_of(id)) == kNoNode
                             : (traits & ~(shape[id].is_word() ? trait::kOfWords : trait::kOfNumbers)) != 0)
        return false;
    if ((shape[id].traits & trait::kTree) != 0) traits &= ~(trait::kConnected | trait::kSimple);
    return attempt([&](Shape& edited) { edited.nodes[id].traits |= traits; });
}

bool Constraints::add_permutation(NodeId id) {
    const std::optional<Expr> count = shape[id].count;
    const auto starts_at = [&](std::int64_t first) {
        return attempt([&](Shape& edited) {
            edited.nodes[id].low = {{first}};
            edited.nodes[id].high = {{count->constant + first - 1, count->rest}};
            edited.nodes[id].traits |= trait::kDistinct;
        });
    };
    return count && shape[id].is_number() && (starts_at(1) || starts_at(0));
}

void Constraints::find_words(const Formula& condition) {
    // No word is longer than this, so larger bounds are those of an absolute value.
    if (condition.has([](const Formula& part) { return part.number > 1e7L; })) return;
    for (const Formula& link : operands_of(condition, Op::And)) {
        const Formula& bars = link.op == Op::Equal ? link.parts[0] : link.parts.back();
        if (bars.op != Op::Abs || link.parts[0] == Formula::constant(0)) continue;
        for (const NodeId id : nodes_named(bars.parts[0])) {
            if (shape[id].is_number() && !shape[id].counts && !shape[id].list && shape[id].ends_line)
                attempt([&](Shape& edited) { edited.nodes[id] = {.kind = Node::Kind::Word, .ends_line = true}; });
        }
    }
}

bool Constraints::add_values(NodeId id, const std::vector<std::string>& values, std::string letters) {
    const bool is_word = shape[id].is_word();
    std::set<std::int64_t> amounts;
    std::vector<Formula> choices;
    for (const std::string& value : values) {
        const std::optional<std::int64_t> amount = is_word ? std::ssize(value) : parse_integer(value);
        if (!amount || shape[id].decimals > 0) return false;
        amounts.insert(*amount);
        letters += value;
        const Formula equation{
            Op::Equal,
            {Formula::of(id), is_word ? Formula{.op = Op::Text, .text = value} : Formula::constant(*amount)}};
        choices = {choices.empty() ? equation : Formula{Op::Or, {choices[0], equation}}};
    }
    if (letters.empty() || contains(letters, " ")) return false;
    const std::set<char> alphabet(letters.begin(), letters.end());
    return attempt([&](Shape& edited) {
        Node& node = edited.nodes[id];
        if (is_word && node.letters.empty()) node.letters.assign(alphabet.begin(), alphabet.end());
        std::erase_if(node.letters, [&](char letter) { return !alphabet.contains(letter); });
        if (is_word && node.letters.empty()) node.letters = " ";  // which fits no sample
        if (amounts.empty() || (is_word && *amounts.rbegin() == 1)) return;
        tighten(node.low, {*amounts.begin()}, false);
        tighten(node.high, {*amounts.rbegin()}, true);
        if (is_word || *amounts.rbegin() != capped_sum(*amounts.begin(), std::ssize(amounts) - 1))
            add_condition(edited, choices[0]);
    });
}

// The links of a chain such as 1<=a[1]<a[2]<...<a[n]<=m, which orders a list and bounds all its items.
bool Constraints::add_series(const std::vector<Formula>& links) {
    const Formula& dotted = *std::ranges::find_if(links, [](const Formula& link) { return link.has(Op::Dots); });
    if (!is_order(dotted)) return false;
    const bool is_ascending = dotted.parts[1].op == Op::Dots;
    const Formula list{.op = Op::Name, .text = base_of(dotted.parts[is_ascending ? 0 : 1].text)};
    const std::vector<NodeId> nodes = nodes_named(list);
    bool is_whole =
        nodes.size() == 1 && shape.has_index(nodes[0]) && add_traits(nodes[0], order_traits(dotted.op, is_ascending));
    for (Formula link : links) {
        if (link.has(Op::Dots) || are_of_one_list(link.parts[0], link.parts[1])) continue;
        if (link.op == Op::Equal) is_whole &= is_ascending && add(link);
        if (link.op == Op::Equal) link.op = Op::AtMost;
        link.change_names([&](Formula& name) { name.text = base_of(name.text) == list.text ? list.text : name.text; });
        is_whole &= add(link);
    }
    return is_whole;
}

// Such as "t=1 or t=2". Nothing if the condition is of another kind.
std::optional<bool> Constraints::add_alternatives(const Formula& condition) {
    const std::vector<Formula> choices = operands_of(condition, Op::Or);
    std::vector<std::string> values;
    for (const Formula& choice : choices) {
        if (choice.op != Op::Equal || choice.parts[0] != choices[0].parts[0]) return std::nullopt;
        if (choice.parts[1].op != Op::Number && choice.parts[1].op != Op::Text) return std::nullopt;
        values.push_back(choice.parts[1].op == Op::Text ? choice.parts[1].text
                                                        : decimal_text(std::llround(choice.parts[1].number), 0));
    }
    const Formula& name = choices[0].parts[0];
    const std::vector<NodeId> nodes = nodes_named(name);
    if (choices.size() < 2 || nodes.empty()) return std::nullopt;
    return std::ranges::all_of(nodes, [&](NodeId id) { return add_values(id, values); });
}

// Such as a[i]!=a[j], or (u[i],v[i])!=(u[j],v[j]). Nothing if the condition is of another kind.
std::optional<bool> Constraints::add_distinctness(const Formula& condition) {
    std::set<NodeId> nodes;
    bool is_crossed = false;
    for (const Formula& difference : operands_of(condition, Op::Or)) {
        if (difference.op != Op::Differs) return std::nullopt;
        const std::string &left = difference.parts[0].text, &right = difference.parts[1].text;
        std::vector<std::string> one = subscripts_of(left), other = subscripts_of(right);
        for (auto* parts : {&one, &other})
            std::erase_if(*parts, [](const std::string& part) { return !is_listed(part, "i|j|k"); });
        if (one.empty() || one.size() != other.size() || one == other) return std::nullopt;
        const std::vector<NodeId> named = nodes_named(difference.parts[0]);
        if (named.size() != 1 || !std::equal(one.begin(), one.end() - 1, other.begin()) || !shape.has_index(named[0]))
            return false;
        nodes.insert(named[0]);
        is_crossed |= key_of(left) != key_of(right);
    }
    if (nodes.size() == 1) return !is_crossed && add_traits(*nodes.begin(), trait::kDistinct);
    const NodeId block = shape[*nodes.begin()].parent;
    return nodes.contains(shape[block].from) && nodes.contains(shape[block].to) &&
           add_traits(block, is_crossed ? trait::kSimple : trait::kDistinct);
}

// Splits max(a,b)<=x, x<=min(a,b) and |a|<=x into plain comparisons. Nothing if the comparison is of another kind.
std::optional<bool> Constraints::add_split(const Formula& comparison) {
    const Formula &left = comparison.parts[0], &right = comparison.parts[1];
    const std::vector<NodeId> nodes = left.op == Op::Abs ? nodes_named(left.parts[0]) : std::vector<NodeId>{};
    std::vector<Formula> parts;
    if (!nodes.empty() && shape[nodes[0]].is_number())
        parts = {{comparison.op, {left.parts[0], right}},
                 {comparison.op, {{Op::Subtract, {{}, right}}, left.parts[0]}}};
    for (const Formula& one : left.op == Op::Max ? left.parts : std::vector<Formula>{})
        parts.push_back({comparison.op, {one, right}});
    for (const Formula& one : right.op == Op::Min ? right.parts : std::vector<Formula>{})
        parts.push_back({comparison.op, {left, one}});
    if (parts.empty()) return std::nullopt;
    return std::ranges::count_if(parts, [&](const Formula& part) { return add(part); }) == std::ssize(parts);
}

// Moves terms across a comparison until its last node stands alone, and bounds that node by the other side.
bool Constraints::add_bound(const Formula& comparison) {
    const NodeId id = comparison.last();
    bool is_upper = comparison.parts[0].mentions(id);
    Formula own = comparison.parts[is_upper ? 0 : 1], other = comparison.parts[is_upper ? 1 : 0];
    const auto is_positive = [](const Formula& part) { return part.op == Op::Number && part.number > 0; };
    while (own.op == Op::Add || own.op == Op::Subtract ||
           (own.op == Op::Multiply && std::ranges::any_of(own.parts, is_positive))) {
        const bool is_first = own.parts[0].mentions(id);
        const Formula term = own.parts[is_first ? 1 : 0];
        const bool turns = own.op == Op::Subtract && !is_first;
        const Op inverse = own.op == Op::Multiply ? Op::Divide : own.op == Op::Add ? Op::Subtract : Op::Add;
        other = turns ? Formula{Op::Subtract, {term, other}} : Formula{inverse, {other, term}};
        is_upper = is_upper != turns;
        own = Formula(own.parts[is_first ? 0 : 1]);
    }
    const std::vector<NodeId> visible = shape.visible_from(id);
    const auto is_unusable = [&](const Formula& part) {
        const bool is_at_hand = part.node == kRoot || std::ranges::count(visible, part.node) > 0;
        return part.op == Op::Name && (!is_at_hand || shape[part.node].decimals != shape[id].decimals);
    };
    if (other.op == Op::Number) other.number = std::clamp<long double>(other.number, -INT64_MAX, INT64_MAX);
    std::optional<Expr> bound = Expr::of(other, shape[id].decimals);
    if (id == kRoot || own.op != Op::Name || !own.parts.empty() || !bound || other.has(is_unusable)) return false;
    // A bound is rounded down, which is right only for "at most".
    if (bound->rest.has(Op::Divide) && !(is_upper && comparison.op == Op::AtMost)) return false;
    if (comparison.op == Op::Less) bound->constant = capped_sum(bound->constant, is_upper ? -1 : 1);
    return attempt([&](Shape& edited) {
        if (is_upper || comparison.op == Op::Equal) tighten(edited.nodes[id].high, *bound, true);
        if (!is_upper || comparison.op == Op::Equal) tighten(edited.nodes[id].low, *bound, false);
    });
}

// Adds a condition whose names have their nodes.
bool Constraints::add_resolved(const Formula& condition, bool is_text) {
    const NodeId id = condition.last();
    const Formula &left = condition.parts[0], &right = condition.parts.back();
    std::optional<std::int64_t> most;
    if (is_order(condition) && right.op == Op::Number && std::abs(right.number) < INT64_MAX)
        most = std::llround(right.number) - (condition.op == Op::Less ? 1 : 0);
    const std::optional<Expr> amount = left.op == Op::Sum ? Expr::of(left.parts[0]) : std::nullopt;
    if (amount && most && shape[id].decimals == 0) {
        return attempt([&](Shape& edited) {
            const auto is_tighter = [&](const Total& other) { return other.amount == *amount && other.most <= *most; };
            if (std::ranges::none_of(edited.totals, is_tighter)) edited.totals.push_back({*amount, *most});
            bound_each(edited, left.parts[0], *most);
        });
    }
    if (most) attempt([&](Shape& edited) { bound_each(edited, left, *most); });
    if ((is_order(condition) || condition.op == Op::Equal) && !is_text && add_bound(condition)) return true;
    if (!is_text && !is_order(condition) && left.op == Op::Name && right.op == Op::Name && shape[id].is_word())
        return false;
    bool is_added = false;
    return attempt([&](Shape& edited) { is_added = add_condition(edited, condition).empty(); }) && is_added;
}

bool Constraints::add(const Formula& condition) {
    samples_.pace();
    // A formula such as 1<=i<=n only says which items are meant. Taking all of them can only be stricter.
    const auto is_free_index = [&](const Formula& index) {
        return is_index(index) && !condition.has([&](const Formula& name) {
            return !is_index(name) && contains(subscript_of(name.text), base_of(index.text));
        });
    };
    const auto has_free_index = [&](const Formula& part) { return part.has(is_free_index); };
    if (condition.op != Op::And && std::ranges::all_of(operands_of(condition, Op::Or), has_free_index)) return true;
    if (condition.op == Op::Or && condition.parts[0].op == Op::Not) {
        const auto is_unknown = [&](const Formula& part) { return part.op == Op::Name && nodes_named(part).empty(); };
        if (condition.parts[0].has(is_unknown)) return add(condition.parts[1]);
    }
    if (condition.op == Op::And) {
        const std::vector<Formula> links = operands_of(condition, Op::And);
        if (condition.has(Op::Dots)) return add_series(links);
        return std::ranges::count_if(links, [&](const Formula& link) { return add(link); }) == std::ssize(links);
    }
    // P=(P_1,...,P_n) only names a list.
    if (condition.op == Op::Equal && contains(condition.parts[1].text, "..")) return condition.parts[0].op == Op::Name;
    if (const auto done = add_alternatives(condition)) return *done;
    if (const auto done = add_distinctness(condition)) return *done;
    if (const auto done = is_order(condition) ? add_split(condition) : std::nullopt) return *done;
    if (is_order(condition) && are_of_one_list(condition.parts[0], condition.parts[1])) {
        const std::string left = subscript_of(condition.parts[0].text), right = subscript_of(condition.parts[1].text);
        const bool is_ascending = left + "+1" == right || left == right + "-1";
        const std::vector<NodeId> nodes = nodes_named(condition.parts[0]);
        if (nodes.size() == 1 && (is_ascending || left == right + "+1" || left + "-1" == right))
            return add_traits(nodes[0], order_traits(condition.op, is_ascending));
    }
    // A name may mean several nodes, such as the same variable in two kinds of query.
    int found = 0, kept = 0;
    for (NodeId id = 1; id < shape.nodes.size(); ++id) {
        if (!condition.has([&](const Formula& part) { return std::ranges::count(nodes_named(part), id) > 0; }))
            continue;
        std::optional<Formula> resolved = with_nodes(condition, id);
        const bool is_text = !resolved && !condition.has([](const Formula& part) {
            return is_order(part) || (part.op > Op::Differs && part.op <= Op::Number);
        });
        if (is_text) resolved = with_nodes(condition, id, true);
        if (!resolved || resolved->last() != id) continue;
        ++found;
        kept += add_resolved(*resolved, is_text) ? 1 : 0;
    }
    return found > 0 && kept == found;
}

void Constraints::leave_room() {
    const auto formula_of = [](const Expr& bound) {
        if (bound.is_constant()) return Formula::constant(bound.constant);
        return Formula{Op::Add, {bound.rest, Formula::constant(bound.constant)}};
    };
    for (NodeId id = shape.nodes.size() - 1; id > kRoot; --id) {
        const Node node = shape[id];
        // Of two lists that are compared item by item, the smaller inherits the upper bounds of the larger.
        for (const Formula& condition : node.conditions) {
            const NodeId less = condition.parts[0].node, more = condition.parts.back().node;
            if (!is_order(condition) || less == kNoNode || more == kNoNode || node.decimals > 0) continue;
            for (const Expr& high : std::vector(shape[more].high))
                add_bound({Op::AtMost, {Formula::of(less), formula_of(high)}});
        }
        for (const Expr& low : node.low) {
            for (const Expr& high : node.decimals == 0 ? node.high : std::vector<Expr>{}) {
                if (!low.mentions(kRoot) && !high.mentions(kRoot))
                    add_bound({Op::AtMost, {formula_of(low), formula_of(high)}});
            }
        }
    }
}

}  // namespace judge::explain::prose
