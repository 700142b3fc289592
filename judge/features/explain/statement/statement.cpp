#include "features/explain/statement/statement.hpp"

#include <algorithm>
#include <cctype>

#include "features/explain/statement/phrases.hpp"
#include "platform/support/error.hpp"
#include "platform/support/text.hpp"

namespace judge::explain::prose {
namespace {

// Every rule is checked against the samples, so only a few short cases serve as samples.
constexpr std::size_t kMostSamples = 8;
constexpr std::size_t kLongestSample = 2000;

// Reads a name such as NM as a product, unless it is a variable.
void split_products(const Constraints& constraints, std::vector<Sentence>& sentences) {
    const auto split_name = [&](Formula& name) {
        if (name.text.size() != 2 || !constraints.nodes_named(name).empty()) return;
        const Formula first{.op = Op::Name, .text = name.text.substr(0, 1)};
        if (!constraints.nodes_named(first).empty())
            name = {Op::Multiply, {first, {.op = Op::Name, .text = name.text.substr(1)}}};
    };
    for (Sentence& sentence : sentences) {
        for (Token& token : sentence.tokens) {
            if (token.formula) token.formula->change_names(split_name);
        }
    }
}

// Gives the variables that the statement bounds but does not place to the nodes that have no name, in order. A
// variable with a subscript must be in a list, and a word gets one that stands between bars.
void name_in_order(Constraints& constraints, const std::vector<Sentence>& sentences) {
    const Shape& shape = constraints.shape;
    std::vector<Variable>& variables = constraints.layout.variables;
    const auto place = [&](const Formula& part) {
        const Formula& name = part.op == Op::Abs ? part.parts[0] : part;
        if (name.op != Op::Name || is_listed(name.text, "i|j")) return;
        const bool is_in_list = key_of(name.text) != name.text;
        for (NodeId id = 1; id < variables.size() && constraints.nodes_named(name).empty(); ++id) {
            const bool suits_number = shape[id].is_number() && (is_in_list ? shape.has_index(id) : !shape[id].list);
            if (variables[id].key.empty() && (shape[id].is_word() ? part.op == Op::Abs : suits_number))
                variables[id].key = key_of(name.text);
        }
    };
    for (const Sentence& sentence : sentences) {
        for (const Token& token : sentence.tokens) {
            if (sentence.is_binding() && token.is_condition()) token.formula->visit(place);
        }
    }
}

// A name in the notation is not "i", and differs from those of the arrays and visible items before it.
void name_from_variables(Layout& layout) {
    Shape& shape = layout.shape;
    for (NodeId id = 1; id < shape.nodes.size(); ++id) {
        std::string name = layout.variables[id].key;
        std::erase_if(name, [](unsigned char letter) { return std::isalnum(letter) == 0; });
        std::vector<std::string> taken = {"i", "min", "max", "sum"};
        for (const NodeId other : shape.visible_from(id)) taken.push_back(shape[other].name);
        for (NodeId other = 1; other < id; ++other) taken.push_back(shape[other].list ? shape[other].name : "i");
        while (!name.empty() && std::ranges::count(taken, name) > 0) name += '_';
        if (!name.empty()) shape.nodes[id].name = name;
    }
    name_nodes(shape);
}

// Takes the bounds that the statement does not give from the cases. Returns the nodes that lacked an upper bound.
std::vector<NodeId> learn_missing_bounds(Layout& layout, const Evidence& evidence) {
    Shape& shape = layout.shape;
    std::vector<Draft> drafts;
    if (read_drafts(shape, evidence, drafts)) throw InputError("a case does not fit");
    use_seen_lengths(layout);
    std::vector<NodeId> unbounded;
    for (NodeId id = 1; id < shape.nodes.size(); ++id) {
        Node& node = shape.nodes[id];
        if (!node.is_number() && !node.is_word()) continue;
        std::vector<std::int64_t> seen;
        for (const Draft& draft : drafts) {
            for (std::size_t at = 0; at < draft[id].size(); ++at) seen.push_back(draft[id].amount(at));
        }
        // One letter, or the rows of a board of fixed size.
        const bool is_fixed = node.is_word() && !seen.empty() && (seen[0] == 1 || seen.size() > 1) &&
                              std::ranges::count(seen, seen[0]) == std::ssize(seen);
        if (node.high.empty() && is_fixed) node.low = node.high = {{seen[0]}};
        // A few tests are always allowed.
        if (node.high.empty() && id != shape.test_count()) unbounded.push_back(id);
        node.stated = !node.high.empty() && (node.is_number() || !node.letters.empty());
        seen.push_back(1);
        if (!node.high.empty() && node.low.empty()) node.low = {{std::ranges::min(seen)}};
    }
    learn_ranges(shape, drafts, evidence);
    return unbounded;
}

StatementShape read_statement(std::string_view statement, const Evidence& evidence, const Evidence& samples) {
    std::vector<std::string> warnings;
    std::vector<Sentence> sentences = sentences_of(statement, warnings);
    const InputLines input = input_lines(sentences);
    std::vector<Draft> drafts;
    std::optional<Layout> layout = find_layout(input, evidence, drafts);
    const bool is_as_described = layout && layout->is_as_described && !input.lines.empty();
    // A line with dots that were not understood would be taken for as many items as the samples happen to have.
    if (!layout && std::ranges::none_of(input.lines, &Line::is_list)) layout = find_layout({}, evidence, drafts);
    if (!layout) return {};
    if (!is_as_described)
        warnings.emplace_back(
            "the statement's description of the input was not understood, so its variables were matched to the samples "
            "in order");
    Constraints constraints(*layout, samples);
    const Shape& shape = layout->shape;
    split_products(constraints, sentences);
    read_stage(Stage::Words, sentences, constraints);
    name_in_order(constraints, sentences);
    read_stage(Stage::Bounds, sentences, constraints);
    constraints.leave_room();
    const std::vector<NodeId> unbounded = learn_missing_bounds(*layout, evidence);
    // Statements seldom repeat in their input section that n-1 edges form a tree.
    for (NodeId id = 1; id < shape.nodes.size(); ++id) {
        if (shape.vertices_of(id) != kNoNode && shape[id].count == Expr::of(shape.vertices_of(id), -1))
            constraints.add_traits(id, trait::kTree);
    }
    read_stage(Stage::Properties, sentences, constraints);
    name_from_variables(*layout);
    for (const Sentence& sentence : sentences) {
        const std::string warning = "this constraint was not understood: " + one_line(abridge(sentence.quote, 300));
        if (sentence.is_binding() && !is_understood(sentence, constraints) &&
            std::ranges::count(warnings, warning) == 0)
            warnings.push_back(warning);
    }
    std::vector<std::string> names;
    for (const NodeId id : unbounded) {
        const bool is_permutation = (shape[id].traits & trait::kDistinct) != 0 && shape[id].index != kNoNode;
        if (!is_permutation && std::ranges::count(names, shape[id].name) == 0) names.push_back(shape[id].name);
    }
    if (!names.empty())
        warnings.push_back("no bounds were found in the statement for " + join(names, ", ") + ", so they are guessed");
    // The shape is used as it is printed, so that saving it changes nothing.
    return {parse_shape(shape_text(shape)), warnings};
}

}  // namespace
}  // namespace judge::explain::prose

namespace judge::explain {

StatementShape shape_from_statement(std::string_view statement, const Evidence& evidence) {
    if (std::ssize(statement) > kLongestStatement) throw InputError("a statement may have at most 1 MB");
    Evidence samples{.pace = evidence.pace};
    for (const std::string& input : evidence.inputs) {
        if (samples.inputs.empty() ||
            (samples.inputs.size() < prose::kMostSamples && input.size() <= prose::kLongestSample))
            samples.inputs.push_back(input);
    }
    try {
        StatementShape result = prose::read_statement(statement, evidence, samples);
        for (const std::string& input : evidence.inputs) {
            evidence.pace();
            if (!result.shape || find_misfit(*result.shape, input)) return {};
        }
        return result;
    } catch (const InputError&) {
        return {};  // the shape is too large for the notation, or a case does not fit it
    }
}

}  // namespace judge::explain
