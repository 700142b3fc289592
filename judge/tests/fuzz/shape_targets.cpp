#include "features/explain/shape/learn.hpp"
#include "features/explain/shape/repair.hpp"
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

}  // namespace

std::vector<Target> shape_targets() {
    return {
        {"shape",
         check_shape,
         {"t:1..9; {n:2..2e5 k:1..n; p[n] permutation; {u:1..n v:1..n !=u w:-5..5}[n-1] tree}[t]",
          "n:1..9 q:1..9; a[2*n-1]:0.5..9.25 sorted; {1 l:1..n r:max(l,2)..min(n,7) | \"ask\" k:0..3 b[k]:1..i}[q]",
          "n:1..5 m:1..5; {s:[.#A\\x41-C]{m} once[A]}[n]; {text:line}[]; 0 \"END\""},
         600},
        {"learning",
         check_learning,
         {"3 2\n1 2 3\n1 2\n2 3\n~2 1\n5 -4\n1 2\n", "2\n1\nab\n2\na.\n#b\n~1\n1\nxy\n", "1 2.5\n3 4\n0 0\n"},
         10},
    };
}

}  // namespace judge::fuzz
