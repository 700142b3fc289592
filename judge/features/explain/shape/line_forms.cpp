#include "features/explain/shape/line_forms.hpp"

#include <algorithm>
#include <map>

namespace judge::explain {
namespace {

constexpr std::size_t kMostForms = 10;  // with more different first tokens, they are values and not kinds of query

// The cheapest count that is `amount` on every line.
template <class Amount>
std::optional<Priced> find_count(const Counters& counters, const Samples& lines, bool in_rows, Amount amount) {
    for (const Priced& count : counters.counts(in_rows)) {
        const auto matches = [&](const SampleLine* line) { return count.expr.value(line->scope) == amount(*line); };
        if (std::ranges::all_of(lines, matches)) return count;
    }
    return std::nullopt;
}

// Whether the tokens from `first` to `last` of these lines are integers, reals, words or one fixed word. A mix of
// numbers and words suggests a wrong plan, and adds to `cost`.
Node kind_of(const Samples& lines, std::size_t first, std::size_t last, double& cost) {
    bool numbers = false;
    bool words = false;
    Tokens tokens;
    for (const SampleLine* line : lines) {
        for (std::size_t at = first; at <= last && at < line->tokens.size(); ++at) tokens.push_back(line->tokens[at]);
    }
    for (const std::string_view token : tokens) {
        (token.find_first_not_of("-.0123456789") == token.npos && token.find_first_of("0123456789") != token.npos
             ? numbers
             : words) = true;
    }
    if (numbers && words) cost += 3;
    if (words && tokens.size() > 2 && last == first && lines[0]->width > 1 &&
        std::ranges::count(tokens, tokens[0]) == std::ssize(tokens))
        return {.kind = Node::Kind::Literal, .name = std::string(tokens[0])};
    return node_for(tokens);
}

// The first `count` tokens, one by one. Those before `keys` are the same on all the lines.
LineForm singles(const Samples& lines, std::size_t part, std::size_t keys, std::size_t count, bool in_rows,
                 Counters& counters) {
    LineForm form;
    for (std::size_t at = 0; at < count; ++at) {
        Node node = at < keys ? Node{.kind = Node::Kind::Literal, .name = std::string(lines[0]->tokens[at])}
                              : kind_of(lines, at, at, form.cost);
        const auto length = [&](const SampleLine& line) { return std::ssize(line.tokens[at]); };
        const auto is_long = [&](const SampleLine* line) { return length(*line) > 1; };
        const auto varies = [&](const SampleLine* line) { return length(*line) != length(*lines[0]); };
        // Digits with a given length are a word, though they could be read as a number.
        // Such as 0101 or 1101, but not 1000.
        const auto is_binary = [&](const SampleLine* line) {
            const std::string_view token = line->tokens[at];
            return token.size() > 2 && token.find_first_not_of("01") == token.npos && token.rfind('1') != 0;
        };
        const bool may_be_digits =
            node.is_number() && count == 1 &&
            ((std::ranges::any_of(lines, varies) && lines.size() > 3) || std::ranges::any_of(lines, is_binary));
        if (node.is_word() ? std::ranges::any_of(lines, is_long) : may_be_digits) {
            if (const std::optional<Priced> fixed = find_count(counters, lines, in_rows, length);
                fixed && fixed->cost < 1) {
                node = {.kind = Node::Kind::Word, .low = {fixed->expr}, .high = {fixed->expr}};
                counters.use(fixed->expr);
            }
        }
        // A binary string nearly always has its length given, so a plan that leaves it unexplained is less likely.
        if (count == 1 && node.high.empty() && std::ranges::any_of(lines, is_binary)) form.cost += 3;
        if (node.is_number() && node.decimals == 0) counters.slots.push_back(slot(part, at));
        form.items.push_back(std::move(node));
        form.cost += 0.25;
    }
    return form;
}

}  // namespace

Node node_for(const Tokens& tokens) {
    Node node;
    for (const std::string_view token : tokens) {
        if (const std::size_t dot = token.find('.'); dot != token.npos)
            node.decimals =
                static_cast<int>(std::clamp<std::size_t>(token.size() - dot - 1, std::max(node.decimals, 1), 9));
    }
    for (const std::string_view token : tokens) {
        // A real keeps fewer decimal places if its whole part needs the room.
        while (node.decimals > 1 && !read_decimal(token, node.decimals)) --node.decimals;
        const bool padded = token.size() > 1 && token[0] == '0' && token[1] != '.';
        if (padded || !read_decimal(token, node.decimals)) node.kind = Node::Kind::Word;
    }
    if (node.is_word()) node.decimals = 0;
    return node;
}

// The costs rank the counts by how often real problems use them: n, then n-1, then n+1, 2n, 2^n and n*m. The sum n+m
// costs more than a second part, since it nearly always means two lists. The small terms only break ties.
std::vector<Priced> Counters::counts(bool in_rows) const {
    std::vector<Priced> all;
    for (const NodeId name : slots) {
        const auto is_skipped = [&](NodeId other) { return other < name && !used.contains(other); };
        const double cost = (used.contains(name) ? 0.05 : 0) + (used.upper_bound(name) != used.end() ? 0.15 : 0) +
                            0.001 * static_cast<double>(std::ranges::count_if(slots, is_skipped));
        // n-1 edges and then q queries take as many lines as n and then q-1, and are far likelier.
        const double one_less = 0.1 + 0.0005 * static_cast<double>(name);
        for (const std::int64_t plus : {0, -1, 1, -2})
            all.push_back({Expr::of(name, plus), cost + (plus == 0 ? 0 : plus == -1 ? one_less : 0.5)});
        // 2n-1 rows are more often n of one kind, and then the edges of a tree.
        for (const std::int64_t plus : {0, -1, -2})
            all.push_back({{plus, {{2, {name}}}}, cost + (plus == 0 ? 0.6 : plus == -1 ? 3.9 : 0.8)});
        all.push_back({{0, {{1, {}, name}}}, cost + 0.6});
        for (const NodeId other : slots) {
            if (other >= name) all.push_back({{0, {{1, {name, other}}}}, cost + 0.7});
            if (other > name) all.push_back({{0, {{1, {name}}, {1, {other}}}}, cost + 3.7});
        }
        for (const std::int64_t plus : {0, 1}) {
            if (in_rows) all.push_back({{plus, {{1, {name}}, {-1, {kRoot}}}}, cost + 0.7});
        }
    }
    if (in_rows) all.push_back({Expr::of(kRoot), 0.5});
    std::ranges::stable_sort(all, {}, &Priced::cost);
    return all;
}

// Tries an array with a count after up to four single tokens, then single tokens alone, then a list without a count.
std::optional<LineForm> line_form(const Samples& lines, std::size_t part, std::size_t keys, bool in_rows,
                                  Counters& counters) {
    const auto [narrowest, widest] = std::ranges::minmax(lines, {}, &SampleLine::width);
    const std::size_t width = narrowest->width;
    const bool even = width == widest->width;
    if (even && width == 0) return LineForm{{{.kind = Node::Kind::Literal}}};
    const bool few = even && width <= kWidest;
    for (std::size_t lead = keys; lead <= std::min<std::size_t>(width, 4) && !(few && (lead > 0 || width < 2));
         ++lead) {
        Counters tried = counters;
        LineForm form = singles(lines, part, keys, lead, in_rows, tried);
        const auto rest = [&](const SampleLine& line) { return static_cast<std::int64_t>(line.width - lead); };
        const std::optional<Priced> count = find_count(tried, lines, in_rows, rest);
        if (!count ||
            (few && (count->expr != Expr::of(count->expr.name()) || (in_rows && width == 2 && lines.size() > 4))))
            continue;
        form.items.push_back(kind_of(lines, lead, SIZE_MAX, form.cost));
        form.items.back().list = true;
        form.items.back().count = count->expr;
        form.cost += 0.25 + count->cost;
        tried.use(count->expr);
        counters = std::move(tried);
        return form;
    }
    if (few) return singles(lines, part, keys, width, in_rows, counters);
    LineForm form = singles(lines, part, keys, keys, in_rows, counters);
    Node rest = kind_of(lines, keys, SIZE_MAX, form.cost);
    form.cost += even ? 2 : kCostOfRaggedLine;
    rest.list = even || rest.is_number();
    rest.to_line_end = !rest.list;
    if (even) rest.count = Expr{static_cast<std::int64_t>(width - keys)};
    // After a number, a list without a count more likely has one that was not understood.
    if (!even && rest.list && (in_rows || !counters.slots.empty())) return std::nullopt;
    form.items.push_back(std::move(rest));
    return form;
}

std::vector<LineForm> row_forms(const Samples& lines, std::size_t part, Counters& counters) {
    std::map<std::string_view, Samples> by_key;
    std::int64_t last_row = 0;
    for (const SampleLine* line : lines) {
        if (by_key.size() <= kMostForms) by_key[line->tokens.empty() ? "" : line->tokens[0]].push_back(line);
        last_row = std::max(last_row, line->scope[kRoot]);
    }
    Counters inside = counters;
    const std::optional<LineForm> single = line_form(lines, part, 0, true, inside);
    counters.used = inside.used;
    const bool even =
        std::ranges::all_of(lines, [&](const SampleLine* line) { return line->width == lines[0]->width; });
    const bool by_word =
        std::ranges::none_of(by_key, [](const auto& entry) { return read_decimal(entry.first, 0).has_value(); });
    const bool by_digit = std::ranges::all_of(by_key, [](const auto& entry) { return entry.first.size() == 1; });
    // Rows of equal width are queries only if many rows share few first tokens. With fewer rows required, the edges of
    // a small graph would pass for queries.
    const bool typed = even ? lines[0]->width > 1 && single && !single->items.back().list && (by_word || by_digit) &&
                                  by_key.size() <= 4 && last_row >= (by_word ? 10 : 30)
                            : !single || single->cost > kCostOfRaggedLine || by_key.size() <= 3;
    std::vector<LineForm> forms;
    for (const auto& [key, some] : by_key) {
        if (!typed || by_key.size() < 2 || by_key.size() > kMostForms || key.empty()) break;
        if (key.size() > 2 && read_decimal(key, 0)) break;
        // Only a query's own numbers may count its array, or the array before the queries could pass for one.
        inside = {};
        if (std::optional<LineForm> form = line_form(some, part, 1, true, inside)) forms.push_back(std::move(*form));
    }
    if (forms.size() == by_key.size()) return forms;
    return single ? std::vector{*single} : std::vector<LineForm>{};
}

}  // namespace judge::explain
