// Parses the notation of docs/shapes.md. The parser is recursive descent, with a function for each
// construct.

#include <fmt/core.h>

#include <algorithm>
#include <bitset>
#include <cctype>
#include <cmath>
#include <tuple>
#include <utility>

#include "features/explain/shape/conditions.hpp"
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
        for (Clause& clause : clauses_) add_clause(clause);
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
    // A total or a condition.
    struct Clause {
        std::size_t column = 0;
        NodeId place = 0;  // the item that it follows
        Formula formula;
        std::optional<Expr> most;  // of a total
    };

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

    NodeId find_name(std::string_view name, const std::vector<NodeId>& nodes, const char* wanted) {
        const auto found = std::ranges::find_if(nodes, [&](NodeId id) { return shape_[id].name == name; });
        if (name == "i" || found != nodes.end()) return name == "i" ? kRoot : *found;
        at_ = text_.find(name, at_);
        fail(fmt::format("{} must name {}", quote(name), wanted));
    }

    Formula formula(Syntax syntax) {
        std::optional<Formula> found = parse_formula(text_, at_, syntax);
        if (!found) fail("expected a number or a name");
        return std::move(*found);
    }

    // The operands of `several`, which is min or max, or else one expression.
    std::vector<Expr> expressions(int decimals = 0, std::optional<Op> several = {}) {
        const std::size_t start = at_;
        Formula whole = formula(Syntax::Bound);
        const std::size_t end = std::exchange(at_, start);
        whole.change_names([&](Formula& name) {
            const NodeId id = find_name(name.text, visible_, "a single number or word that comes earlier");
            if (shape_[id].decimals != decimals) fail("these numbers differ in decimal places");
            name = Formula::of(id, decimals);
        });
        std::vector<Expr> all;
        for (const Formula& part : whole.op == several ? whole.parts : std::vector{whole}) {
            const std::optional<Expr> expr = Expr::of(part, decimals);
            const bool is_huge =
                part.has([](const Formula& one) { return std::abs(one.number) > 1e18L || one.op == Op::Power; });
            if (!expr) fail(is_huge ? "this number does not fit in 64 bits" : "a whole number is needed here");
            all.push_back(*expr);
        }
        at_ = end;
        return all;
    }

    // A total or a condition may name any number or word, so its names are looked up when all the nodes are known.
    bool clause(bool in_item) {
        skip_space();
        const bool is_total = take("sum(");
        if (!is_total && !take("require(")) return false;
        clauses_.push_back(
            {at_, shape_.nodes.size() - (in_item ? 0 : 1), formula(is_total ? Syntax::Bound : Syntax::Condition)});
        skip_space();
        expect(")");
        if (!is_total) return true;
        skip_space();
        expect("<=");
        skip_space();
        clauses_.back().most = expressions()[0];
        return true;
    }

    void name_nodes_in(Formula& formula, const std::vector<NodeId>& nodes, int depth = 0) {
        formula.change_names([&](Formula& name) {
            const std::string text = name.text;
            const std::size_t open = std::min(text.find('['), text.size());
            const NodeId id = find_name(text.substr(0, open), nodes, "a number, a word or an array");
            name = Formula::of(id, shape_[id].decimals);
            if (open == text.size()) return;
            const std::optional<Formula> subscript =
                parse_formula(trim(text.substr(open + 1, text.size() - open - 2)), Syntax::Condition);
            if (!subscript || !text.ends_with(']') || depth > kDeepestBlock)
                fail("expected one subscript, as in a[i+1]");
            name.parts = {*subscript};
            name_nodes_in(name.parts[0], nodes, depth + 1);
        });
    }

    // Of several items with one name, a total means the first, and a condition the nearest before it.
    void add_clause(Clause& clause) {
        at_ = clause.column;
        std::vector<NodeId> nodes;
        for (NodeId id = 1; id < shape_.nodes.size(); ++id) {
            if (shape_[id].is_number() || shape_[id].is_word())
                nodes.insert(!clause.most && id <= clause.place ? nodes.begin() : nodes.end(), id);
        }
        name_nodes_in(clause.formula, nodes);
        if (!clause.most) {
            if (const std::string cause = add_condition(shape_, clause.formula); !cause.empty()) fail(cause);
            return;
        }
        const std::optional<Expr> amount = Expr::of(clause.formula);
        if (!amount || clause.formula.last() == kRoot || shape_[clause.formula.last()].decimals > 0 ||
            !clause.most->is_constant())
            fail("a total needs a name and a constant bound, as in sum(n)<=2e5");
        shape_.totals.push_back({*amount, clause.most->constant});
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
        node.high = node.low = expressions(node.decimals, Op::Max);
        if (take("..")) node.high = expressions(node.decimals, Op::Min);
        if (node.low[0].is_constant() && node.high[0].is_constant() && node.low[0].constant > node.high[0].constant)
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
        if (peek() != ']') node.count = expressions()[0];
        expect("]");
    }

    bool property(Node& node) {
        if (clause(!node.is_block())) return true;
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
        const NodeId other = find_name(next_name(), visible_, "a single number or word that comes earlier");
        node.conditions.push_back({Op::Differs, {Formula::of(shape_.nodes.size()), Formula::of(other)}});
        return take(next_name());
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
            while (clause(false)) {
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
    std::vector<Clause> clauses_;
};

}  // namespace

Shape parse_shape(std::string_view text) {
    return ShapeParser(text).parse();
}

}  // namespace judge::explain
