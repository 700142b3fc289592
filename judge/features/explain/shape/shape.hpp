#pragma once

// A shape is a tree of nodes that describes a problem's input; docs/shapes.md gives the notation. With a shape, an
// input can be parsed into a Draft and validated (draft.hpp), and any Draft can be made valid again (repair.hpp).
// Repair does two jobs: an edited Draft is repaired into a smaller input, and an empty Draft is repaired into a random
// one. learn.hpp infers a shape from cases. Nothing in this folder runs a program or knows of the search.

#include "features/explain/shape/formula.hpp"

namespace judge::explain {

// The latest value of each number and length of each word, by NodeId.
using Scope = std::vector<std::int64_t>;

// A count or a bound: a constant plus a formula, which is rounded down. It saturates at the limits of 64 bits.
struct Expr {
    std::int64_t constant = 0;
    Formula rest;

    static Expr of(NodeId name, std::int64_t plus = 0) { return {plus, {.op = Op::Name, .number = 1, .node = name}}; }
    // With `decimals`, the result is in units of that decimal place. Nothing if the constant is no whole number of
    // them or does not fit in 64 bits, or if the formula is not arithmetic on single items.
    static std::optional<Expr> of(Formula formula, int decimals = 0);
    std::int64_t value(const Scope& scope) const;
    bool is_constant() const { return rest.op == Op::Number; }
    NodeId name() const { return rest.node; }  // if this is one name plus a constant; otherwise kNoNode
    bool mentions(NodeId id) const { return rest.mentions(id); }
    bool operator==(const Expr&) const = default;
};
std::int64_t capped_sum(std::int64_t left, std::int64_t right);

// A trait is a property of an array, of one item over all the rows of its block, or of a block's pairs of numbers.
namespace trait {
constexpr unsigned kSorted = 1, kDescending = 2, kDistinct = 4, kEven = 8, kOdd = 16, kPrime = 32, kNumeral = 64,
                   kTree = 128, kSimple = 256, kConnected = 512, kAcyclic = 1024, kRooted = 2048, kRoute = 4096,
                   kReal = 8192;
constexpr const char* kNames[] = {"sorted", "descending", "distinct",  "even",    "odd",    "prime", "numeral",
                                  "tree",   "simple",     "connected", "acyclic", "rooted", "route", "real"};
constexpr unsigned kOfNumbers = kSorted | kDescending | kDistinct | kEven | kOdd | kPrime;
constexpr unsigned kOfWords = kSorted | kDescending | kDistinct | kNumeral | kReal;
constexpr unsigned kOfGraphs = kTree | kSimple | kConnected | kAcyclic | kRooted | kRoute;
}  // namespace trait

using Form = std::vector<NodeId>;

struct Node {
    enum class Kind { Number, Word, Literal, Block };
    Kind kind = Kind::Number;
    std::string name;           // of a Literal, its text
    bool list = false;          // an array or a block
    std::optional<Expr> count;  // of a list; without one it runs to the end of its line or of the input
    bool ends_line = false;
    std::vector<Form> forms;  // of a block: each row has one of them

    bool stated = false;          // it has a range of its own, so none is learnt
    std::vector<Expr> low, high;  // of a number, or of a word's length; all of them hold
    int decimals = 0;             // a real is stored as an integer, in units of its last decimal place
    std::string letters;          // of a word, in order; empty for any
    bool to_line_end = false;     // a word that may contain spaces
    std::string once;             // letters that occur exactly once in the word, or in its block
    unsigned traits = 0;
    std::vector<Formula> conditions;  // of which this is the last node; see conditions.hpp

    // Set by Shape::link.
    NodeId parent = kNoNode;
    NodeId index = kNoNode;               // the size that bounds it, as n does a vertex
    bool counts = false;                  // it gives a list's or a word's length
    bool is_size = false;                 // it counts, or other numbers are indices into it
    NodeId from = kNoNode, to = kNoNode;  // a block's pair of numbers: an edge's ends, or else the first two

    bool is_number() const { return kind == Kind::Number; }
    bool is_word() const { return kind == Kind::Word; }
    bool is_block() const { return kind == Kind::Block; }
    std::int64_t least(const Scope& scope) const;
    std::int64_t most(const Scope& scope) const;
    std::int64_t first_index() const;  // 0 or 1
    // A list's count or a word's length, if it has a fixed one.
    const Expr* length() const;
};

// A bound on the sum of an expression over a whole input, as in sum(n)<=2e5.
struct Total {
    Expr amount;
    std::int64_t most = 0;

    // The amount is added each time that this node, the last that it mentions, gets a value.
    NodeId last() const { return amount.rest.last(); }
};

struct Shape {
    std::vector<Node> nodes = {{.kind = Node::Kind::Block, .forms = {{}}}};
    // The block whose rows may be separate tests. Only their count precedes it, and only a terminator follows it.
    NodeId tests = kNoNode;
    std::vector<Total> totals;

    const Node& operator[](NodeId id) const { return nodes[id]; }
    NodeId add(Node node);
    // Recomputes `tests` and the derived fields of the nodes. Call it after changing the nodes.
    void link();
    bool has_one_line_rows(NodeId block) const;
    // The number of tests, if they take several lines each. Tests of one line are treated like any other rows.
    NodeId test_count() const { return tests == kNoNode || has_one_line_rows(tests) ? kNoNode : size_of(tests); }
    // Whether `i` numbers the values of this node: it is an array, or an item in rows of one line.
    bool has_index(NodeId id) const {
        return nodes[id].list || (nodes[id].parent != kRoot && has_one_line_rows(nodes[id].parent));
    }
    // The single numbers and words that are read before node `id` and are still in scope there, the latest first.
    std::vector<NodeId> visible_from(NodeId id) const { return visible_from(id, nodes[id].parent); }
    // Likewise for a node that may not have been added to `block` yet.
    std::vector<NodeId> visible_from(NodeId id, NodeId block) const;
    // The size that numbers the vertices of `block`, if its rows are edges.
    NodeId vertices_of(NodeId block) const;
    // The node that decides the length of `list`: its count, or the list itself if it has none.
    NodeId size_of(NodeId list) const { return nodes[list].count ? nodes[list].count->name() : list; }
};

// Throws InputError with the column and the cause.
Shape parse_shape(std::string_view text);
std::string shape_text(const Shape& shape);
std::string named_text(const Shape& shape, const Formula& formula);

std::int64_t power_of_ten(int exponent);
// A decimal number in units of its `decimals`-th place, and back. Further places are dropped.
std::optional<std::int64_t> read_decimal(std::string_view text, int decimals);
std::string decimal_text(std::int64_t number, int decimals);

}  // namespace judge::explain
