#include "features/explain/statement/layout.hpp"

#include <algorithm>
#include <iterator>

#include "features/explain/shape/expression.hpp"
#include "features/explain/statement/patterns.hpp"
#include "platform/support/error.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {

std::vector<NodeId> NamedShape::nodes_named(const std::string& variable) const {
    // Statements are loose about subscripts: a bound on x or on x_i also holds for x_1, if there is no better match.
    const std::string key = key_of(variable);
    std::vector<NodeId> exact, similar;
    for (NodeId id = 1; id < variables.size(); ++id) {
        if (variables[id].key == key || variables[id].length_key == key) exact.push_back(id);
        if (variables[id].key.starts_with(key[0]) && (key.size() == 1 || key.ends_with("[]"))) similar.push_back(id);
    }
    return exact.empty() ? similar : exact;
}

std::optional<Expr> NamedShape::expression(const std::string& text, NodeId id, bool is_count) const {
    std::vector<NodeId> scope = shape.visible_from(id);
    scope.push_back(id);
    std::size_t at = 0;
    const auto read_name = [&] {
        const Groups name = first_match(text.substr(at), R"(^(\|?)(#|[A-Za-z](?:\[[^\]]*\]+)?)\1)");
        if (name.empty()) throw InputError("expected a variable");
        at += name[0].size();
        std::vector<NodeId> named = name[2] == "#" ? std::vector{id} : nodes_named(name[2]);
        const bool has_index =
            shape[id].list || (shape[id].parent != kRoot && shape.has_one_line_rows(shape[id].parent));
        if (named.empty() && name[0] == "i" && has_index) return Expr::of(kRoot, variables[id].first - 1);
        std::ranges::reverse(named);  // the latest of several is meant
        for (const NodeId found : named) {
            // A word stands for its length only between bars.
            const bool is_length = !name[1].empty() || variables[found].length_key == name[2];
            const bool kind_fits = is_count || shape[found].is_word() == is_length;
            if (std::ranges::count(scope, found) > 0 && kind_fits && shape[found].decimals == shape[id].decimals)
                return Expr::of(found);
        }
        throw InputError("the variable is not in scope");
    };
    try {
        const Expr expr = parse_expression(text, at, shape[id].decimals, read_name);
        return at == text.size() ? std::optional(expr) : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

bool NamedShape::fits(const std::vector<std::string>& samples) const {
    // A word that is missing from the end of a line would be read as empty.
    Shape strict = shape;
    for (Node& node : strict.nodes) {
        if (node.is_word() && !node.to_line_end && node.low.empty()) node.low = {{1}};
    }
    return std::ranges::none_of(samples,
                                [&](const std::string& sample) { return find_misfit(strict, sample).has_value(); });
}

}  // namespace judge::explain
