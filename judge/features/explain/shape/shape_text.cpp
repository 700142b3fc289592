// Prints a shape in the notation that notation.cpp parses.

#include <fmt/core.h>

#include "features/explain/shape/shape.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

std::string expr_text(const Shape& shape, const Expr& expr, int decimals = 0) {
    std::string constant =
        decimals > 0 ? decimal_text(expr.constant, decimals) : named_text(shape, Formula::constant(expr.constant));
    if (expr.is_constant()) return constant;
    return named_text(shape, expr.rest) + (constant == "0" ? "" : (expr.constant >= 0 ? "+" : "") + constant);
}

std::string range_text(const Shape& shape, const Node& node) {
    const auto side = [&](const std::vector<Expr>& bounds, const char* several) {
        std::vector<std::string> parts;
        parts.reserve(bounds.size());
        for (const Expr& bound : bounds) parts.push_back(expr_text(shape, bound, node.decimals));
        return parts.size() == 1 ? parts[0] : fmt::format("{}({})", several, join(parts, ","));
    };
    const bool one = node.low == node.high && node.low.size() == 1;
    return side(node.low, "max") + (one ? "" : ".." + side(node.high, "min"));
}

std::string letter_text(unsigned char code, std::string_view special) {
    if (code < ' ' || code > '~') return fmt::format("\\x{:02x}", code);
    return std::string(special.find(static_cast<char>(code)) != std::string::npos, '\\') + static_cast<char>(code);
}

std::string letters_text(const std::string& letters) {
    std::string text = "[";
    for (std::size_t at = 0; at < letters.size(); ++at) {
        std::size_t last = at;
        while (last + 1 < letters.size() && letters[last + 1] == letters[last] + 1) ++last;
        text += letter_text(letters[at], "]\\-");
        if (last >= at + 3) text += '-' + letter_text(letters[at = last], "]\\-");
    }
    return text + ']';
}

std::string form_text(const Shape& shape, const Form& form);

std::string node_text(const Shape& shape, const Node& node) {
    std::string text = node.name;
    if (node.kind == Node::Kind::Literal) {
        if (read_decimal(text, 0)) return text;
        text = "\"";
        for (const char letter : node.name) text += letter_text(letter, "\"\\");
        return text + '"';
    }
    std::vector<std::string> forms;
    for (const Form& form : node.forms) forms.push_back(form_text(shape, form));
    if (node.is_block()) text = '{' + join(forms, " | ") + '}';
    if (node.list) text += '[' + (node.count ? expr_text(shape, *node.count) : "") + ']';
    unsigned traits = node.traits;
    if (node.is_word()) {
        text += ':' + (node.letters.empty() ? "line" : letters_text(node.letters));
        text += !node.high.empty()     ? '{' + range_text(shape, node) + '}'
                : node.letters.empty() ? ""
                : node.low.empty()     ? "*"
                                       : "+";
    } else if ((traits & trait::kDistinct) != 0 && node.count && node.low == std::vector{Expr{1}} &&
               node.high == std::vector{*node.count}) {
        text += " permutation";
        traits &= ~trait::kDistinct;
    } else if (!node.high.empty()) {
        text += ':' + range_text(shape, node);
    }
    for (std::size_t bit = 0; bit < std::size(trait::kNames); ++bit) {
        if ((traits >> bit & 1) != 0) text.append(" ").append(trait::kNames[bit]);
    }
    if (!node.once.empty()) text += " once" + letters_text(node.once);
    for (const Formula& condition : node.conditions) text += " require(" + named_text(shape, condition) + ')';
    return text;
}

std::string form_text(const Shape& shape, const Form& form) {
    std::string text;
    for (const NodeId id : form)
        text += node_text(shape, shape[id]) + (id == form.back() ? "" : shape[id].ends_line ? "; " : " ");
    return text;
}

}  // namespace

std::string named_text(const Shape& shape, const Formula& formula) {
    return formula_text(formula, [&](NodeId id) { return id == kRoot ? "i" : shape[id].name; });
}

std::string shape_text(const Shape& shape) {
    std::string text = form_text(shape, shape[kRoot].forms[0]);
    for (const Total& total : shape.totals)
        text += fmt::format("; sum({})<={}", expr_text(shape, total.amount), expr_text(shape, {total.most}));
    return text;
}

}  // namespace judge::explain
