// Names the nodes of a learnt shape as a statement would: n and m for sizes, s for a word, u and v for an edge.

#include <set>

#include "features/explain/shape/learn.hpp"

namespace judge::explain {
namespace {

void name_form(Shape& shape, const Form& form, std::set<std::string> taken) {
    for (const NodeId id : form) {
        Node& node = shape.nodes[id];
        for (const Form& inner : node.forms) name_form(shape, inner, taken);
        if (node.is_block() || node.kind == Node::Kind::Literal) continue;
        const std::string_view pool =
            id == shape.test_count()                                                                  ? "t"
            : node.is_word()                                                                          ? "swp"
            : node.list                                                                               ? "abcd"
            : node.is_size                                                                            ? "nmqk"
            : node.index == kNoNode                                                                   ? "xyzwefgh"
            : form.size() > 1 && shape[form[0]].parent != kRoot && shape[node.parent].from != kNoNode ? "uvlr"
                                                                                                      : "klrj";
        for (std::size_t turn = 0; node.name.empty(); ++turn) {
            const std::string name =
                pool[turn % pool.size()] + (turn < pool.size() ? "" : std::to_string(turn / pool.size() + 1));
            if (taken.insert(name).second) node.name = name;
        }
    }
}

}  // namespace

void name_nodes(Shape& shape) {
    std::set<std::string> taken;
    for (const Node& node : shape.nodes) taken.insert(node.name);
    name_form(shape, shape[kRoot].forms[0], taken);
}

}  // namespace judge::explain
