// Parses and prints the notation of docs/shapes.md. The parser is recursive descent, with a function for each
// construct.

#include <fmt/core.h>

#include <algorithm>
#include <bitset>
#include <cctype>
#include <tuple>

#include "features/explain/shape/shape.hpp"
#include "platform/support/error.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr std::size_t kLongestShape = 8000;
constexpr int kDeepestBlock = 8;
constexpr int kMostDecimals = 15;

class ShapeParser {
public:
    explicit ShapeParser(std::string_view text) : text_(text) {}

    Shape parse() {
        if (text_.size() > kLongestShape) fail(fmt::format("a shape has at most {} bytes", kLongestShape));
        Form whole = form(0);
        if (at_ < text_.size()) fail(quote(text_.substr(at_, 1)) + " is outside any block");
        shape_.nodes[kRoot].forms = {std::move(whole)};
        shape_.link();
        for (const auto& [block, column] : blocks_) {
            at_ = column;
            const Node& node = shape_[block];
            if (node.traits != 0 && node.from == kNoNode) fail("these rows are not single lines with two numbers");
            if ((node.traits & trait::kOfGraphs) != 0 && shape_.vertices_of(block) == kNoNode)
                fail("a graph's rows need two vertices with the same bound, as in {u:1..n v:1..n}");
        }
        return std::move(shape_);
    }

private:
    [[noreturn]] void fail(const std::string& cause) const {
        throw InputError(fmt::format("column {}: {}", at_ + 1, cause));
    }
    unsigned char peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : 0; }
    void skip_space() {
        while (std::isspace(peek()) != 0) ++at_;
    }
    bool take(std::string_view word) { return text_.substr(at_).starts_with(word) && (at_ += word.size()) > 0; }
    void expect(std::string_view word) {
        if (!take(word)) fail("expected " + quote(word));
    }
    std::string_view next_name() const {
        std::size_t size = 0;
        while (std::isalpha(peek(size)) != 0 || peek(size) == '_' || (size > 0 && std::isdigit(peek(size)) != 0))
            ++size;
        return text_.substr(at_, size);
    }

    NodeId reference() {
        const std::string_view name = next_name();
        const auto found = std::ranges::find(
            visible_, name, [&](NodeId id) -> auto& { return shape_[id].name; });
        if (name.empty()) fail("expected a number or a name");
        if (name != "i" && found == visible_.end()) fail(quote(name) + " is no single number or word read before here");
        at_ += name.size();
        return name == "i" ? kRoot : *found;
    }

    // Such as 12, 2e5 or, in a real's range, 0.25.
    std::int64_t number(int decimals) {
        std::size_t size = 0;
        while (std::isdigit(peek(size)) != 0 || (peek(size) == '.' && std::isdigit(peek(size + 1)) != 0)) {
            if (peek(size++) == '.' && decimals == 0) fail("a whole number is needed here");
        }
        const std::string_view digits = text_.substr(at_, size);
        int zeros = 0;
        if (peek(size) == 'e' && std::isdigit(peek(size + 1)) != 0) {
            while (std::isdigit(peek(++size)) != 0) zeros = std::min(10 * zeros + peek(size) - '0', 19);
        }
        const std::optional<std::int64_t> value = read_decimal(digits, decimals + zeros);
        if (!value || decimals + zeros > 18) fail("this number does not fit in 64 bits");
        at_ += size;
        return *value;
    }

    Expr expression(int decimals = 0) {
        Expr sum;
        for (bool minus = take("-");; minus = text_[at_ - 1] == '-') {
            Expr::Term term{minus ? -1 : 1};
            do {
                if (term.power == kNoNode && take("2^")) {
                    term.power = reference();
                } else if (std::isdigit(peek()) == 0) {
                    term.names.push_back(reference());
                    if (shape_[term.names.back()].decimals != decimals) fail("these numbers differ in decimal places");
                } else if (__builtin_mul_overflow(term.factor, number(decimals), &term.factor) ||
                           term.factor == INT64_MIN) {
                    fail("this number does not fit in 64 bits");
                }
            } while (decimals == 0 && take("*"));
            if (term.names.empty() && term.power == kNoNode) {
                sum.constant = capped_sum(sum.constant, term.factor);
            } else {
                sum.terms.push_back(std::move(term));
            }
            if (!take("+") && !take("-")) return sum;
        }
    }

    std::vector<Expr> bounds(std::string_view several, int decimals) {
        if (!take(several)) return {expression(decimals)};
        std::vector<Expr> all;
        do {
            skip_space();
            all.push_back(expression(decimals));
        } while (take(","));
        expect(")");
        return all;
    }

    void range(Node& node) {
        // The most places that any bound is written with.
        const std::string_view rest = text_.substr(at_, text_.find_first_of(" \t\n;|}", at_) - at_);
        for (std::size_t dot = 1; dot < rest.size() && node.is_number(); ++dot) {
            if (rest[dot] != '.' || rest[dot - 1] == '.') continue;
            const std::size_t end = std::min(rest.find_first_not_of("0123456789", dot + 1), rest.size());
            node.decimals = std::max(node.decimals, static_cast<int>(end - dot - 1));
        }
        if (node.decimals > kMostDecimals) fail(fmt::format("a real has at most {} places", kMostDecimals));
        node.high = node.low = bounds("max(", node.decimals);
        if (take("..")) node.high = bounds("min(", node.decimals);
        if (node.low[0].terms.empty() && node.high[0].terms.empty() && node.low[0].constant > node.high[0].constant)
            fail("this range is empty");
    }

    unsigned char letter() {
        if (at_ >= text_.size()) fail("the shape ends too soon");
        if (!take("\\") || at_ >= text_.size()) return text_[at_++];
        if (peek() != 'x' || std::isxdigit(peek(1)) == 0 || std::isxdigit(peek(2)) == 0) return text_[at_++];
        at_ += 3;
        return std::stoi(std::string(text_.substr(at_ - 2, 2)), nullptr, 16);
    }

    // After its "[".
    std::string letters() {
        std::bitset<256> chosen;
        while (!take("]")) {
            const unsigned first = letter();
            const unsigned last = peek() == '-' && peek(1) != ']' && take("-") ? letter() : first;
            if (last < first) fail("this range of letters is empty");
            for (unsigned code = first; code <= last; ++code) chosen.set(code);
        }
        std::string all;
        for (unsigned code = 0; code < chosen.size(); ++code)
            all.append(chosen[code] && code != '\n', static_cast<char>(code));
        if (all.empty()) fail("there are no letters in this set");
        return all;
    }

    void domain(Node& node) {
        node.stated = true;
        const bool line = next_name() == "line" && take("line");
        if (!line && !take("[")) return range(node);
        node.kind = Node::Kind::Word;
        if (!line) node.letters = letters();
        node.to_line_end = line || node.letters.find_first_of(" \t") != std::string::npos;
        if (node.to_line_end && node.list) fail("an array's words cannot contain spaces; use rows, as in {s:line}[n]");
        if (take("{")) {
            range(node);
            expect("}");
        } else if (!line && !take("*")) {
            take("+");
            node.low = {{1}};
        }
    }

    void count(Node& node) {
        node.list = true;
        if (peek() != ']') node.count = expression();
        expect("]");
    }

    bool property(Node& node) {
        skip_space();
        const std::string_view name = next_name();
        const auto* known = std::ranges::find(trait::kNames, name);
        const unsigned allowed = node.is_block()  ? trait::kOfGraphs | trait::kDistinct
                                 : node.is_word() ? trait::kOfWords
                                                  : trait::kOfNumbers;
        if (known != std::end(trait::kNames)) {
            const unsigned bit = 1U << (known - std::begin(trait::kNames));
            if ((bit & allowed) == 0) fail(quote(name) + " cannot be said of what stands before it");
            node.traits |= bit;
            return take(name);
        }
        if (name == "permutation") {
            if (!node.is_number() || !node.count) fail("only an array with a count can be a permutation");
            if (!node.stated) std::tie(node.low, node.high) = std::pair(std::vector{Expr{1}}, std::vector{*node.count});
            node.stated = true;
            node.traits |= trait::kDistinct;
            return take(name);
        }
        if (node.is_word() && take("once[")) {
            node.once = letters();
            return true;
        }
        if (!node.is_number() || !take("!=")) return false;
        node.differs.push_back(reference());
        return true;
    }

    Node literal() {
        Node node{.kind = Node::Kind::Literal};
        if (take("\"")) {
            while (!take("\"")) node.name += static_cast<char>(letter());
            if (node.name.find_first_of(" \t\n") != std::string::npos) fail("write each word in quotes of its own");
        } else {
            do node.name += text_[at_++];
            while (std::isdigit(peek()) != 0);
        }
        return node;
    }

    NodeId item() {
        if (peek() == '"' || std::isdigit(peek(peek() == '-')) != 0) return shape_.add(literal());
        Node node{.name = std::string(next_name())};
        if (node.name.empty()) fail("expected a name, a fixed token or a block");
        if (node.name == "i") fail("\"i\" is the number of the row, and cannot be a name");
        const auto same = [&](NodeId id) { return shape_[id].name == node.name; };
        if (std::ranges::any_of(visible_, same)) fail(quote(node.name) + " already names something");
        at_ += node.name.size();
        if (take("[")) count(node);
        if (take(":")) domain(node);
        while (property(node)) {
        }
        if (!node.list) visible_.push_back(shape_.nodes.size());
        return shape_.add(std::move(node));
    }

    NodeId block(int depth) {
        if (depth >= kDeepestBlock) fail(fmt::format("blocks nest at most {} deep", kDeepestBlock));
        const NodeId id = shape_.add({});
        blocks_.emplace_back(id, at_ - 1);
        Node node{.kind = Node::Kind::Block, .ends_line = true};
        const std::size_t outside = visible_.size();
        do {
            node.forms.push_back(form(depth + 1));
            visible_.resize(outside);
            if (peek() == '|' && shape_[node.forms.back()[0]].kind != Node::Kind::Literal)
                fail("each form but the last must start with a fixed token, as in {1 x | 2 l r}");
        } while (take("|"));
        expect("}");
        expect("[");
        count(node);
        while (property(node)) {
        }
        shape_.nodes[id] = std::move(node);
        return id;
    }

    Form form(int depth) {
        const auto at_end = [&] {
            skip_space();
            return at_ >= text_.size() || peek() == '}' || peek() == '|';
        };
        Form items;
        do {
            if (at_end() && !items.empty()) break;
            items.push_back(take("{") ? block(depth) : item());
            while (!at_end() && peek() != ';') {
                const Node& last = shape_[items.back()];
                if (last.is_block() || peek() == '{' || last.to_line_end || (last.list && !last.count))
                    fail("expected \";\", since a line must end here");
                items.push_back(item());
            }
            shape_.nodes[items.back()].ends_line = true;
        } while (take(";"));
        return items;
    }

    std::string_view text_;
    std::size_t at_ = 0;
    Shape shape_;
    std::vector<NodeId> visible_;
    std::vector<std::pair<NodeId, std::size_t>> blocks_;  // with their columns
};

std::string constant_text(std::int64_t number, int decimals) {
    std::string text = decimal_text(number, decimals);
    const std::size_t zeros = text.size() - text.find_last_not_of('0') - 1;
    if (decimals > 0 || number == 0 || zeros < 4) return text;
    return fmt::format("{}e{}", text.substr(0, text.size() - zeros), zeros);
}

std::string expr_text(const Shape& shape, const Expr& expr, int decimals = 0) {
    const auto name_of = [&](NodeId id) { return id == kRoot ? "i" : shape[id].name; };
    std::string text;
    for (const Expr::Term& term : expr.terms) {
        std::vector<std::string> factors;
        if (std::abs(term.factor) != 1) factors.push_back(std::to_string(std::abs(term.factor)));
        for (const NodeId name : term.names) factors.push_back(name_of(name));
        if (term.power != kNoNode) factors.push_back("2^" + name_of(term.power));
        text += (term.factor < 0 ? "-" : text.empty() ? "" : "+") + join(factors, "*");
    }
    if (expr.constant == 0 && !text.empty() && decimals == 0) return text;
    return text + (expr.constant >= 0 && !text.empty() ? "+" : "") + constant_text(expr.constant, decimals);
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
    for (const NodeId other : node.differs) text += " !=" + expr_text(shape, Expr::of(other));
    for (std::size_t bit = 0; bit < std::size(trait::kNames); ++bit) {
        if ((traits >> bit & 1) != 0) text.append(" ").append(trait::kNames[bit]);
    }
    return node.once.empty() ? text : text + " once" + letters_text(node.once);
}

std::string form_text(const Shape& shape, const Form& form) {
    std::string text;
    for (const NodeId id : form)
        text += node_text(shape, shape[id]) + (id == form.back() ? "" : shape[id].ends_line ? "; " : " ");
    return text;
}

}  // namespace

Shape parse_shape(std::string_view text) {
    return ShapeParser(text).parse();
}

std::string shape_text(const Shape& shape) {
    return form_text(shape, shape[kRoot].forms[0]);
}

}  // namespace judge::explain
