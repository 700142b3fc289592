#pragma once

// Infers what stands on a line from samples of it: single tokens, an array with its count, or a query's forms. Each
// reading has a cost, on the scale that layout.cpp describes.

#include <set>

#include "features/explain/shape/shape.hpp"

namespace judge::explain {

constexpr std::size_t kWidest = 10;      // single tokens on a line; more are an array
constexpr double kCostOfRaggedLine = 6;  // a line whose width no count explains fits anything, so it is a last resort

using Tokens = std::vector<std::string_view>;

// While a plan has no nodes yet, an Expr refers to a token of one of its parts by this number.
inline NodeId slot(std::size_t part, std::size_t token) {
    return 1 + part * kWidest + token;
}

struct SampleLine {
    Tokens tokens;
    std::size_t width = 0;
    Scope scope;
};
using Samples = std::vector<const SampleLine*>;

struct Priced {
    Expr expr;
    double cost = 0;
};

// The numbers that may count something. Counts are mostly used once, and in the order in which they are given.
struct Counters {
    std::vector<NodeId> slots;
    std::set<NodeId> used;

    // Every count that they can give, cheapest first.
    std::vector<Priced> counts(bool in_rows) const;
    void use(const Expr& expr) {
        for (const Expr::Term& term : expr.terms) used.insert(term.names.begin(), term.names.end());
    }
};

struct LineForm {
    std::vector<Node> items;
    double cost = 1;
};

// An integer, a real or a word, whichever reads all of these tokens.
Node node_for(const Tokens& tokens);

// The first `keys` tokens are the same on all the lines.
std::optional<LineForm> line_form(const Samples& lines, std::size_t part, std::size_t keys, bool in_rows,
                                  Counters& counters);
// One form, or one for each first token. Queries of equal width are told apart too, since their ranges differ.
std::vector<LineForm> row_forms(const Samples& lines, std::size_t part, Counters& counters);

}  // namespace judge::explain
