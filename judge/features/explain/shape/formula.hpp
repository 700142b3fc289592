#pragma once

// The one grammar for formulas: the counts, bounds and conditions of a shape, and the formulas of a statement.

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace judge::explain {

using NodeId = std::size_t;  // an index into Shape::nodes
constexpr NodeId kRoot = 0;  // the block that is the whole input; in a formula, `i`
constexpr NodeId kNoNode = SIZE_MAX;

// Parsing leaves only the operators below: a>b becomes b<a, a<b<c becomes two comparisons, "x in {1,2}" two equations,
// and 2.5 a quotient of integers.
enum class Op {
    // clang-format off
    Or, And, Not, Less, AtMost, Equal, Differs,
    Add, Subtract, Multiply, Divide, Remainder, Power,
    Abs, Min, Max, Gcd, Sum,
    Number, Name, Text, Dots, Tuple, Set,
    // clang-format on
};

struct Formula {
    Op op = Op::Number;
    std::vector<Formula> parts;  // the operands; for a Name that has its node, any subscript
    long double number = 0;      // for a Name that has its node, the stored value that means 1
    std::string text;            // of a Text; or a Name as it was written, such as "a[i+1]", until it has its node
    NodeId node = kNoNode;

    static Formula constant(long double number) { return {.number = number}; }
    static Formula of(NodeId node, int decimals = 0);
    bool is_condition() const { return op <= Op::Differs; }
    // Whether `test` is true of this formula or of any inside it.
    bool has(const std::function<bool(const Formula&)>& test) const;
    bool has(Op wanted) const {
        return has([&](const Formula& part) { return part.op == wanted; });
    }
    bool mentions(NodeId id) const {
        return has([&](const Formula& part) { return part.node == id; });
    }
    // Calls `action` with this formula and with each inside it.
    void visit(const std::function<void(const Formula&)>& action) const {
        action(*this);
        for (const Formula& part : parts) part.visit(action);
    }
    NodeId last() const;  // the latest node that it mentions
    // Changes each Name, but not those in its subscript.
    void change_names(const std::function<void(Formula&)>& change);
    bool operator==(const Formula&) const = default;
};

enum class Syntax {
    Bound,      // arithmetic, with spaces only inside parentheses
    Condition,  // also subscripts, quoted words, comparisons, and, or, not
    Statement,  // a formula amid prose, with lists such as 1<=a,b<=n; a name of several letters needs a subscript
};

// Parses the longest formula that starts at `at`, and moves `at` past it. Takes linear time.
std::optional<Formula> parse_formula(std::string_view text, std::size_t& at, Syntax syntax);
// Likewise parses one number, name or quoted word.
std::optional<Formula> parse_atom(std::string_view text, std::size_t& at);
// Parses a formula that is the whole of `text`.
std::optional<Formula> parse_formula(std::string_view text, Syntax syntax);
std::string formula_text(const Formula& formula, const std::function<std::string(NodeId)>& name_of);

// A long double holds every 64-bit integer exactly. A condition is 1 or 0, and NaN stands for an unknown value.
struct Value {
    long double number = 0;                // of a word, its length
    std::optional<std::string_view> word;  // two words are equal only if their letters are
};
// `read` gives the value of each Name and Sum.
Value evaluate(const Formula& formula, const std::function<Value(const Formula&)>& read);

}  // namespace judge::explain
