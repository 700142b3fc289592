// Learns the layout of an input: which lines it has, and what stands on them.
//
// The search is best-first over plans. A plan is a list of parts, and says only how many lines each part takes: one
// line, a number of rows, or a number of tests that repeat all the later parts. To evaluate a plan, the lines of every
// case are assigned to its parts, and line_forms.hpp infers each part's items from a sample of the lines that it got.
// Many plans fit by chance, so each has a cost that grows with its length and with how unusual its counts are. The
// cheapest plan that accounts for every line wins. The costs were fitted by hand to real problems, and only their
// relative sizes matter: a part costs about 2, and a plain count almost nothing.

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

// Higher limits would find longer layouts, but take longer to give up on an input that has none.
constexpr std::size_t kMostParts = 9;
constexpr int kMostPlans = 600;
// The rows sampled from each case: few while plans compete, for speed, and many for the winner, to see rare queries.
constexpr std::size_t kRowsToCompare = 8;
constexpr std::size_t kRowsToConfirm = 500;

constexpr double kCostOfPart = 2;
constexpr double kCostOfTests = 1.5;        // a block of tests has no line of its own, so it is cheaper than a part
constexpr double kCostOfFixedRows = 5.5;    // two single lines are likelier than a fixed number of rows; three are not
constexpr double kCostOfNoCount = 7;        // any layout of three more parts with counts is likelier
constexpr double kCostOfTerminator = 3;     // a last line such as "0 0" makes a missing count plausible
constexpr double kCostOfUnusualRows = 2.5;  // rows that cost this much have a count other than n or n-1
constexpr double kDelayOfUnusualRows = 6;   // a longer delay saves plans for the usual layouts, but may miss such rows

Tokens first_tokens(std::string_view line) {
    Tokens tokens;
    for (std::size_t at = 0; tokens.size() < 2 * kWidest && (at = line.find_first_not_of(" \t", at)) != line.npos;) {
        tokens.push_back(line.substr(at, line.find_first_of(" \t", at) - at));
        at += tokens.back().size();
    }
    return tokens;
}

// The lines of one case.
struct CaseLines {
    std::vector<std::string_view> lines;
    std::set<std::size_t> refuting;             // lines that refuted an earlier layout, and so are always sampled
    std::map<std::size_t, std::size_t> widths;  // a cache of width()

    CaseLines(std::string_view text, Pacer pacer) {
        text = text.substr(0, text.find_last_not_of(" \t\n") + 1);
        for (std::size_t at = 0; at < text.size(); at += lines.back().size() + 1) {
            pacer.step();
            lines.push_back(text.substr(at, text.find('\n', at) - at));
        }
    }
    std::string_view line(std::size_t at) const { return at < lines.size() ? lines[at] : ""; }
    // The number of tokens on a line.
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
    // A last line that all the cases share, and that consists of zeros, -1 or words, may be a terminator.
    LayoutSearch(std::vector<CaseLines>& cases, Pacer pacer) : cases_(cases), pacer_(std::move(pacer)) {
        const auto last_of = [](const CaseLines& text) { return first_tokens(text.line(text.lines.size() - 1)); };
        const auto is_mark = [](std::string_view token) {
            return token == "0" || token == "-1" || !read_decimal(token, 9);
        };
        const Tokens last = last_of(cases[0]);
        if (std::ranges::all_of(cases, [&](const CaseLines& text) { return last_of(text) == last; }) &&
            last.size() <= kWidest && std::ranges::all_of(last, is_mark) &&
            (cases.size() > 1 || (!last.empty() && last[0] == "0")))
            terminator_ = last;
    }

    std::optional<Shape> run() {
        std::multimap<double, Candidate> queue = {{0, {}}};
        for (int plans = 0; !queue.empty(); ++plans) {
            check_interrupt();
            const auto [cost, best] = *queue.begin();
            queue.erase(queue.begin());
            if (best.whole) {
                if (std::optional<Candidate> full = evaluate(best.plan, true, kRowsToConfirm))
                    return std::move(full->shape);
                continue;
            }
            if (plans >= kMostPlans) continue;
            for (const auto& [part, price] : next_parts(best)) {
                Plan plan = best.plan;
                plan.push_back(part);
                for (const bool whole : {true, false}) {
                    std::optional<Candidate> next = evaluate(plan, whole, kRowsToCompare);
                    if (!next) continue;
                    next->price = best.price + price;
                    const bool is_unusual = part.kind == Part::Kind::Rows && part.count && price >= kCostOfUnusualRows;
                    next->delay = best.delay + (is_unusual ? kDelayOfUnusualRows : 0);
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

    // Whether a larger first number always means more lines, in at least four cases. If so, that number is a count of
    // some kind, and a layout whose rows simply run to the end would be wrong.
    bool starts_with_a_count() const {
        std::map<std::int64_t, std::size_t> lines;
        for (const CaseLines& text : cases_) {
            const Tokens first = first_tokens(text.line(0));
            if (first.empty() || !read_decimal(first[0], 0)) return false;
            lines[*read_decimal(first[0], 0)] = text.lines.size();
        }
        const auto falls = [](const auto& one, const auto& next) { return next.second <= one.second; };
        return terminator_.empty() && lines.size() >= 4 && std::ranges::adjacent_find(lines, falls) == lines.end();
    }

    // The parts that may follow a plan, with their costs.
    std::vector<std::pair<Part, double>> next_parts(const Candidate& after) const {
        const Plan& plan = after.plan;
        const auto is_open = [](const Part& part) { return part.kind == Part::Kind::Rows && !part.count; };
        if (plan.size() >= kMostParts || std::ranges::any_of(plan, is_open)) return {};
        const bool in_tests = std::ranges::count(plan, Part::Kind::Tests, &Part::kind) > 0;
        std::vector<std::pair<Part, double>> parts = {{{}, kCostOfPart}};
        for (const auto& [count, cost] : after.counters.counts(false)) {
            parts.push_back({{Part::Kind::Rows, count}, kCostOfPart + cost});
            if (!in_tests && count == Expr::of(count.name()))
                parts.push_back({{Part::Kind::Tests, count}, kCostOfTests + cost});
        }
        if (in_tests) return parts;
        if (plan.empty() && cases_.size() > 1)
            parts.push_back({{Part::Kind::Rows, Expr{std::ssize(cases_[0].lines)}}, kCostOfFixedRows});
        if (plan.size() > 2 || starts_with_a_count()) return parts;
        const double open = terminator_.empty() ? kCostOfNoCount : kCostOfTerminator;
        parts.push_back({{Part::Kind::Rows}, kCostOfPart + open});
        parts.push_back({{Part::Kind::Tests}, kCostOfTests + open});
        return parts;
    }

    // Assigns the lines of one case to the parts of a plan. Of many rows, about `quota` are sampled.
    struct Assignment {
        Pacer& pacer;
        const Plan& plan;
        CaseLines& text;
        std::size_t end;  // of the lines, a terminator aside
        bool whole;
        std::size_t quota;
        std::vector<std::vector<SampleLine>>* samples;  // null for a dry run
        Scope scope = Scope(slot(plan.size(), 0));
        std::size_t at = 0;

        void take(std::size_t part, std::size_t line, bool sampled) {
            pacer.step();
            Tokens tokens = first_tokens(text.line(line));
            for (std::size_t token = 0; token < std::min(tokens.size(), kWidest); ++token)
                scope[slot(part, token)] = read_decimal(tokens[token], 0).value_or(-9);
            if (samples != nullptr && (sampled || text.refuting.contains(line)))
                (*samples)[part].push_back({std::move(tokens), text.width(line), scope});
        }

        // Returns whether the case has enough lines for the parts from `first` on.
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
            std::set<std::size_t> chosen(text.refuting.lower_bound(at), text.refuting.lower_bound(at + count));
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

    // Builds the shape of a plan, if the cases fit it. Unless `whole`, the plan needs to fit only their first lines.
    std::optional<Candidate> evaluate(const Plan& plan, bool whole, std::size_t quota) {
        pacer_.pace();
        const bool terminated = !terminator_.empty() && std::ranges::any_of(plan, [](const Part& part) {
            return part.kind != Part::Kind::Line && !part.count;
        });
        std::vector<std::vector<SampleLine>> samples(plan.size());
        // Most plans fail, so a dry run comes before the one that collects samples.
        for (auto* kept : {decltype(&samples){}, &samples}) {
            for (CaseLines& text : cases_) {
                Assignment assignment{pacer_, plan, text, text.lines.size() - terminated, whole, quota, kept};
                if (!assignment.run(0, true) || (whole && assignment.at < assignment.end)) return std::nullopt;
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
            if (outer != kRoot && !shape[outer].count && forms[0].cost > kCostOfRaggedLine) return std::nullopt;
            // Queries nearly always have a count of their own, and each further form makes a chance fit easier.
            if (forms.size() > 1 && count && *count != Expr::of(count->name())) found.cost += 3;
            // 2n rows of one token are far more often n tests of two lines, such as a length and a string. Likewise,
            // n-1 rows of n numbers are more often two arrays in a sample where n is 3.
            const bool has_odd_count = count && !count->terms.empty() && *count != Expr::of(count->name());
            if (has_odd_count && (lines[0]->width == 1 ? count->name() == kNoNode : forms[0].items[0].list))
                found.cost += 5;
            // The number of tests seldom counts anything inside a test.
            if (count && outer != kRoot && shape.size_of(block) == shape.size_of(outer)) found.cost += 5;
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

    std::vector<CaseLines>& cases_;
    Pacer pacer_;
    Tokens terminator_;
};

}  // namespace

std::optional<std::pair<std::size_t, Misfit>> read_drafts(const Shape& shape, const Evidence& evidence,
                                                          std::vector<Draft>& drafts) {
    drafts.assign(evidence.inputs.size(), {});
    std::vector<Misfit> misfits(drafts.size());
    parallel_for(drafts.size(), available_cores(), [&](std::size_t at, int) {
        evidence.pace();
        drafts[at] = read_draft(shape, evidence.inputs[at], &misfits[at], {evidence.pace}).value_or(Draft{});
    });
    const std::size_t first =
        std::ranges::find_if(drafts, [](const Draft& draft) { return draft.empty(); }) - drafts.begin();
    if (first == drafts.size()) return std::nullopt;
    return std::pair(first, misfits[first]);
}

// For speed, the search sees a sample of the cases, with at most two large ones. If another case refutes its result,
// that case joins the sample and the search runs again.
std::optional<Shape> learn_layout(const Evidence& evidence, std::vector<Draft>& drafts) {
    constexpr std::size_t kMostCases = 16;
    constexpr std::size_t kLargeCase = 200'000;
    const std::vector<std::string>& inputs = evidence.inputs;
    std::vector<CaseLines> cases;
    std::map<std::size_t, std::size_t> case_of;
    const auto add_case = [&](std::size_t input) -> CaseLines& {
        if (case_of.try_emplace(input, cases.size()).second) cases.emplace_back(inputs[input], Pacer{evidence.pace});
        return cases[case_of[input]];
    };
    for (std::size_t turn = 0, large = 0; turn < std::min(kMostCases, inputs.size()) && large < 2; ++turn) {
        const std::size_t input = turn * inputs.size() / std::min(kMostCases, inputs.size());
        add_case(input);
        large += inputs[input].size() > kLargeCase;
    }
    if (std::ranges::all_of(cases, [](const CaseLines& one) { return one.lines.empty(); })) return std::nullopt;
    for (int round = 0; round < 8; ++round) {
        std::optional<Shape> shape = LayoutSearch(cases, {evidence.pace}).run();
        if (!shape) break;
        shape->link();
        const auto refuted = read_drafts(*shape, evidence, drafts);
        if (!refuted) return shape;
        if (!add_case(refuted->first).refuting.insert(refuted->second.line - 1).second) break;
    }
    return std::nullopt;
}

}  // namespace judge::explain
