// Each described line has a few possible readings: the variables as the statement lists them, the forms of its queries,
// or, where it names nothing, any row of numbers or array. A depth-first search takes one reading of each line in turn,
// and backtracks as soon as the start of a sample does not have the lines so far. During the search every item is a
// word unless it is used as a count. Afterwards, the samples show which of the words are numbers.

#include "features/explain/statement/layout.hpp"

#include <algorithm>
#include <iterator>

#include "features/explain/shape/expression.hpp"
#include "features/explain/shape/line_forms.hpp"
#include "features/explain/statement/patterns.hpp"
#include "platform/support/error.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr int kMostReadings = 600;  // tried in all; a statement that was read correctly needs fewer than a hundred
constexpr std::size_t kMostNodes = 80;

// One way to read a line: its forms, and the count of its rows if it is repeated.
struct Reading {
    std::vector<Items> forms;
    std::optional<std::string> rows;
};

class LayoutMatcher {
public:
    LayoutMatcher(const InputLines& input, const Evidence& samples)
        : input_(input), samples_(samples), queries_(input.queries) {
        // Much else looks like a form. One that the samples lack is believed only if it is a digit with variables.
        std::erase_if(queries_, [&](const Items& form) {
            const std::string start = '\n' + form[0].key + (form.size() == 1 ? '\n' : ' ');
            const auto shows = [&](const std::string& sample) { return contains(sample + '\n', start); };
            return std::ranges::none_of(samples.inputs, shows) && (form.size() == 1 || !parse_integer(form[0].key));
        });
    }

    // Reads the lines from `next` on into the block `outer`. With `tests`, all but the first line are repeated.
    std::optional<NamedShape> match(const NamedShape& named, std::size_t next, NodeId outer, bool tests) {
        if (next == 1 && tests && outer == kRoot && named.shape.nodes.size() > 1) {
            NamedShape inside = named;
            const NodeId block = add(inside, kRoot, 0, {.kind = Node::Kind::Block, .ends_line = true}, {});
            return set_count(inside, block, named.variables[1].key) ? match(inside, next, block, tests) : std::nullopt;
        }
        if (next == input_.lines.size()) {
            const bool is_whole =
                !named.shape[outer].forms.empty() && named.shape.nodes.size() > 1 && named.fits(samples_.inputs);
            return is_whole ? std::optional(named) : std::nullopt;
        }
        const Line& line = input_.lines[next];
        for (const Reading& reading : readings_of(line, named)) {
            if (++tried_ > kMostReadings || named.shape.nodes.size() > kMostNodes) return std::nullopt;
            samples_.pace();
            NamedShape longer = named;
            if (!append(longer, outer, reading, line) || !starts_samples(longer, outer)) continue;
            if (auto found = match(longer, next + 1, outer, tests)) return found;
        }
        // The sentence may only have seemed to describe a line.
        return match(named, next + 1, outer, tests);
    }

private:
    std::vector<Reading> readings_of(const Line& line, const NamedShape& named) const {
        // Counts that the statement does not give are tried in order, unused ones first.
        std::vector<std::string> counts;
        for (const bool used : {false, true}) {
            for (NodeId id = 1; id < named.variables.size(); ++id) {
                if (!named.shape[id].list && named.shape[id].counts == used && named.variables[id].key.size() == 1)
                    counts.push_back(named.variables[id].key);
            }
        }
        std::vector<std::vector<Items>> choices;
        for (const Items& items : line.readings) {
            choices.push_back({items});
            // An array may be written without spaces, as the rows of a grid are.
            if (items.size() == 1 && items[0].count) choices.push_back({{{items[0].key}}});
            // "The array b follows" gives no count.
            for (const std::string& count :
                 items.size() == 1 && !items[0].key.empty() ? counts : std::vector<std::string>{})
                choices.push_back({{{items[0].key, count}}});
        }
        if (line.rows && !queries_.empty()) choices.push_back(queries_);
        if (line.readings.empty() || line.is_text) {
            for (std::size_t width = 1; width <= 6; ++width) {
                choices.push_back({Items(width)});
                for (const std::string& count : width == 2 ? counts : std::vector<std::string>{})
                    choices.push_back({{{"", count}}});
            }
        }
        std::vector<std::optional<std::string>> rows = {line.rows};
        if (line.rows ? named.nodes_named(first_match(*line.rows + " ?", R"([A-Za-z?])")[0]).empty()
                      : line.readings.empty() || line.is_text)
            rows.insert(rows.end(), counts.begin(), counts.end());
        std::vector<Reading> readings;
        for (const std::optional<std::string>& count : rows) {
            for (const std::vector<Items>& forms : choices) readings.push_back({forms, count});
        }
        return readings;
    }

    static NodeId add(NamedShape& named, NodeId block, std::size_t form, Node node, InputVariable variable) {
        const NodeId id = named.shape.add(std::move(node));
        named.shape.nodes[id].parent = block;
        named.shape.nodes[block].forms.resize(form + 1);
        named.shape.nodes[block].forms[form].push_back(id);
        named.variables.push_back(std::move(variable));
        return id;
    }

    static bool set_count(NamedShape& named, NodeId id, const std::string& text) {
        const std::optional<Expr> count = named.expression(text, id, true);
        if (!count || count->mentions(id) || count->constant > 1000) return false;
        named.shape.nodes[id].list = true;
        named.shape.nodes[id].count = count;
        for (NodeId other = 1; other < id; ++other) {
            if (count->mentions(other)) named.shape.nodes[other].kind = Node::Kind::Number;
        }
        return true;
    }

    static bool append(NamedShape& named, NodeId block, const Reading& reading, const Line& line) {
        if (reading.rows) {
            block = add(named, block, 0, {.kind = Node::Kind::Block, .ends_line = true}, {.sentence = line.sentence});
            if (!set_count(named, block, *reading.rows)) return false;
        }
        for (std::size_t form = 0; form < reading.forms.size(); ++form) {
            for (const Item& item : reading.forms[form]) {
                const InputVariable variable{item.is_literal ? "" : item.key, "", item.count ? item.first : line.first,
                                             line.sentence, line.is_text};
                const NodeId id =
                    add(named, block, form,
                        item.is_literal ? Node{Node::Kind::Literal, item.key} : Node{Node::Kind::Word}, variable);
                if (item.count && !set_count(named, id, *item.count)) return false;
            }
            named.shape.nodes.back().ends_line = true;
        }
        named.shape.link();
        return true;
    }

    // Whether every sample starts with these lines, as its first test if they are in the block `outer`.
    bool starts_samples(NamedShape named, NodeId outer) const {
        if (outer != kRoot) named.shape.nodes[outer].count = Expr{1};
        const NodeId rest = add(named, kRoot, 0, {.kind = Node::Kind::Block, .list = true}, {});
        add(named, rest, 0, {.kind = Node::Kind::Word, .ends_line = true, .to_line_end = true}, {});
        return named.fits(samples_.inputs);
    }

    const InputLines& input_;
    const Evidence& samples_;
    std::vector<Items> queries_;
    int tried_ = 0;
};

void decide_kinds(NamedShape& named, const Evidence& samples) {
    std::vector<Draft> drafts;
    read_drafts(named.shape, samples, drafts);
    for (NodeId id = 1; id < named.variables.size(); ++id) {
        Node& node = named.shape.nodes[id];
        const bool is_alone = node.ends_line && !node.list && (id == 1 || named.shape[id - 1].ends_line);
        if (!node.is_word() || (named.variables[id].is_text && is_alone)) continue;
        Tokens tokens;
        for (const Draft& draft : drafts) tokens.insert(tokens.end(), draft[id].words.begin(), draft[id].words.end());
        const Node found = node_for(tokens);
        node.kind = found.kind;
        node.decimals = found.decimals;
    }
    named.shape.link();
}

}  // namespace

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

std::vector<NodeId> NamedShape::visible_from(NodeId id) const {
    std::vector<NodeId> visible;
    for (; id != kRoot; id = shape[id].parent) {
        for (const Form& form : shape[shape[id].parent].forms) {
            if (std::ranges::count(form, id) == 0) continue;
            std::ranges::copy_if(form, std::back_inserter(visible),
                                 [&](NodeId other) { return other < id && !shape[other].list; });
        }
    }
    return visible;
}

std::optional<Expr> NamedShape::expression(const std::string& text, NodeId id, bool is_count) const {
    std::vector<NodeId> scope = visible_from(id);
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

std::optional<NamedShape> match_layout(const InputLines& input, const Evidence& samples) {
    if (input.lines.empty() || samples.inputs.empty()) return std::nullopt;
    // Tests of one line each are simply rows.
    const std::vector<Items>& first = input.lines[0].readings;
    const bool starts_with_t = !first.empty() && first[0].size() == 1 && lowercase(first[0][0].key) == "t";
    const bool tests_first = (input.has_tests || starts_with_t) && !(input.lines.size() == 2 && input.lines[1].rows);
    for (const bool tests : {tests_first, !tests_first}) {
        std::optional<NamedShape> found = LayoutMatcher(input, samples).match({}, 0, kRoot, tests);
        if (!found) continue;
        decide_kinds(*found, samples);
        return found;
    }
    return std::nullopt;
}

}  // namespace judge::explain
