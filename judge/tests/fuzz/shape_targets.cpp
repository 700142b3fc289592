#include "features/explain/shape/learn.hpp"
#include "features/explain/shape/repair.hpp"
#include "features/explain/statement/statement.hpp"
#include "tests/fuzz/target.hpp"

namespace judge::fuzz {
namespace {

using namespace explain;

// What is printed parses to the same, and an input that is made or cut can be read again.
void check_shape(std::string_view bytes) {
    const Shape shape = parse_shape(bytes);
    const std::string text = shape_text(shape);
    try {
        require(shape_text(parse_shape(text)) == text, "a printed shape parses to itself");
    } catch (const InputError& error) {
        require(text.size() > 8000, error.what());
    }
    // A shape that allows only long inputs would take long to try.
    const Scope threes(shape.nodes.size(), 3);
    for (const Node& node : shape.nodes) {
        if (node.least(threes) > 20 || (node.count && node.count->value(threes) > 20)) return;
    }
    const std::optional<std::string> input = random_input(shape, "wide", 3, 1);
    if (!input) return;
    const std::optional<Draft> draft = read_draft(shape, *input);
    require(draft.has_value(), "a random input has its shape");
    for (NodeId id = 1; id < shape.nodes.size(); ++id) {
        if (shape[id].is_size) find_misfit(shape, write_draft(shape, repair(shape, *draft, Cut::of(id, 0, 0, 1))));
    }
}

// Cases are separated by "~".
void check_learning(std::string_view bytes) {
    Evidence evidence{{""}};
    for (const char byte : bytes) {
        if (byte == '~') evidence.inputs.emplace_back();
        if (byte != '~') evidence.inputs.back() += byte;
    }
    std::vector<Draft> drafts;
    std::optional<Shape> shape = learn_layout(evidence, drafts);
    if (!shape) throw InputError("no shape");
    learn_ranges(*shape, drafts, evidence);
    name_nodes(*shape);
    const Shape stated = parse_shape(shape_text(*shape));
    for (const std::string& input : evidence.inputs)
        require(!find_misfit(stated, input), "a learnt shape, as it is printed, fits its cases");
}

// A sample, then "~", then the statement.
void check_statement(std::string_view bytes) {
    const std::string sample(bytes.substr(0, bytes.find('~')));
    const StatementShape found = shape_from_statement(bytes.substr(sample.size()), {{sample}});
    if (!found.shape) throw InputError("no shape");
    require(!find_misfit(*found.shape, sample), "a statement's shape fits its sample");
    if (const auto input = random_input(*found.shape, "extreme", 3, 1))
        require(read_draft(*found.shape, *input).has_value(), "a random input has its shape");
}

}  // namespace

std::vector<Target> shape_targets() {
    return {
        {"shape",
         check_shape,
         {"t:1..9; {n:2..2e5 k:1..n; p[n] permutation; {u:1..n v:1..n !=u w:-5..5}[n-1] tree}[t]",
          "n:1..9 q:1..9; a[2*n-1]:0.5..9.25 sorted; {1 l:1..n r:max(l,2)..min(n,7) | \"ask\" k:0..3 b[k]:1..i}[q]",
          "n:1..5 m:1..5; {s:[.#A\\x41-C]{m} once[A]}[n]; {text:line}[]; 0 \"END\"",
          "t:1..2^3; {n:1..2*10^1 m:0..n(n-1)/2; a[m]:-5..5}[t]; sum(n*m)<=1e3",
          "n:1..9; a[n]:1..9; {s:[ab]{1..2} x:0..9}[n]; require(a[i]<=x[i+1] or s==\"a\") require(sum(a)%2==0)"},
         600},
        {"learning",
         check_learning,
         {"3 2\n1 2 3\n1 2\n2 3\n~2 1\n5 -4\n1 2\n", "2\n1\nab\n2\na.\n#b\n~1\n1\nxy\n", "1 2.5\n3 4\n0 0\n"},
         10},
        {"statement",
         check_statement,
         {"1\n2 1\n5 -3\n1 2\n~\nInput\nThe first line has $t$ ($1 \\le t \\le 10^4$), the number of test cases. The "
          "next line has n and q (1≤q<n≤2⋅10^5). Then n distinct integers a_1, …, a_n (|a_i| ≤ 9) follow. Each of the "
          "next q lines has l, r (1 ≤ l ≤ r ≤ n). The sum of n does not exceed 10^6.",
          "2 1\n#.\n..\n1 2\n~\n`1 x`: ask.\n# Constraints\n- $1 \\leq N, Q \\leq \\frac{2^{10}}{2}$\n- $S_i$ is a "
          "string of length $N$.\n# Input\n$N$ $Q$\n$S_1$\n:\n$S_N$\n$query_1$\n$query_Q$\n"},
         100},
    };
}

}  // namespace judge::fuzz
