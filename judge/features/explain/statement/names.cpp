// Finds the nodes that the names in a statement's formulas mean.

#include <algorithm>
#include <set>

#include "features/explain/statement/constraints.hpp"
#include "platform/support/text.hpp"

namespace judge::explain::prose {

// Statements are loose about subscripts: a bound on x or on x_i also holds for x_1, if there is no better match.
std::vector<NodeId> Constraints::nodes_named(const Formula& name) const {
    if (name.op != Op::Name || name.node != kNoNode)
        return std::vector<NodeId>(name.node != kNoNode ? 1 : 0, name.node);
    const std::string key = key_of(name.text), base = base_of(key);
    std::vector<NodeId> exact, similar;
    for (NodeId id = 1; id < layout.variables.size(); ++id) {
        const Variable& variable = layout.variables[id];
        if (variable.key == key || variable.key == name.text || variable.length_key == name.text) exact.push_back(id);
        if (base_of(variable.key) == base && (key == base || variable.key == base)) similar.push_back(id);
    }
    // In x_i, the subscript tells a list from a single x.
    const auto is_single = [&](NodeId id) { return !shape.has_index(id) && shape[id].is_number(); };
    if (key != name.text && !std::ranges::all_of(similar, is_single)) std::erase_if(exact, is_single);
    if (key == name.text && std::ranges::any_of(exact, is_single))
        std::erase_if(exact, [&](NodeId id) { return shape[id].list; });
    return exact.empty() ? similar : exact;
}

bool Constraints::is_index(const Formula& name) const {
    return name.op == Op::Name && is_listed(base_of(name.text), "i|j|k") && nodes_named(name).empty();
}

std::optional<Formula> Constraints::with_nodes(Formula formula, NodeId last, bool is_text) const {
    const std::vector<NodeId> visible = shape.visible_from(last);
    bool is_sound = true;
    std::set<std::string> rows;  // the letters that number the rows, of which there must be one
    std::string column = "i";    // the letter that numbers the values of `last`
    std::function<void(Formula&)> resolve;
    const auto resolve_name = [&](Formula& name, bool in_bars) {
        std::vector<NodeId> nodes = nodes_named(name);
        std::erase_if(nodes, [&](NodeId id) { return id > last; });
        if (nodes.empty()) {
            is_sound = is_sound && is_index(name);
            return;
        }
        const auto near = std::ranges::find_first_of(visible, nodes);
        const NodeId id = nodes.back() == last || near == visible.end() ? nodes.back() : *near;
        const Variable& variable = layout.variables[id];
        const bool is_length = in_bars || (!name.text.empty() && variable.length_key == name.text);
        std::vector<std::string> parts =
            shape[id].parent == kRoot && !shape[id].list ? std::vector<std::string>{} : subscripts_of(name.text);
        if (variable.key == name.text || contains(name.text, "..")) parts.clear();
        if (variable.key != base_of(variable.key))
            std::erase_if(parts, [](const std::string& part) { return !is_running(part); });
        const auto is_letter = [](const std::string& part) { return is_listed(part, "i|j|k"); };
        const bool is_at_hand = id == last || near != visible.end();
        is_sound = is_sound && (!shape[id].is_word() || is_length != is_text) && (is_at_hand || parts.size() < 2);
        // An item of another kind of query is never at hand.
        is_sound = is_sound && (is_at_hand || shape[id].list || shape[id].parent != shape[last].parent);
        // Two lists are compared item by item only if they are as long as each other.
        const auto count_of = [&](NodeId one) { return shape[shape[one].list ? one : shape[one].parent].count; };
        if (!is_at_hand && shape.has_index(last) && std::ranges::all_of(parts, is_letter))
            is_sound = is_sound && count_of(id) == count_of(last);
        name = Formula::of(id, shape[id].decimals);
        if (parts.empty()) return;
        if (std::ranges::all_of(parts, is_letter)) {
            rows.insert(parts[0]);
            if (id == last) column = parts.back();
            is_sound = is_sound && (parts.size() == 1 || parts[0] != parts[1]);
        } else if (const auto subscript = parse_formula(parts[0], Syntax::Statement);
                   subscript && parts.size() == 1 && variable.first == 1 && shape.has_index(id)) {
            name.parts = {*subscript};
            resolve(name.parts[0]);
        } else {
            is_sound = false;
        }
    };
    resolve = [&](Formula& part) {
        if (part.op == Op::Name) return resolve_name(part, false);
        const std::vector<NodeId> inside = part.op == Op::Abs ? nodes_named(part.parts[0]) : std::vector<NodeId>{};
        if (inside.empty() || !shape[inside[0]].is_word()) return void(std::ranges::for_each(part.parts, resolve));
        part = Formula(part.parts[0]);
        resolve_name(part, true);
    };
    resolve(formula);
    // What is left without a node is an index, which must be the one that numbers `last`.
    const std::function<void(Formula&)> resolve_index = [&](Formula& part) {
        std::ranges::for_each(part.parts, resolve_index);
        if (part.op != Op::Name || part.node != kNoNode) return;
        is_sound = is_sound && part.text == column && shape.has_index(last);
        const int shift = layout.variables[last].first - 1;
        part = shift == 0 ? Formula::of(kRoot) : Formula{Op::Add, {Formula::of(kRoot), Formula::constant(shift)}};
    };
    resolve_index(formula);
    return is_sound && rows.size() <= 1 ? std::optional(std::move(formula)) : std::nullopt;
}

}  // namespace judge::explain::prose
