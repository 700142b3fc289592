// Parses the notation of docs/shapes.md. The parser is recursive descent, with a function for each
// construct.

#include <fmt/core.h>

#include <algorithm>
#include <bitset>
#include <cctype>
#include <tuple>

#include "features/explain/shape/expression.hpp"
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
        visible_.clear();
        for (NodeId id = 1; id < shape_.nodes.size(); ++id) {
            if (shape_[id].is_number() || shape_[id].is_word()) visible_.push_back(id);
        }
        for (const std::size_t column : totals_) {
            at_ = column;
            shape_.totals.push_back(total());
        }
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
        if (name != "i" && found == visible_.end())
            fail(quote(name) + " must name a single number or word that comes earlier");
        at_ += name.size();
        return name == "i" ? kRoot : *found;
    }

    Expr expression(int decimals = 0) {
        return parse_expression(text_, at_, decimals, [&] {
            const NodeId name = reference();
            if (shape_[name].decimals != decimals) fail("these numbers differ in decimal places");
            return Expr::of(name);
        });
    }

    // A total may name any number or word, so it is skipped here and parsed when all the nodes are known.
    bool skip_total() {
        skip_space();
        if (!take("sum(")) return false;
        totals_.push_back(at_);
        at_ = std::min(text_.find("<=", at_), text_.size());
        expect("<=");
        skip_space();
        at_ = std::min(text_.find_first_of(" \t\n;|}", at_), text_.size());
        return true;
    }

    Total total() {
        const std::size_t start = at_;
        Total total{expression()};
        expect(")");
        skip_space();
        expect("<=");
        skip_space();
        const Expr most = expression();
        if (total.last() == kRoot || !most.terms.empty() ||
            (peek() != 0 && !contains(" \t\n;|}", text_.substr(at_, 1)))) {
            at_ = start;
            fail("a total needs a name and a constant bound, as in sum(n)<=2e5");
        }
        total.most = most.constant;
        return total;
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
            if (rest.substr(end).starts_with("*10^")) continue;  // 2.5*10^5 is a whole number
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
        if (skip_total()) return true;
        const std::string_view name = next_name();
        const auto* known = std::ranges::find(trait::kNames, name);
        const unsigned allowed = node.is_block()  ? trait::kOfGraphs | trait::kDistinct
                                 : node.is_word() ? trait::kOfWords
                                                  : trait::kOfNumbers;
        if (known != std::end(trait::kNames)) {
            const unsigned bit = 1U << (known - std::begin(trait::kNames));
            if ((bit & allowed) == 0) fail(quote(name) + " does not apply to the item before it");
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
            while (skip_total()) {
                skip_space();
                take(";");
            }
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
    std::vector<std::size_t> totals_;                     // their columns
};

}  // namespace

Shape parse_shape(std::string_view text) {
    return ShapeParser(text).parse();
}

}  // namespace judge::explain
