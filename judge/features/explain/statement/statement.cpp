#include "features/explain/statement/statement.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "features/explain/statement/constraints.hpp"
#include "features/explain/statement/patterns.hpp"
#include "platform/support/error.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// Every guess is checked against the samples, so only a few short cases serve as samples.
constexpr std::size_t kMostSamples = 8;
constexpr std::size_t kLongestSample = 2000;

// The variables that the statement bounds, in the order in which its input section or its formulas first name them.
std::vector<std::string> bounded_variables(const InputLines& input, const std::vector<Sentence>& sentences) {
    std::vector<std::string> keys;
    const auto add = [&](const std::string& key) {
        if (!key.empty() && key != "i" && key != "j" && std::ranges::count(keys, key) == 0) keys.push_back(key);
    };
    for (const Line& line : input.lines) {
        for (const Item& item : line.readings.empty() ? Items{} : line.readings[0]) add(item.key);
    }
    for (const Sentence& sentence : sentences) {
        if (sentence.section == Section::Story) continue;
        for (const Groups& variable : all_matches(join(sentence.formulas, " "), "{v}")) add(key_of(variable[0]));
    }
    return keys;
}

// Gives the variables that have no node yet to the nodes that have no variable, in order. A variable with a subscript
// must be in a list. A word may get the name of its length.
void bind_in_order(NamedShape& named, std::vector<std::string> keys, const std::vector<Sentence>& sentences) {
    std::erase_if(keys, [&](const std::string& key) { return !named.nodes_named(key).empty(); });
    named.variables.resize(named.shape.nodes.size());
    for (NodeId id = 1; id < named.variables.size(); ++id) {
        const Node& node = named.shape[id];
        if (!named.variables[id].key.empty() || !(node.is_number() || node.is_word())) continue;
        const auto suits = [&](const std::string& key) {
            const auto has_bars = [&](const Sentence& sentence) {
                return contains(sentence.text, '|' + key.substr(0, 1));
            };
            if (node.is_word()) return std::ranges::any_of(sentences, has_bars);
            return key.ends_with("[]") ? node.list || node.parent != kRoot : !node.list;
        };
        const auto key = std::ranges::find_if(keys, suits);
        if (key == keys.end()) continue;
        named.variables[id].key = *key;
        keys.erase(key);
    }
}

// A name in the notation is not "i", and differs from those of the arrays and visible items before it.
void name_from_variables(NamedShape& named) {
    for (NodeId id = 1; id < named.variables.size(); ++id) {
        if (named.variables[id].key.empty()) continue;
        std::vector<std::string> taken = {"i"};
        for (const NodeId other : named.shape.visible_from(id)) taken.push_back(named.shape[other].name);
        for (NodeId other = 1; other < id; ++other) {
            if (named.shape[other].list) taken.push_back(named.shape[other].name);
        }
        std::string name = replace_matches(named.variables[id].key, "[^A-Za-z0-9]", "");
        while (std::ranges::count(taken, name) > 0) name += '_';
        named.shape.nodes[id].name = name;
    }
}

// Takes the bounds that the statement does not give from the cases. Returns the nodes that lacked an upper bound.
std::vector<NodeId> learn_missing_bounds(Shape& shape, const std::vector<Draft>& drafts, const Evidence& evidence) {
    std::vector<NodeId> unbounded;
    for (NodeId id = 1; id < shape.nodes.size(); ++id) {
        Node& node = shape.nodes[id];
        if (!node.is_number() && !node.is_word()) continue;
        if (node.high.empty()) unbounded.push_back(id);
        node.stated = node.is_number() && !node.high.empty();
        if (node.high.empty() || !node.low.empty()) continue;
        std::int64_t least = 1;
        for (const Draft& draft : drafts) {
            for (std::size_t at = 0; at < draft[id].size(); ++at) least = std::min(least, draft[id].amount(at));
        }
        node.low = {{least}};
    }
    learn_ranges(shape, drafts, evidence);
    return unbounded;
}

// Sites put the limits at the top of a statement.
StatementShape limits_in(const std::string& top) {
    const Groups time = first_match(lowercase(top), R"(time limit\D{0,20}(\d{1,5}(?:\.\d{1,3})?) ?(ms|millis|s))");
    const Groups memory = first_match(lowercase(top), R"(memory limit\D{0,20}(\d{1,4}) ?m)");
    return {.time_limit_ms = time.empty() ? 0 : read_decimal(time[1], 3).value_or(0) / (time[2] == "s" ? 1 : 1000),
            .memory_limit_mb = memory.empty() ? 0 : parse_integer(memory[1]).value_or(0)};
}

}  // namespace

StatementShape shape_from_statement(std::string_view statement, const Evidence& evidence) {
    if (std::ssize(statement) > kLongestStatement) throw InputError("a statement may have at most 1 MB");
    Evidence samples{.pace = evidence.pace};
    for (const std::string& input : evidence.inputs) {
        if (samples.inputs.empty() || (samples.inputs.size() < kMostSamples && input.size() <= kLongestSample))
            samples.inputs.push_back(input);
    }
    const std::vector<Sentence> sentences = sentences_of(statement);
    const InputLines input = input_lines(sentences);
    StatementShape result = limits_in(std::string(statement.substr(0, 1000)));
    std::vector<Draft> drafts;
    std::optional<Layout> layout = find_layout(input, evidence, drafts);
    if (!layout) return result;
    std::optional<NamedShape> named = NamedShape{std::move(*layout)};
    if (!named->is_as_described || input.lines.empty()) {
        result.warnings.emplace_back(
            "the statement's description of the input was not understood, so its variables were matched to the samples "
            "in order");
    }
    bind_in_order(*named, bounded_variables(input, sentences), sentences);
    Constraints constraints(*named, sentences, samples);
    constraints.read_bounds();
    use_seen_lengths(*named);
    const std::vector<NodeId> unbounded = learn_missing_bounds(named->shape, drafts, evidence);
    for (const std::string& sentence : constraints.read_phrases())
        result.warnings.push_back(
            "this constraint was not understood: " +
            one_line(abridge(sentence.substr(sentence.starts_with("- ") || sentence.starts_with("* ") ? 2 : 0), 300)));
    name_from_variables(*named);
    name_nodes(named->shape);
    std::vector<std::string> names;
    for (const NodeId id : unbounded) {
        const Node& node = named->shape[id];
        const bool is_permutation = node.list && (node.traits & trait::kDistinct) != 0 && node.index != kNoNode;
        if (!is_permutation && std::ranges::count(names, node.name) == 0) names.push_back(node.name);
    }
    if (!names.empty())
        result.warnings.push_back("no bounds were found in the statement for " + join(names, ", ") +
                                  ", so they are guessed");

    // The shape is used as it is printed, so that saving it changes nothing.
    try {
        result.shape = parse_shape(shape_text(named->shape));
    } catch (const InputError&) {
        return {};
    }
    for (const std::string& one : evidence.inputs) {
        evidence.pace();
        if (find_misfit(*result.shape, one)) return {};
    }
    return result;
}

}  // namespace judge::explain
