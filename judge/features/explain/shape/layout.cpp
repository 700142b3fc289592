// Learns a layout by a cheapest-first search over plans. A plan says only how many lines each part takes. The lines
// that fall to a part, in all the cases, then decide what stands on them.

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "features/explain/shape/learn.hpp"
#include "features/explain/shape/line_forms.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/parallel.hpp"

namespace judge::explain {
namespace {

constexpr std::size_t kMostParts = 9;
constexpr int kMostPlans = 600;
constexpr double kCostOfNoCount = 7;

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

}  // namespace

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
