// Learns a layout by a cheapest-first search over plans. A plan says only how many lines each part takes. The lines
// that fall to a part, in all the cases, then decide what stands on them.

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "features/explain/shape/learn.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/parallel.hpp"

namespace judge::explain {
namespace {

constexpr std::size_t kWidest = 10;  // single tokens on a line; more are an array
constexpr std::size_t kMostParts = 9;
constexpr std::size_t kMostForms = 10;
constexpr int kMostPlans = 600;
constexpr double kCostOfNoCount = 7;

using Tokens = std::vector<std::string_view>;

Tokens first_tokens(std::string_view line) {
    Tokens tokens;
    for (std::size_t at = 0; tokens.size() < 2 * kWidest && (at = line.find_first_not_of(" \t", at)) != line.npos;) {
        tokens.push_back(line.substr(at, line.find_first_of(" \t", at) - at));
        at += tokens.back().size();
    }
    return tokens;
}

// A case, as lines.
struct Page {
    std::vector<std::string_view> lines;
    std::set<std::size_t> telling;  // lines that refuted an earlier layout, and so are always sampled
    std::map<std::size_t, std::size_t> widths;

    explicit Page(std::string_view text) {
        text = text.substr(0, text.find_last_not_of(" \t\n") + 1);
        for (std::size_t at = 0; at < text.size(); at += lines.back().size() + 1)
            lines.push_back(text.substr(at, text.find('\n', at) - at));
    }
    std::string_view line(std::size_t at) const { return at < lines.size() ? lines[at] : ""; }
    std::size_t width(std::size_t at) {
        const auto [entry, is_new] = widths.try_emplace(at, 0);
        bool inside = false;
        for (const char letter : is_new ? line(at) : "")
            entry->second += !std::exchange(inside, letter != ' ' && letter != '\t') && inside;
        return entry->second;
    }
};

struct Part {
    enum class Kind { Line, Rows, Tests };  // all later parts are the rows of Tests
    Kind kind = Kind::Line;
    std::optional<Expr> count;
};
using Plan = std::vector<Part>;

// Until there are nodes, an Expr names the token of a part by this.
NodeId slot(std::size_t part, std::size_t token) {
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

    std::vector<Priced> counts(bool in_rows) const {
        std::vector<Priced> all;
        for (const NodeId name : slots) {
            const auto is_skipped = [&](NodeId other) { return other < name && !used.contains(other); };
            const double cost = (used.contains(name) ? 0.05 : 0) + (used.upper_bound(name) != used.end() ? 0.15 : 0) +
                                0.001 * static_cast<double>(std::ranges::count_if(slots, is_skipped));
            // n-1 edges and then q queries take as many lines as n and then q-1, and are far likelier.
            const double one_less = 0.1 + 0.0005 * static_cast<double>(name);
            for (const std::int64_t plus : {0, -1, 1, -2})
                all.push_back({Expr::of(name, plus), cost + (plus == 0 ? 0 : plus == -1 ? one_less : 0.5)});
            for (const std::int64_t plus : {0, -1, -2})
                all.push_back({{plus, {{2, {name}}}}, cost + 0.6 - 0.1 * static_cast<double>(plus)});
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
    void use(const Expr& expr) {
        for (const Expr::Term& term : expr.terms) used.insert(term.names.begin(), term.names.end());
    }
    // The cheapest count that is `amount` on every line.
    template <class Amount>
    std::optional<Priced> find(const Samples& lines, bool in_rows, Amount amount) {
        for (const Priced& count : counts(in_rows)) {
            const auto holds = [&](const SampleLine* line) { return count.expr.value(line->scope) == amount(*line); };
            if (std::ranges::all_of(lines, holds)) return count;
        }
        return std::nullopt;
    }
};

struct LineForm {
    std::vector<Node> items;
    double cost = 1;
};

// What the tokens from `first` to `last` of these lines are. Numbers and words in one place suggest a wrong plan.
Node kind_of(const Samples& lines, std::size_t first, std::size_t last, double& cost) {
    Node node;
    bool numbers = false;
    bool words = false;
    Tokens tokens;
    for (const SampleLine* line : lines) {
        for (std::size_t at = first; at <= last && at < line->tokens.size(); ++at) tokens.push_back(line->tokens[at]);
    }
    for (const std::string_view token : tokens) {
        if (const std::size_t dot = token.find('.'); dot != token.npos)
            node.decimals =
                static_cast<int>(std::clamp<std::size_t>(token.size() - dot - 1, std::max(node.decimals, 1), 9));
    }
    for (const std::string_view token : tokens) {
        const bool padded = token.size() > 1 && token[0] == '0' && token[1] != '.';
        if (padded || !read_decimal(token, node.decimals)) node.kind = Node::Kind::Word;
        (token.find_first_not_of("-.0123456789") == token.npos && token.find_first_of("0123456789") != token.npos
             ? numbers
             : words) = true;
    }
    if (node.is_word()) node.decimals = 0;
    if (numbers && words) cost += 3;
    if (words && tokens.size() > 2 && last == first && lines[0]->width > 1 &&
        std::ranges::count(tokens, tokens[0]) == std::ssize(tokens))
        return {.kind = Node::Kind::Literal, .name = std::string(tokens[0])};
    return node;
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
        if (node.is_word() ? std::ranges::any_of(lines, is_long)
                           : node.is_number() && count == 1 && std::ranges::any_of(lines, varies) && lines.size() > 3) {
            if (const std::optional<Priced> fixed = counters.find(lines, in_rows, length); fixed && fixed->cost < 1) {
                node = {.kind = Node::Kind::Word, .low = {fixed->expr}, .high = {fixed->expr}};
                counters.use(fixed->expr);
            }
        }
        if (node.is_number() && node.decimals == 0) counters.slots.push_back(slot(part, at));
        form.items.push_back(std::move(node));
        form.cost += 0.25;
    }
    return form;
}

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
        const std::optional<Priced> count = tried.find(lines, in_rows, rest);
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
    form.cost += even ? 2 : 6;
    rest.list = even || rest.is_number();
    rest.to_line_end = !rest.list;
    if (even) rest.count = Expr{static_cast<std::int64_t>(width - keys)};
    // After a number, a list without a count more likely has one that was not understood.
    if (!even && rest.list && (in_rows || !counters.slots.empty())) return std::nullopt;
    form.items.push_back(std::move(rest));
    return form;
}

// One form, or one for each first token. Queries of equal width are told apart too, since their ranges differ.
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
    const bool typed = even ? lines[0]->width > 1 && single && !single->items.back().list && (by_word || by_digit) &&
                                  by_key.size() <= 4 && last_row >= (by_word ? 10 : 30)
                            : !single || single->cost > 6 || by_key.size() <= 3;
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

class LayoutSearch {
public:
    explicit LayoutSearch(std::vector<Page>& pages) : pages_(pages) {
        const auto last_of = [](const Page& page) { return first_tokens(page.line(page.lines.size() - 1)); };
        const auto is_mark = [](std::string_view token) {
            return token == "0" || token == "-1" || !read_decimal(token, 9);
        };
        const Tokens last = last_of(pages[0]);
        if (std::ranges::all_of(pages, [&](const Page& page) { return last_of(page) == last; }) &&
            last.size() <= kWidest && std::ranges::all_of(last, is_mark) &&
            (pages.size() > 1 || (!last.empty() && last[0] == "0")))
            terminator_ = last;
    }

    std::optional<Shape> run() {
        std::multimap<double, Candidate> queue = {{0, {}}};
        for (int plans = 0; !queue.empty(); ++plans) {
            check_interrupt();
            const auto [cost, best] = *queue.begin();
            queue.erase(queue.begin());
            if (best.whole) {
                if (std::optional<Candidate> full = evaluate(best.plan, true, 500)) return std::move(full->shape);
                continue;
            }
            if (plans >= kMostPlans) continue;
            for (const auto& [part, price] : next_parts(best)) {
                Plan plan = best.plan;
                plan.push_back(part);
                for (const bool whole : {true, false}) {
                    std::optional<Candidate> next = evaluate(plan, whole, 8);
                    if (!next) continue;
                    next->price = best.price + price;
                    const bool is_unusual = part.kind == Part::Kind::Rows && part.count && price >= 2.5;
                    next->delay = best.delay + (is_unusual ? 6 : 0);
                    // Rows that simply run to the end also read any counted layout of equal lines, so they come last.
                    const auto is_open = [](const Part& one) { return one.kind != Part::Kind::Line && !one.count; };
                    const bool runs_on = terminator_.empty() && std::ranges::any_of(plan, is_open);
                    queue.emplace(next->price + next->cost +
                                      (!whole    ? next->delay
                                       : runs_on ? 2 * kCostOfNoCount
                                                 : 0),
                                  std::move(*next));
                    if (whole) break;
                }
            }
        }
        return std::nullopt;
    }

private:
    struct Candidate {
        Plan plan;
        bool whole = false;  // it accounts for every line
        double price = 0;    // of the plan
        double cost = 0;     // of the forms
        double delay = 0;    // an unfinished plan with unusual counts waits, as many such fit by chance
        Counters counters;
        Shape shape;
    };

    // Whether the first number tells how long the input is, in some way: then nothing simply runs to the end.
    bool starts_with_a_count() const {
        std::map<std::int64_t, std::size_t> lines;
        for (const Page& page : pages_) {
            const Tokens first = first_tokens(page.line(0));
            if (first.empty() || !read_decimal(first[0], 0)) return false;
            lines[*read_decimal(first[0], 0)] = page.lines.size();
        }
        const auto falls = [](const auto& one, const auto& next) { return next.second <= one.second; };
        return terminator_.empty() && lines.size() >= 4 && std::ranges::adjacent_find(lines, falls) == lines.end();
    }

    std::vector<std::pair<Part, double>> next_parts(const Candidate& after) const {
        const Plan& plan = after.plan;
        const auto is_open = [](const Part& part) { return part.kind == Part::Kind::Rows && !part.count; };
        if (plan.size() >= kMostParts || std::ranges::any_of(plan, is_open)) return {};
        const bool in_tests = std::ranges::count(plan, Part::Kind::Tests, &Part::kind) > 0;
        std::vector<std::pair<Part, double>> parts = {{{}, 2}};
        for (const auto& [count, cost] : after.counters.counts(false)) {
            parts.push_back({{Part::Kind::Rows, count}, 2 + cost});
            if (!in_tests && count == Expr::of(count.name())) parts.push_back({{Part::Kind::Tests, count}, 1.5 + cost});
        }
        if (in_tests) return parts;
        if (plan.empty() && pages_.size() > 1)
            parts.push_back({{Part::Kind::Rows, Expr{std::ssize(pages_[0].lines)}}, 5.5});
        if (plan.size() > 2 || starts_with_a_count()) return parts;
        const double open = terminator_.empty() ? kCostOfNoCount : 3;
        parts.push_back({{Part::Kind::Rows}, 2 + open});
        parts.push_back({{Part::Kind::Tests}, 1.5 + open});
        return parts;
    }

    // Deals out the lines of one case, from part `first` on. Of many rows, about `quota` are sampled.
    struct Deal {
        const Plan& plan;
        Page& page;
        std::size_t end;  // of the lines, a terminator aside
        bool whole;
        std::size_t quota;
        std::vector<std::vector<SampleLine>>* samples;  // null for a dry run
        Scope scope = Scope(slot(plan.size(), 0));
        std::size_t at = 0;

        void take(std::size_t part, std::size_t line, bool sampled) {
            Tokens tokens = first_tokens(page.line(line));
            for (std::size_t token = 0; token < std::min(tokens.size(), kWidest); ++token)
                scope[slot(part, token)] = read_decimal(tokens[token], 0).value_or(-9);
            if (samples != nullptr && (sampled || page.telling.contains(line)))
                (*samples)[part].push_back({std::move(tokens), page.width(line), scope});
        }

        bool run(std::size_t first, bool sampled) {
            for (std::size_t part = first; part < plan.size(); ++part) {
                const auto left = static_cast<std::int64_t>(end - std::min(at, end));
                const std::int64_t count = plan[part].count ? plan[part].count->value(scope) : left;
                if (at > end || count < 0 || count > left) return false;
                if (plan[part].kind == Part::Kind::Line) {
                    take(part, at++, sampled);
                } else if (plan[part].kind == Part::Kind::Rows) {
                    rows(part, count, sampled ? quota : 0);
                } else {
                    for (std::int64_t test = 0; test < count && (plan[part].count || at < end) && (whole || test == 0);
                         ++test) {
                        const std::size_t start = at;
                        if (!run(part + 1, test < static_cast<std::int64_t>(quota)) || (whole && at == start))
                            return false;
                    }
                    break;
                }
            }
            return true;
        }

        void rows(std::size_t part, std::size_t count, std::size_t wanted) {
            std::set<std::size_t> chosen(page.telling.lower_bound(at), page.telling.lower_bound(at + count));
            if (samples != nullptr && (*samples)[part].size() > 8 * quota) wanted = std::min<std::size_t>(wanted, 8);
            for (std::size_t row = 0; row < std::min(wanted, count) && samples != nullptr; ++row)
                chosen.insert({at + row, at + count - 1 - row * count / std::min(wanted, count)});
            for (const std::size_t line : chosen) {
                scope[kRoot] = static_cast<std::int64_t>(line - at + 1);
                take(part, line, true);
            }
            at += count;
        }
    };

    std::optional<Candidate> evaluate(const Plan& plan, bool whole, std::size_t quota) {
        const bool terminated = !terminator_.empty() && std::ranges::any_of(plan, [](const Part& part) {
            return part.kind != Part::Kind::Line && !part.count;
        });
        std::vector<std::vector<SampleLine>> samples(plan.size());
        for (auto* kept : {decltype(&samples){}, &samples}) {
            for (Page& page : pages_) {
                Deal deal{plan, page, page.lines.size() - terminated, whole, quota, kept};
                if (!deal.run(0, true) || (whole && deal.at < deal.end)) return std::nullopt;
            }
        }
        Candidate found{.plan = plan, .whole = whole};
        std::map<NodeId, NodeId> node_at = {{kRoot, kRoot}, {kNoNode, kNoNode}};
        Shape& shape = found.shape;
        const auto add = [&](Node node, NodeId block, std::size_t form) {
            for (Expr* expr : {node.count ? &*node.count : nullptr, node.low.data(), node.high.data()}) {
                for (std::size_t at = 0; expr != nullptr && at < expr->terms.size(); ++at) {
                    for (NodeId& name : expr->terms[at].names) name = node_at.at(name);
                    expr->terms[at].power = node_at.at(expr->terms[at].power);
                }
            }
            const NodeId id = shape.add(std::move(node));
            shape.nodes[block].forms.resize(form + 1);
            shape.nodes[block].forms[form].push_back(id);
            return id;
        };
        NodeId outer = kRoot;
        for (std::size_t part = 0; part < plan.size(); ++part) {
            const auto& [kind, count] = plan[part];
            for (const Expr::Term& term : count ? count->terms : std::vector<Expr::Term>{}) {
                const auto is_number = [&](NodeId name) {
                    return name == kNoNode || std::ranges::count(found.counters.slots, name) > 0;
                };
                if (!std::ranges::all_of(term.names, is_number) || !is_number(term.power)) return std::nullopt;
            }
            if (count) found.counters.use(*count);
            NodeId block = outer;
            if (kind != Part::Kind::Line)
                block = add({.kind = Node::Kind::Block, .list = true, .count = count, .ends_line = true}, outer, 0);
            if (kind == Part::Kind::Tests) {
                outer = block;
                found.counters.used.clear();
                continue;
            }
            Samples lines;
            for (const SampleLine& line : samples[part]) lines.push_back(&line);
            if (lines.empty()) return std::nullopt;
            std::vector<LineForm> forms;
            if (kind == Part::Kind::Rows) {
                forms = row_forms(lines, part, found.counters);
            } else if (std::optional<LineForm> form = line_form(lines, part, 0, false, found.counters)) {
                forms = {std::move(*form)};
            }
            if (forms.empty() || (kind == Part::Kind::Rows && !count && is_too_loose(forms, lines)))
                return std::nullopt;
            if (outer != kRoot && !shape[outer].count && forms[0].cost > 6) return std::nullopt;
            if (forms.size() > 1 && count && *count != Expr::of(count->name())) found.cost += 3;
            found.cost +=
                std::ranges::max(forms, {}, &LineForm::cost).cost + 0.3 * static_cast<double>(forms.size() - 1);
            for (std::size_t form = 0; form < forms.size(); ++form) {
                std::vector<Node>& items = forms[form].items;
                items.back().ends_line = true;
                for (std::size_t at = 0; at < items.size(); ++at)
                    node_at[slot(part, at)] = add(std::move(items[at]), block, form);
            }
        }
        for (std::size_t at = 0; terminated && at < terminator_.size(); ++at)
            add({.kind = Node::Kind::Literal,
                 .name = std::string(terminator_[at]),
                 .ends_line = at + 1 == terminator_.size()},
                kRoot, 0);
        return found;
    }

    // Rows of any text, or of several kinds of numbers, would fit nearly any input if nothing counted them.
    static bool is_too_loose(const std::vector<LineForm>& forms, const Samples& lines) {
        const auto starts_with_number = [](const SampleLine* line) {
            return line->scope[kRoot] == 1 && !line->tokens.empty() && read_decimal(line->tokens[0], 0);
        };
        const bool loose = forms.size() > 1 || forms[0].cost > 4;
        return loose && std::ranges::any_of(lines, starts_with_number);
    }

    std::vector<Page>& pages_;
    Tokens terminator_;
};

void name_form(Shape& shape, const Form& form, std::set<std::string> taken) {
    for (const NodeId id : form) {
        Node& node = shape.nodes[id];
        for (const Form& inner : node.forms) name_form(shape, inner, taken);
        if (node.is_block() || node.kind == Node::Kind::Literal) continue;
        const bool counts_tests =
            shape.tests != kNoNode && shape.size_of(shape.tests) == id && !shape.has_one_line_rows(shape.tests);
        const std::string_view pool =
            counts_tests                                                                              ? "t"
            : node.is_word()                                                                          ? "swp"
            : node.list                                                                               ? "abcd"
            : node.is_size                                                                            ? "nmqk"
            : node.index == kNoNode                                                                   ? "xyzwefgh"
            : form.size() > 1 && shape[form[0]].parent != kRoot && shape[node.parent].from != kNoNode ? "uvlr"
                                                                                                      : "klrj";
        for (std::size_t turn = 0; node.name.empty() || !taken.insert(node.name).second; ++turn)
            node.name = pool[turn % pool.size()] + (turn < pool.size() ? "" : std::to_string(turn / pool.size() + 1));
    }
}

}  // namespace

void name_nodes(Shape& shape) {
    name_form(shape, shape[kRoot].forms[0], {});
}

std::optional<std::pair<std::size_t, Misfit>> read_drafts(const Shape& shape, const Evidence& evidence,
                                                          std::vector<Draft>& drafts) {
    drafts.assign(evidence.inputs.size(), {});
    std::vector<Misfit> misfits(drafts.size());
    parallel_for(drafts.size(), available_cores(), [&](std::size_t at, int) {
        drafts[at] = read_draft(shape, evidence.inputs[at], &misfits[at]).value_or(Draft{});
    });
    const std::size_t first =
        std::ranges::find_if(drafts, [](const Draft& draft) { return draft.empty(); }) - drafts.begin();
    if (first == drafts.size()) return std::nullopt;
    return std::pair(first, misfits[first]);
}

// The search sees a few of the cases. One that refutes its result joins them.
std::optional<Shape> learn_layout(const Evidence& evidence, std::vector<Draft>& drafts) {
    constexpr std::size_t kMostPages = 16;
    constexpr std::size_t kLargePage = 200'000;
    const std::vector<std::string>& inputs = evidence.inputs;
    std::vector<Page> pages;
    std::map<std::size_t, std::size_t> page_of;
    const auto page = [&](std::size_t input) -> Page& {
        if (page_of.try_emplace(input, pages.size()).second) pages.emplace_back(inputs[input]);
        return pages[page_of[input]];
    };
    for (std::size_t turn = 0, large = 0; turn < std::min(kMostPages, inputs.size()) && large < 2; ++turn) {
        const std::size_t input = turn * inputs.size() / std::min(kMostPages, inputs.size());
        page(input);
        large += inputs[input].size() > kLargePage;
    }
    if (std::ranges::all_of(pages, [](const Page& one) { return one.lines.empty(); })) return std::nullopt;
    for (int round = 0; round < 8; ++round) {
        std::optional<Shape> shape = LayoutSearch(pages).run();
        if (!shape) break;
        shape->link();
        const auto refuted = read_drafts(*shape, evidence, drafts);
        if (!refuted) return shape;
        if (!page(refuted->first).telling.insert(refuted->second.line - 1).second) break;
    }
    return std::nullopt;
}

}  // namespace judge::explain
