#include "features/explain/shape/formula.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <cstdlib>
#include <span>
#include <utility>

#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr int kDeepestFormula = 24;
constexpr std::size_t kLongestList = 12;         // each item of a list is compared with each of the next
constexpr long double kLargestConstant = 1e27L;  // the largest power of ten that a long double holds exactly

// By Op. An operator of a higher level binds more tightly.
constexpr std::string_view kSigns[] = {" or ", " and ", "not ", "<", "<=",  "==",  "!=",  "+",   "-",
                                       "*",    "/",     "%",    "^", "abs", "min", "max", "gcd", "sum"};
constexpr int kLevels[] = {0, 1, 2, 3, 3, 3, 3, 4, 4, 5, 5, 5, 6};

using Formulas = std::vector<Formula>;
using Parsed = std::optional<Formula>;

// Arithmetic on constants is done at once, if its result is an integer.
Formula joined(Op op, Formula left, Formula right) {
    Formula both{op};
    both.parts.push_back(std::move(left));
    both.parts.push_back(std::move(right));
    const auto is_constant = [](const Formula& part) {
        return part.op == Op::Number || (part.op == Op::Divide && !part.has(Op::Name));
    };
    if (both.is_condition() || !std::ranges::all_of(both.parts, is_constant)) return both;
    const long double value = evaluate(both, [](const Formula&) { return Value{NAN}; }).number;
    return value == std::floor(value) && std::abs(value) <= kLargestConstant ? Formula::constant(value) : both;
}

void join_to(Parsed& all, Op op, Formula more) {
    all = all ? joined(op, std::move(*all), std::move(more)) : std::move(more);
}

// Tuples are compared item by item, and a value with each member of a set.
Formula compared(const Formula& left, std::string_view sign, const Formula& right) {
    if (sign[0] == '>') return joined(sign == ">" ? Op::Less : Op::AtMost, right, left);
    if (sign[0] == '<') return joined(sign == "<" ? Op::Less : Op::AtMost, left, right);
    const bool differs = sign == "!=";
    Parsed all;
    if (right.op == Op::Set && right.has(Op::Dots) && !differs) {
        return joined(Op::And, compared(right.parts[0], "<=", left), compared(left, "<=", right.parts.back()));
    } else if (right.op == Op::Set) {
        for (const Formula& item : right.parts) join_to(all, differs ? Op::And : Op::Or, compared(left, sign, item));
    } else if (left.op == Op::Tuple && right.op == Op::Tuple && left.parts.size() == right.parts.size()) {
        for (std::size_t at = 0; at < left.parts.size(); ++at)
            join_to(all, differs ? Op::Or : Op::And,
                    joined(differs ? Op::Differs : Op::Equal, left.parts[at], right.parts[at]));
    }
    return all ? *all : joined(differs ? Op::Differs : Op::Equal, left, right);
}

// A recursive-descent parser. An operator that no operand follows is given back, so a formula ends where prose begins.
class FormulaParser {
public:
    FormulaParser(std::string_view text, std::size_t& at, Syntax syntax) : text_(text), at_(at), syntax_(syntax) {}

    Parsed formula() {
        if (syntax_ == Syntax::Bound) return depth_ == 0 ? sum() : chain();
        Parsed premise = logic(Op::Or);
        if (!premise || !premise->is_condition()) return premise;
        const Parsed result = after("=>", [&] { return if_condition(logic(Op::Or)); });
        return result ? joined(Op::Or, {Op::Not, {*premise}}, *result) : premise;
    }

    Parsed atom() {
        skip_space();
        if (std::isdigit(peek()) != 0) return number();
        if (syntax_ == Syntax::Statement && take("...")) return Formula{Op::Dots};
        if (std::isalpha(peek()) != 0 || peek() == '_') return name();
        if (peek() == '(') return bracketed(")");
        if (syntax_ == Syntax::Bound) return std::nullopt;
        if (const std::size_t end = peek() == '"' ? text_.find('"', at_ + 1) : text_.npos; end != text_.npos) {
            const std::size_t start = std::exchange(at_, end + 1) + 1;
            return Formula{.op = Op::Text, .text = std::string(text_.substr(start, end - start))};
        }
        const char opening = static_cast<char>(peek());
        Parsed inner = opening == '{' ? bracketed("}") : opening == '|' ? bracketed("|") : std::nullopt;
        if (!inner) return inner;
        return opening == '|' ? Formula{Op::Abs, {*inner}} : Formula{Op::Set, items_in(*inner)};
    }

private:
    unsigned char peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : 0; }
    void skip_space() {
        while ((syntax_ != Syntax::Bound || depth_ > 0) && std::isspace(peek()) != 0) ++at_;
    }
    bool take(std::string_view sign) {
        const std::size_t start = at_;
        skip_space();
        const bool is_found =
            text_.substr(at_).starts_with(sign) && (std::isalpha(sign[0]) == 0 || std::isalnum(peek(sign.size())) == 0);
        at_ = is_found ? at_ + sign.size() : start;
        return is_found;
    }
    // The operand after a sign. If there is none, the sign is given back.
    Parsed after(std::string_view sign, const std::function<Parsed()>& operand) {
        const std::size_t start = at_;
        Parsed found = sign.empty() || take(sign) ? operand() : std::nullopt;
        if (!found) at_ = start;
        return found;
    }
    static Parsed if_condition(Parsed found) {
        return found && found->is_condition() ? std::move(found) : std::nullopt;
    }
    static Parsed if_value(Parsed found) { return found && !found->is_condition() ? std::move(found) : std::nullopt; }
    static Formulas items_in(const Formula& list) { return list.op == Op::Tuple ? list.parts : Formulas{list}; }

    Parsed bracketed(std::string_view closing) {
        if (depth_ >= kDeepestFormula) return std::nullopt;
        ++at_;
        ++depth_;
        Parsed inner = closing == "|" ? sum() : formula();
        const bool is_closed = inner && take(closing);
        --depth_;
        return is_closed ? std::move(inner) : std::nullopt;
    }

    // The digits after `mark`, if it has any.
    std::string digits_after(std::string_view mark) {
        if (!text_.substr(at_).starts_with(mark) || std::isdigit(peek(mark.size())) == 0) return "";
        const std::size_t start = at_ + mark.size();
        at_ = std::min(text_.find_first_not_of("0123456789", start), text_.size());
        return std::string(text_.substr(start, at_ - start));
    }

    Formula number() {
        const std::string whole = digits_after(""), fraction = digits_after("."), exponent = digits_after("e");
        const auto constant = [](const std::string& text) {
            return Formula::constant(std::min(std::strtold(text.c_str(), nullptr), kLargestConstant));
        };
        return joined(Op::Divide, constant(whole + fraction + "e0" + exponent),
                      constant(fmt::format("1e{}", fraction.size())));
    }

    Parsed name() {
        const std::size_t start = at_;
        while (std::isalnum(peek()) != 0 || peek() == '_') ++at_;
        const std::string_view word = text_.substr(start, at_ - start);
        const auto* function = std::find(kSigns + static_cast<int>(Op::Abs), std::end(kSigns), word);
        if (function != std::end(kSigns) && (syntax_ == Syntax::Statement || peek() == '(')) {
            const auto op = static_cast<Op>(function - kSigns);
            skip_space();
            // A statement may write a sum without parentheses, as in "sum n*m".
            const Parsed inner = if_value(peek() == '('                                            ? bracketed(")")
                                          : peek() == '{'                                          ? bracketed("}")
                                          : op == Op::Sum && !text_.substr(at_).starts_with("sum") ? product()
                                                                                                   : std::nullopt);
            if (!inner) return std::nullopt;
            return Formula{op, op == Op::Min || op == Op::Max || op == Op::Gcd ? items_in(*inner) : Formulas{*inner}};
        }
        if (syntax_ == Syntax::Statement && word.size() > 1 && peek() != '[') return std::nullopt;
        for (int open = 0; syntax_ != Syntax::Bound && peek() != 0 && (open > 0 || peek() == '['); ++at_)
            open += (peek() == '[') - (peek() == ']');
        return Formula{.op = Op::Name, .text = replace_all(text_.substr(start, at_ - start), "[]", "")};
    }

    Parsed power() {
        Parsed base = atom();
        if (const Parsed exponent =
                base && !base->is_condition() ? after("^", [&] { return if_value(atom()); }) : std::nullopt)
            join_to(base, Op::Power, *exponent);
        return base;
    }

    // Operands with operators from `first` to `last` between them. A product may leave out its sign, as 2n does.
    Parsed arithmetic(Parsed result, Op first, Op last, const std::function<Parsed()>& operand) {
        const auto value = [&] { return if_value(operand()); };
        for (int op = static_cast<int>(first); result && !result->is_condition() && op <= static_cast<int>(last);
             ++op) {
            Parsed right = after(kSigns[op], value);
            const bool is_adjacent = std::isalpha(peek()) != 0 || peek() == '(' ||
                                     (syntax_ == Syntax::Statement && depth_ > 1 && peek() == ' ' &&
                                      (peek(1) == '(' || std::isalpha(peek(1)) != 0));
            if (!right && static_cast<Op>(op) == Op::Multiply && is_adjacent) right = after("", value);
            if (!right) continue;
            join_to(result, static_cast<Op>(op), std::move(*right));
            op = static_cast<int>(first) - 1;
        }
        return result;
    }

    Parsed product() {
        return arithmetic(power(), Op::Multiply, Op::Remainder, [&] { return power(); });
    }

    Parsed sum() {
        const bool is_negative = take("-");
        Parsed first = product();
        if (first && is_negative) first = joined(Op::Subtract, {}, std::move(*first));
        return arithmetic(std::move(first), Op::Add, Op::Subtract, [&] { return product(); });
    }

    // Adds the values that follow, each after a comma.
    void extend_list(Formulas& list) {
        while (list.size() < kLongestList) {
            Parsed item = after(",", [&] { return if_value(sum()); });
            if (!item) return;
            list.push_back(std::move(*item));
        }
    }

    std::string_view next_relation() {
        const std::size_t start = at_;
        for (const std::string_view sign : {"=>", "<=", ">=", "!=", "==", "<", ">", "=", "in"}) {
            if (!take(sign)) continue;
            at_ = start;
            return sign == "=>" || (sign == "in" && text_.substr(at_, 8).find('{') == text_.npos) ? "" : sign;
        }
        return "";
    }

    // Comparisons between lists. In a statement a comma may also end the chain, as in "1<=n<=9, 1<=m<=9".
    Parsed chain() {
        Parsed first = sum();
        if (!first || first->is_condition()) return first;
        const std::size_t after_first = at_;
        Formulas left = {*first};
        if (depth_ > 0 || (syntax_ == Syntax::Statement && first->has(Op::Name))) extend_list(left);
        if (depth_ == 0 && left.size() > 1 && !left.back().has(Op::Name)) {
            at_ = after_first;
            return first;
        }
        Parsed all;
        for (std::string_view sign = next_relation(); !sign.empty() && syntax_ != Syntax::Bound;
             sign = next_relation()) {
            const Parsed operand = after(sign, [&] { return if_value(sum()); });
            if (!operand) break;
            const std::size_t after_operand = at_;
            const bool may_be_list = left.size() <= 2 && (!all || peek(1) != ' ');
            Formulas right = {*operand};
            if (syntax_ == Syntax::Statement) extend_list(right);
            const auto has_name = [](const Formula& item) { return item.has(Op::Name) || item.op == Op::Dots; };
            const std::string_view next = next_relation();
            if (sign == "=" && right.size() > 1 && !right[1].has(Op::Name) && next.empty())
                right = {{Op::Set, right}};
            else if (!(may_be_list && sign[0] == '<' &&
                       (next.starts_with('<') ||
                        (!all && first->op == Op::Number && trim(text_.substr(at_)).empty())) &&
                       std::ranges::all_of(right, has_name)))
                at_ = after_operand, right.resize(1);
            for (const Formula& one : left) {
                for (const Formula& other : right) join_to(all, Op::And, compared(one, sign, other));
            }
            left = std::move(right);
        }
        if (all || (depth_ > 0 && left.size() > 1)) return all ? *all : Formula{Op::Tuple, left};
        at_ = after_first;
        return first;
    }

    Parsed logic(Op op) {
        if (op == Op::Not) {
            const Parsed negated =
                syntax_ == Syntax::Condition ? after("not", [&] { return if_condition(chain()); }) : std::nullopt;
            return negated ? Formula{Op::Not, {*negated}} : chain();
        }
        const auto operand = [&] { return logic(op == Op::Or ? Op::And : Op::Not); };
        Parsed result = operand();
        while (result && result->is_condition()) {
            Parsed right = after(op == Op::Or ? "or" : "and", [&] { return if_condition(operand()); });
            if (!right) break;
            join_to(result, op, std::move(*right));
        }
        return result;
    }

    std::string_view text_;
    std::size_t& at_;
    Syntax syntax_;
    int depth_ = 0;
};

int level_of(const Formula& formula) {
    if (formula.op == Op::Number && formula.number < 0) return kLevels[static_cast<int>(Op::Subtract)];
    return formula.op <= Op::Power ? kLevels[static_cast<int>(formula.op)] : 7;
}

long double apply(Op op, long double left, long double right) {
    // One true side makes "or" true and one false side makes "and" false, even if the other side is unknown.
    if ((op == Op::Or || op == Op::And) && (left == (op == Op::Or) || right == (op == Op::Or))) return op == Op::Or;
    if (std::isnan(left) || std::isnan(right)) return NAN;
    switch (op) {
        case Op::Less:
            return left < right;
        case Op::AtMost:
            return left <= right;
        case Op::Equal:
            return left == right;
        case Op::Differs:
            return left != right;
        case Op::Add:
            return left + right;
        case Op::Subtract:
            return left - right;
        case Op::Multiply:
            return left * right;
        case Op::Divide:
            return left / right;
        case Op::Remainder:
            return std::fmod(std::fmod(left, right) + right, right);
        case Op::Power:
            return std::pow(left, right);
        case Op::Min:
            return std::min(left, right);
        case Op::Max:
            return std::max(left, right);
        case Op::Gcd:
            return right == 0 ? std::abs(left) : apply(op, right, std::fmod(left, right));
        default:
            return left;
    }
}

}  // namespace

Formula Formula::of(NodeId node, int decimals) {
    return {.op = Op::Name, .number = std::pow(10.0L, decimals), .node = node};
}

bool Formula::has(const std::function<bool(const Formula&)>& test) const {
    return test(*this) || std::ranges::any_of(parts, [&](const Formula& part) { return part.has(test); });
}

NodeId Formula::last() const {
    NodeId latest = node == kNoNode ? kRoot : node;
    for (const Formula& part : parts) latest = std::max(latest, part.last());
    return latest;
}

void Formula::change_names(const std::function<void(Formula&)>& change) {
    if (op == Op::Name) return change(*this);
    for (Formula& part : parts) part.change_names(change);
}

std::optional<Formula> parse_formula(std::string_view text, std::size_t& at, Syntax syntax) {
    std::size_t end = at;
    Parsed found = FormulaParser(text, end, syntax).formula();
    if (found) at = end;
    return found;
}

std::optional<Formula> parse_atom(std::string_view text, std::size_t& at) {
    return FormulaParser(text, at, Syntax::Statement).atom();
}

std::optional<Formula> parse_formula(std::string_view text, Syntax syntax) {
    std::size_t at = 0;
    Parsed found = parse_formula(text, at, syntax);
    return at == text.size() ? std::move(found) : std::nullopt;
}

std::string formula_text(const Formula& formula, const std::function<std::string(NodeId)>& name_of) {
    if (formula.op == Op::Text) return '"' + formula.text + '"';
    if (formula.op == Op::Number) {
        const std::string digits = fmt::format("{:.0f}", formula.number + 0);
        const std::size_t end = digits.find_last_not_of('0') + 1;
        return digits.size() - end < 4 ? digits : fmt::format("{}e{}", digits.substr(0, end), digits.size() - end);
    }
    const int level = level_of(formula);
    std::vector<std::string> parts;
    for (const Formula& part : formula.parts) {
        const bool groups_leftwards = parts.empty() && formula.op != Op::Power && formula.op != Op::Not;
        const bool needs_parentheses = formula.op <= Op::Power && level_of(part) < level + (groups_leftwards ? 0 : 1);
        parts.push_back(needs_parentheses ? '(' + formula_text(part, name_of) + ')' : formula_text(part, name_of));
    }
    if (formula.op == Op::Name) return name_of(formula.node) + (parts.empty() ? "" : '[' + parts[0] + ']');
    const std::string sign(kSigns[static_cast<int>(formula.op)]);
    if (formula.op > Op::Power) return sign + '(' + join(parts, ",") + ')';
    return formula.op == Op::Not || (formula.op == Op::Subtract && parts[0] == "0") ? sign + parts.back()
                                                                                    : join(parts, sign);
}

Value evaluate(const Formula& formula, const std::function<Value(const Formula&)>& read) {
    if (formula.op == Op::Name || formula.op == Op::Sum) return read(formula);
    if (formula.op == Op::Text) return {static_cast<long double>(formula.text.size()), formula.text};
    if (formula.parts.empty()) return {formula.number};
    Value result = evaluate(formula.parts[0], read);
    for (const Formula& part : std::span(formula.parts).subspan(1)) {
        const Value right = evaluate(part, read);
        if (result.word && right.word && (formula.op == Op::Equal || formula.op == Op::Differs))
            return {static_cast<long double>((result.word == right.word) == (formula.op == Op::Equal))};
        result = {apply(formula.op, result.number, right.number)};
    }
    if (formula.op == Op::Not) return {1 - result.number};
    return {formula.op == Op::Abs ? std::abs(result.number) : result.number};
}

}  // namespace judge::explain
