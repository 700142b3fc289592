// A formula is a chain of relations between lists, such as 1<=a,b<=n. Each relation between two expressions bounds the
// variable in it that is read last, since a shape's bounds may name only earlier numbers. The earlier variable then
// inherits the far bounds of the later one: 1<=l<r<=n gives r:l+1..n, and from that l:1..n-1.

#include <fmt/core.h>

#include <algorithm>
#include <iterator>

#include "features/explain/statement/constraints.hpp"
#include "features/explain/statement/patterns.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// Splits at the commas that are outside all brackets.
std::vector<std::string> list_items(const std::string& list) {
    std::vector<std::string> items(1);
    int depth = 0;
    for (const char letter : list) {
        depth += (letter == '(' || letter == '[') - (letter == ')' || letter == ']');
        if (letter == ',' && depth == 0) {
            items.emplace_back();
        } else if (letter != ' ') {
            items.back() += letter;
        }
    }
    std::erase(items, "");
    return items;
}

// Of two bounds that differ only by a constant, the tighter is kept.
void tighten(std::vector<Expr>& bounds, const Expr& bound, bool is_upper) {
    const auto is_alike = [&](const Expr& other) {
        return other.terms == bound.terms && other.divisor == bound.divisor;
    };
    const auto alike = std::ranges::find_if(bounds, is_alike);
    if (alike == bounds.end()) {
        bounds.push_back(bound);
    } else if ((bound.constant < alike->constant) == is_upper) {
        *alike = bound;
    }
}

Expr negated(Expr expr) {
    expr.constant = -expr.constant;
    for (Expr::Term& term : expr.terms) term.factor = -term.factor;
    std::stable_partition(expr.terms.begin(), expr.terms.end(), [](const auto& term) { return term.factor > 0; });
    return expr;
}

// A total also bounds each of its factors.
void add_total(Shape& shape, const Total& total) {
    if (std::ranges::count(shape.totals, total.amount, &Total::amount) == 0) shape.totals.push_back(total);
    for (NodeId id = 1; id < shape.nodes.size(); ++id) {
        if (total.amount.mentions(id)) tighten(shape.nodes[id].high, {total.most}, true);
    }
}

void pass_on_bounds(Shape& shape, NodeId id) {
    const Node& node = shape[id];
    for (const bool is_upper : {true, false}) {
        for (const Expr& link : is_upper ? node.low : node.high) {
            const NodeId earlier = link.name();
            if (earlier == kNoNode || earlier == kRoot) continue;
            for (Expr bound : is_upper ? node.high : node.low) {
                if (Total{bound}.last() >= earlier || bound.mentions(kRoot) || bound.divisor != 1) continue;
                bound.constant = capped_sum(bound.constant, -link.constant);
                tighten(is_upper ? shape.nodes[earlier].high : shape.nodes[earlier].low, bound, is_upper);
            }
        }
    }
}

}  // namespace

bool Constraints::attempt(const std::function<void(Shape&)>& edit) {
    samples_.pace();
    NamedShape edited = named_;
    edit(edited.shape);
    edited.shape.link();
    if (!edited.fits(samples_.inputs)) return false;
    named_ = std::move(edited);
    return true;
}

std::vector<NodeId> Constraints::subjects(std::size_t sentence, const std::string& words,
                                          const std::function<bool(NodeId)>& suits) const {
    std::vector<NodeId> found;
    for (const Groups& variable : all_matches(words, "{v}"))
        std::ranges::copy_if(named_.nodes_named(variable[0]), std::back_inserter(found), suits);
    if (!found.empty()) return found;
    const bool follows_lines = sentence != kAnywhere && sentences_[sentence].section == Section::Input;
    for (NodeId id = 1; id < named_.variables.size(); ++id) {
        const std::size_t described = named_.variables[id].sentence;
        if (!suits(id) || (follows_lines && described > sentence)) continue;
        if (!found.empty() && named_.variables[found[0]].sentence < described && follows_lines) found.clear();
        found.push_back(id);
    }
    return found;
}

// Adds the rule `gap` >= 0 as a bound on node `id`.
bool Constraints::add_bound(NodeId id, Expr gap) {
    const auto own = std::ranges::find_if(gap.terms, [&](const Expr::Term& term) {
        return Expr{0, {{1, term.names, term.power}}}.name() == id;
    });
    const std::int64_t factor = own == gap.terms.end() ? 0 : own->factor;
    if (factor != 0) gap.terms.erase(own);
    if (gap.mentions(id)) {
        // A product has no place in a range. 1<=n*m holds anyway, and n*m<=1e6 is kept as a total, which is stricter.
        if (gap.terms.size() == 1 && gap.terms[0].factor == 1) return gap.constant >= -1;
        if (factor != 0 || std::ranges::any_of(gap.terms, [](const Expr::Term& term) { return term.factor > 0; }))
            return false;
        return attempt([&](Shape& shape) { add_total(shape, {negated({0, gap.terms}), gap.constant}); });
    }
    const bool is_upper = factor < 0;
    Expr bound = is_upper ? gap : negated(gap);
    bound.divisor = std::abs(factor);
    if (!is_upper) bound.constant = capped_sum(bound.constant, bound.divisor - 1);
    if (bound.terms.empty()) bound = {bound.value({})};
    return attempt(
        [&](Shape& shape) { tighten(is_upper ? shape.nodes[id].high : shape.nodes[id].low, bound, is_upper); });
}

bool Constraints::read_total(const std::string& amount, const std::string& most) {
    // "The total length" is that of the last word.
    for (NodeId id = named_.variables.size() - 1; id > kRoot; --id) {
        const std::optional<Expr> sum = named_.expression(amount, id);
        const std::optional<Expr> bound = named_.expression(most, id);
        if (!sum || !bound || !sum->mentions(id) || !bound->terms.empty()) continue;
        return attempt([&](Shape& shape) { add_total(shape, {*sum, bound->constant}); });
    }
    return false;
}

bool Constraints::read_relation(std::size_t sentence, std::string left, std::string relation, std::string right) {
    const auto for_all = [](const std::string& list, const auto& read) {
        const std::vector<std::string> items = list_items(list);
        return std::ranges::count_if(items, read) == std::ssize(items);
    };
    if (relation[0] == '>') return read_relation(sentence, right, '<' + relation.substr(1), left);
    // Outside the constraints, an equation explains a value, as in "if t=1".
    if (relation == "=" && sentences_[sentence].section != Section::Constraints && !sentences_[sentence].is_promise)
        return !left.starts_with("sum");
    if (relation == "=")
        return !left.starts_with("sum") && read_relation(sentence, left, "<=", right) &&
               read_relation(sentence, right, "<=", left);
    if (const Groups sum = first_match(left, R"(^sum\((.*)\)$)"); !sum.empty())
        return for_all(sum[1],
                       [&](const std::string& one) { return read_total(one, right + (relation == "<" ? "-1" : "")); });
    if (const Groups all = first_match(left, R"(^max\((.*)\)$)"); !all.empty())
        return for_all(all[1], [&](const std::string& one) { return read_relation(sentence, one, relation, right); });
    if (const Groups all = first_match(right, R"(^min\((.*)\)$)"); !all.empty())
        return for_all(all[1], [&](const std::string& one) { return read_relation(sentence, left, relation, one); });
    if (const Groups bars = first_match(left, R"(^\|({v})\|$)"); !bars.empty()) {
        const std::vector<NodeId> nodes = named_.nodes_named(bars[1]);
        if (!nodes.empty() && named_.shape[nodes[0]].is_number())
            return read_relation(sentence, bars[1], relation, right) &&
                   read_relation(sentence, "-(" + right + ')', relation, bars[1]);
    }
    const std::string difference = fmt::format("({})-({})", right, left);
    const auto any_value = [&](NodeId id) { return named_.shape[id].is_number() || named_.shape[id].is_word(); };
    const auto is_meant = [&](NodeId id) {
        return contains(difference, "|") ? named_.shape[id].is_word() : named_.shape[id].is_number();
    };
    int found = 0;
    int kept = 0;
    std::vector<NodeId> nodes;
    for (NodeId id = 1; id < named_.variables.size(); ++id) {
        if (any_value(id)) nodes.push_back(id);
    }
    if (contains(difference, "#"))
        nodes = subjects(sentence, replace_matches(sentences_[sentence].prose, kCountPhrase, ""), is_meant);
    for (const NodeId id : nodes) {
        std::optional<Expr> gap = named_.expression(difference, id);
        // The story's formulas often describe something else, so they only fill gaps.
        const Node& node = named_.shape[id];
        if (!gap || !gap->mentions(id) ||
            (sentences_[sentence].section == Section::Story && !node.low.empty() && !node.high.empty()))
            continue;
        ++found;
        gap->constant = capped_sum(gap->constant, relation == "<" ? -1 : 0);
        if (relation != "!=") {
            kept += add_bound(id, *gap);
        } else if (gap->terms.size() == 2 && gap->constant == 0 && node.is_number()) {
            const std::optional<Expr> other =
                named_.expression(named_.expression(left, id) == Expr::of(id) ? right : left, id);
            kept += other && other->name() != kNoNode &&
                    attempt([&](Shape& shape) { shape.nodes[id].differs.push_back(other->name()); });
        }
    }
    // A relation such as 1<=i<=n only says which items are meant.
    const auto is_subscript = [&](const std::string& side) {
        return (side == "i" || side == "j") && named_.nodes_named(side).empty();
    };
    return found == 0 ? is_subscript(left) || is_subscript(right) || (right.starts_with("sum") && left.size() == 1)
                      : kept == found;
}

bool Constraints::read_formula(std::size_t sentence, const std::string& formula) {
    const std::vector<Groups> links = all_matches(formula, "((?:[^<>=!]|!(?!=))+)([<>!]=|[<>=]|$)");
    std::vector<std::string> left;
    bool understood = true;
    for (std::size_t at = 0, length = 0; at < links.size(); ++at, ++length) {
        std::vector<std::string> right = list_items(links[at][1]);
        std::vector<std::string> next = right;
        // A comma may also end one chain and start another, as in "1<=n<=9, 1<=m<=9".
        const bool is_list = has_match(links[at][1], R"(^(?:\|?{v}\|?(?:, ?|$))+$)") &&
                             !(length > 1 && contains(links[at][1], ", ")) && links[at][2] != "!=";
        if (at > 0 && at + 1 < links.size() && right.size() > 1 && !is_list) {
            right.resize(1);
            next.erase(next.begin());
            length = 0;
        }
        for (const std::string& one : left) {
            for (const std::string& other : right) understood &= read_relation(sentence, one, links[at - 1][2], other);
        }
        left = next;
        if (left.size() > 12) return false;
    }
    return understood && links.size() > 1;
}

// In "a string of length n", n is either an earlier number or a new name for the length.
void Constraints::read_length(std::size_t sentence) {
    const std::string& prose = sentences_[sentence].prose;
    const Groups phrase = first_match(prose, kLengthPhrase);
    if (phrase.empty() || (sentences_[sentence].section != Section::Input && !contains(prose, "string"))) return;
    const std::string length = phrase[1] + phrase[2];
    for (const NodeId id :
         subjects(sentence, replace_all(prose, phrase[0], ""), [&](NodeId id) { return named_.shape[id].is_word(); })) {
        const std::optional<Expr> known = named_.expression(length, id);
        if (known && !known->mentions(id)) {
            if (attempt([&](Shape& shape) { shape.nodes[id].low = shape.nodes[id].high = {*known}; }))
                used_[sentence] = true;
        } else if (length.size() == 1 && named_.nodes_named(length).empty()) {
            named_.variables[id].length_key = length;
            used_[sentence] = true;
        }
    }
}

// "The nodes are numbered 1, 2, ..., n" bounds the ends of edges.
void Constraints::read_numbering() {
    Groups numbering;
    for (const Sentence& sentence : sentences_) {
        if (numbering.empty())
            numbering = first_match(sentence.text, R"(numbered (?:from )?([01])(?:[ ,.12]+|.*? to )({e}))");
    }
    for (NodeId block = 1; block < named_.variables.size() && !numbering.empty(); ++block) {
        const std::size_t at = named_.variables[block].sentence;
        const std::string text = sentences_[at].text + sentences_[std::min(at + 1, sentences_.size() - 1)].text;
        if (named_.shape[block].from == kNoNode || !has_match(text, R"(edge|between|from \w+ {v})")) continue;
        for (const NodeId end : {named_.shape[block].from, named_.shape[block].to}) {
            const std::optional<Expr> last = named_.expression(numbering[2], end);
            if (!last || last->mentions(end) || !named_.shape[end].high.empty()) continue;
            attempt([&](Shape& shape) {
                shape.nodes[end].low = {{numbering[1] == "1"}};
                shape.nodes[end].high = {*last};
            });
        }
    }
}

void Constraints::read_bounds() {
    // The story comes first in the text, but is read last.
    for (const bool story : {false, true}) {
        for (std::size_t at = 0; at < sentences_.size(); ++at) {
            if ((sentences_[at].section == Section::Story) == story) read_length(at);
        }
    }
    for (const bool story : {false, true}) {
        for (std::size_t at = 0; at < sentences_.size(); ++at) {
            if ((sentences_[at].section == Section::Story) != story) continue;
            for (const std::string& formula : sentences_[at].formulas) {
                if (!story || has_match(formula, R"(^sum|^-?\d.*<.*<)"))
                    (read_formula(at, formula) ? used_ : failed_)[at] = true;
            }
        }
        for (NodeId id = named_.variables.size() - 1; id > kRoot; --id)
            attempt([&](Shape& shape) { pass_on_bounds(shape, id); });
    }
    read_numbering();
}

}  // namespace judge::explain
