// The search is best-first over the starts of layouts. Each step adds a line or a block of rows, and a start survives
// only if every sample begins with it. Many layouts fit by chance, so each step has a cost, and the cheapest layout
// that reads the whole of every sample wins. What the statement describes is free, so other steps are tried only where
// it says nothing or does not fit. During the search an item is a word unless it counts something.

#include "features/explain/shape/layout.hpp"

#include <algorithm>
#include <map>

#include "platform/support/parallel.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr int kMostLayouts = 30000;  // a higher limit finds longer layouts, but takes longer to give up
constexpr std::size_t kMostNodes = 80;
constexpr std::size_t kWidest = 10;  // single tokens on a line; more are an array
constexpr std::size_t kMostForms = 10;
constexpr std::size_t kMostLinesSeen = 100;
constexpr std::size_t kRowsToTellQueries = 30;  // with fewer, the edges of a small graph would pass for queries

// Only the relative sizes of the costs matter.
constexpr double kCostOfLine = 1;
constexpr double kCostOfItem = 0.25;
constexpr double kCostOfOneLess = 1.1;
constexpr double kCostOfOtherCount = 3;
constexpr double kCostOfNoCount = 9;
constexpr double kCostOfTerminator = 3;
constexpr double kCostOfMixedColumn = 3;
constexpr double kCostOfQueries = 1.5;
constexpr double kCostOfTestCountInside = 5;
constexpr double kCostOfDeparture = 4;  // from the statement's description

using Tokens = std::vector<std::string_view>;
using TokenSpan = std::span<const std::string_view>;

Tokens tokens_of(std::string_view line) {
    Tokens tokens;
    for (std::size_t at = 0; (at = line.find_first_not_of(" \t", at)) != line.npos; at += tokens.back().size())
        tokens.push_back(line.substr(at, line.find_first_of(" \t", at) - at));
    return tokens;
}

bool looks_numeric(std::string_view token) {
    return token.find_first_not_of("-.0123456789") == token.npos && token.find_first_of("0123456789") != token.npos;
}

struct Candidate : Layout {
    NodeId block = kRoot;       // that the next line goes into; until it is closed, only its first row is read
    std::size_t next = 0;       // of the described lines
    std::size_t block_end = 0;  // the described line before which `block` closes, if the statement gives its span
    double cost = 0;
    bool is_priced = false;  // the cost includes that of its columns

    NodeId add(Node node, const Variable& variable = {}) {
        node.parent = block;
        shape.nodes[block].forms.back().push_back(shape.nodes.size());
        variables.push_back(variable);
        return shape.add(std::move(node));
    }
    void set_count(NodeId id, const std::optional<Expr>& count) {
        shape.nodes[id].list = true;
        shape.nodes[id].count = count;
        for (NodeId other = 1; count && other < id; ++other) {
            if (count->mentions(other)) shape.nodes[other].kind = Node::Kind::Number;
        }
    }
    void open(const std::optional<Expr>& count, const Variable& variable = {}) {
        block = add({.kind = Node::Kind::Block, .ends_line = true, .forms = {{}}}, variable);
        set_count(block, count);
    }
    // The single items that the next one may refer to, the latest first.
    std::vector<NodeId> visible() const { return shape.visible_from(shape.nodes.size(), block); }
    void depart() {
        cost += kCostOfDeparture;
        is_as_described = false;
    }
};

// What follows a candidate in one sample.
struct Remainder {
    std::string_view text;
    Scope scope;                // the value of each item that is an integer, and -1 for the others
    std::vector<Tokens> lines;  // the first kMostLinesSeen of `text`
};

// A count as the statement writes it. A name means the latest item that has it, or else has it with some subscript.
std::optional<Expr> described_count(const Candidate& candidate, const std::string& text) {
    std::optional<Formula> formula = parse_formula(text, Syntax::Statement);
    if (!formula) return std::nullopt;
    const std::vector<NodeId> visible = candidate.visible();
    formula->change_names([&](Formula& name) {
        const auto base = [](const std::string& key) { return key.substr(0, key.find('[')); };
        auto found = std::ranges::find_if(visible, [&](NodeId id) { return candidate.variables[id].key == name.text; });
        if (found == visible.end())
            found = std::ranges::find_if(
                visible, [&](NodeId id) { return base(candidate.variables[id].key) == base(name.text); });
        name = found == visible.end() ? Formula{Op::Dots} : Formula::of(*found);
    });
    const std::optional<Expr> count = Expr::of(*formula);
    return count && count->constant <= 1000 ? count : std::nullopt;
}

// The counts that the earlier numbers can give, with their costs. Problems mostly use their numbers in order.
std::vector<std::pair<Expr, double>> likely_counts(const Candidate& candidate, const Scope& scope, bool in_rows) {
    std::vector<NodeId> names = candidate.visible();
    std::erase_if(names, [&](NodeId id) { return scope[id] < 0; });
    std::vector<std::pair<Expr, double>> counts;
    for (const NodeId name : names) {
        // The number of tests seldom counts anything inside a test.
        const NodeId tests = in_rows ? candidate.shape[candidate.block].parent : candidate.block;
        const bool counts_tests = candidate.shape[tests].count == Expr::of(name);
        const auto is_used_later = [&](NodeId other) { return other > name && candidate.shape[other].is_number(); };
        const double cost = 0.001 * static_cast<double>(name) + (std::ranges::any_of(names, is_used_later) ? 0.1 : 0) +
                            (counts_tests ? kCostOfTestCountInside : 0);
        counts.emplace_back(Expr::of(name), cost);
        counts.emplace_back(Expr::of(name, -1), cost + kCostOfOneLess + 0.001 * static_cast<double>(name));
        const Formula size = Formula::of(name), two = Formula::constant(2);
        std::vector<Expr> others = {{1, size}, {0, {Op::Multiply, {two, size}}}, {0, {Op::Power, {two, size}}}};
        if (in_rows) others.push_back({0, {Op::Subtract, {size, Formula::of(kRoot)}}});
        for (const Expr& count : others) counts.emplace_back(count, cost + kCostOfOtherCount);
    }
    if (in_rows) counts.emplace_back(Expr::of(kRoot), kCostOfOtherCount);
    return counts;
}

class LayoutSearch {
public:
    LayoutSearch(const InputLines& described, const Tokens& samples, const Evidence& evidence)
        : described_(described), samples_(samples), evidence_(evidence) {
        // A last line that all the samples share, and that consists of zeros, -1 or words, may be a terminator.
        const auto last_line = [](std::string_view text) {
            text = text.substr(0, text.find_last_not_of(" \t\n") + 1);
            return tokens_of(text.substr(text.rfind('\n') + 1));
        };
        const auto is_mark = [&](std::string_view token) {
            return token == "0" || (samples.size() > 1 && (token == "-1" || !looks_numeric(token)));
        };
        const Tokens last = last_line(samples[0]);
        if (last.size() <= kWidest && std::ranges::all_of(last, is_mark) &&
            std::ranges::all_of(samples, [&](std::string_view text) { return last_line(text) == last; }))
            terminator_ = last;
    }

    std::optional<Layout> run() {
        push({});
        while (!queue_.empty() && made_ < kMostLayouts) {
            evidence_.pace();
            Candidate best = std::move(queue_.extract(queue_.begin()).mapped());
            const std::optional<double> cost = read_samples(best);
            if (!cost) continue;
            if (!std::exchange(best.is_priced, true) && *cost > 0) {
                best.cost += *cost;
                queue_.emplace(best.cost, std::move(best));
                continue;
            }
            const auto is_empty = [](const Remainder& rest) { return rest.text.empty(); };
            if (best.block == kRoot && best.next == described_.lines.size() && best.shape.nodes.size() > 1 &&
                std::ranges::all_of(rests_, is_empty)) {
                best.shape.link();
                return best;
            }
            if (best.shape.nodes.size() < kMostNodes) extend(best);
        }
        return std::nullopt;
    }

private:
    void push(Candidate candidate) {
        ++made_;
        candidate.is_priced = false;
        queue_.emplace(candidate.cost, std::move(candidate));
    }

    // Sets `rests_`, unless a sample does not start with the candidate. Returns the cost of the columns of its last
    // line that mix numbers with words, which suggests a wrong layout.
    std::optional<double> read_samples(const Candidate& candidate) {
        Shape shape = candidate.shape;
        for (NodeId open = candidate.block; open != kRoot; open = shape[open].parent) shape.nodes[open].count = Expr{1};
        std::vector<bool> has_number(shape.nodes.size()), has_word(shape.nodes.size());
        rests_.clear();
        for (std::string_view text : samples_) {
            const std::optional<Draft> draft = read_start(shape, text, {evidence_.pace});
            if (!draft) return std::nullopt;
            rests_.push_back({text, Scope(draft->size(), -1)});
            for (NodeId id = 1; id < draft->size(); ++id) {
                const Column& column = (*draft)[id];
                for (const std::string& word : column.words) {
                    if (word.empty() && !shape[id].to_line_end) return std::nullopt;
                    (looks_numeric(word) ? has_number : has_word)[id] = true;
                }
                if (column.size() == 0) continue;
                rests_.back().scope[id] =
                    column.words.empty() ? column.numbers.back() : read_decimal(column.words.back(), 0).value_or(-1);
            }
        }
        double cost = 0;
        for (NodeId id = 1; id < shape.nodes.size(); ++id) {
            if (!has_number[id] || !has_word[id] || !candidate.variables[id].key.empty()) continue;
            if (shape[id].list) return std::nullopt;
            cost += kCostOfMixedColumn;
        }
        return cost;
    }

    void extend(const Candidate& before) {
        for (auto& [text, scope, lines] : rests_) {
            for (; lines.size() < kMostLinesSeen && !text.empty();
                 text.remove_prefix(std::min(text.find('\n'), text.size() - 1) + 1))
                lines.push_back(tokens_of(text.substr(0, text.find('\n'))));
        }
        const Line* line = before.next < described_.lines.size() ? &described_.lines[before.next] : nullptr;
        const bool ends_block = before.block != kRoot && (line == nullptr || before.next == before.block_end);
        if (ends_block) close(before);
        if (ends_block && before.block_end > 0) return;
        if (line != nullptr) {
            // The sentence may only have seemed to describe a line.
            Candidate skipped = before;
            ++skipped.next;
            skipped.cost += kCostOfLine;
            if (!line->readings.empty()) skipped.cost += kCostOfDeparture;
            if (!line->is_list) push(skipped);
        }
        const bool follows_first_line = std::ranges::count(before.shape.nodes, true, &Node::ends_line) == 1 &&
                                        before.block == kRoot && !before.shape[1].list;
        Candidate next = before;
        if (follows_first_line && described_.has_tests) next.cost += kCostOfLine;
        add_lines(next, line);
        if (follows_first_line || (before.shape.nodes.size() == 1 && line == nullptr)) {
            next = before;
            next.open(follows_first_line ? std::optional(Expr::of(1)) : std::nullopt);
            if (!follows_first_line) next.cost += cost_of_no_count();
            add_lines(next, line);
        }
    }

    double cost_of_no_count() const { return terminator_.empty() ? kCostOfNoCount : kCostOfTerminator; }

    void close(Candidate candidate) {
        const bool is_counted = candidate.shape[candidate.block].count.has_value();
        candidate.block = candidate.shape[candidate.block].parent;
        candidate.block_end = 0;
        for (std::size_t at = 0; !is_counted && at < terminator_.size(); ++at)
            candidate.add({.kind = Node::Kind::Literal,
                           .name = std::string(terminator_[at]),
                           .ends_line = at + 1 == terminator_.size()});
        push(std::move(candidate));
    }

    // Tries the next line once, and as rows with each likely count.
    void add_lines(Candidate next, const Line* described) {
        const Line line = described != nullptr ? *described : Line{.sentence = next.variables.back().sentence};
        if (!rests_[0].lines.empty() && rests_[0].lines[0].empty()) {
            Candidate blank = next;
            blank.add({.kind = Node::Kind::Literal, .ends_line = true});
            blank.cost += kCostOfLine;
            push(blank);
        }
        if (described == nullptr && !described_.lines.empty()) next.depart();
        next.next += described != nullptr;
        const std::optional<Expr> stated = line.rows ? described_count(next, *line.rows) : std::nullopt;
        if (stated) {
            Candidate rows = next;
            if (next.block != kRoot && stated == next.shape[next.block].count) rows.cost += kCostOfTestCountInside;
            add_rows(rows, line, stated);
            next.depart();
        }
        add_items(next, line, Expr{1}, false);
        if (!line.readings.empty() && !line.is_text) next.cost += kCostOfLine;
        for (const auto& [count, cost] : likely_counts(next, rests_[0].scope, false)) {
            Candidate rows = next;
            rows.cost += cost;
            add_rows(rows, line, count);
        }
        if (next.block != kRoot || described != nullptr) return;
        next.cost += cost_of_no_count();
        if (next.shape.nodes.size() <= 2) add_rows(next, line, std::nullopt);
    }

    void add_rows(Candidate next, const Line& line, const std::optional<Expr>& count) {
        next.open(count, {.sentence = line.sentence});
        if (line.span > 1) next.block_end = next.next + line.span - 1;
        add_items(next, line, count.value_or(Expr{1}), line.span == 1);
    }

    // Tries what may stand on a line, or on each of `count` rows.
    void add_items(const Candidate& before, const Line& line, const Expr& count, bool in_rows) {
        const auto finish = [&](Candidate next, double cost) {
            next.shape.nodes.back().ends_line = true;
            next.cost += cost;
            in_rows ? close(std::move(next)) : push(std::move(next));
        };
        for (std::size_t at = 0; at < line.readings.size(); ++at) {
            if (Candidate next = before; add_described(next, line, line.readings[at]))
                finish(next, kCostOfItem * static_cast<double>(at));
        }
        std::vector<TokenSpan> lines;
        Scope scope;
        for (const Remainder& rest : rests_) {
            const std::int64_t rows =
                std::min<std::int64_t>(count.value(rest.scope), in_rows ? kMostLinesSeen : !rest.lines.empty());
            if (rows < 0 || rows > std::ssize(rest.lines)) return;
            if (lines.empty()) scope = rest.scope;
            lines.insert(lines.end(), rest.lines.begin(), rest.lines.begin() + rows);
        }
        if (lines.empty() || lines[0].empty()) return;
        const bool is_even =
            std::ranges::all_of(lines, [&](TokenSpan tokens) { return tokens.size() == lines[0].size(); });
        if (Candidate next = before; in_rows && add_queries(next, line, lines, is_even))
            finish(next, line.readings.empty() ? kCostOfLine : kCostOfLine + kCostOfQueries);
        Candidate next = before;
        next.cost += kCostOfLine + (line.readings.empty() ? kCostOfItem : kCostOfLine);
        // A lone name may be that of an array whose count the statement does not give.
        const bool has_one_name = !line.readings.empty() && line.readings[0].size() == 1;
        if (!line.readings.empty() && !has_one_name && !line.is_text) next.depart();
        const Variable variable{has_one_name ? line.readings[0][0].key : "", "", line.first, line.sentence,
                                line.is_text};
        const auto width = std::ssize(lines[0]);
        const auto finish_with_array = [&](const std::optional<Expr>& length, double cost) {
            Candidate array = next;
            array.set_count(array.add({Node::Kind::Word}, variable), length);
            finish(array, cost);
        };
        if (is_even && lines[0].size() > kWidest) finish_with_array(Expr{width}, kCostOfOtherCount);
        if (before.shape.nodes.size() == 1 && !line.is_list) finish_with_array(std::nullopt, kCostOfNoCount);
        if (Candidate text = next; !looks_numeric(lines[0][0])) {
            text.add({.kind = Node::Kind::Word, .to_line_end = true}, variable);
            finish(text, kCostOfNoCount);
        }
        scope[kRoot] = 1;
        scope.resize(next.shape.nodes.size());
        for (std::int64_t singles = 0; singles <= std::min<std::int64_t>(width, kWidest); ++singles) {
            for (const auto& [length, cost] : likely_counts(next, scope, in_rows)) {
                // Lines of one width seldom hold an array unless it fills them and has a plain count.
                const bool is_unlikely =
                    is_even && (singles > 0 || (in_rows && (length.constant != 0 || count.constant != 0)));
                if (singles < 4 && length.value(scope) == width - singles)
                    finish_with_array(length, cost + kCostOfItem + (is_unlikely ? kCostOfOtherCount : 0));
            }
            if (singles == width && is_even && !line.is_list) finish(next, 0);
            if (singles == width) return;
            if (singles == 1 && has_one_name) next.depart();
            next.add({Node::Kind::Word}, {width == 1 ? variable.key : "", "", line.first, line.sentence, line.is_text});
            next.cost += kCostOfItem;
            scope.push_back(read_decimal(lines[0][singles], 0).value_or(-1));
        }
    }

    static bool add_described(Candidate& next, const Line& line, const Items& items) {
        for (const Item& item : items) {
            const std::optional<Expr> count = item.count ? described_count(next, *item.count) : std::nullopt;
            if (item.count && !count) return false;
            const NodeId id = next.add(
                item.is_literal ? Node{Node::Kind::Literal, item.key} : Node{Node::Kind::Word},
                {item.is_literal ? "" : item.key, "", count ? item.first : line.first, line.sentence, line.is_text});
            if (count) next.set_count(id, count);
        }
        next.shape.nodes.back().ends_line = true;
        return true;
    }

    // Gives the rows one form for each first token: the statement's, or else as many items as the samples show.
    bool add_queries(Candidate& next, const Line& line, const std::vector<TokenSpan>& lines, bool is_even) const {
        std::map<std::string, Items> forms;
        for (const TokenSpan tokens : lines) {
            if (tokens.empty() || tokens.size() > kWidest || (tokens[0].size() > 1 && looks_numeric(tokens[0])))
                return false;
            forms.try_emplace(std::string(tokens[0]), tokens.size());
        }
        bool is_described = false;
        for (const Items& form : described_.queries) {
            // Much else looks like a form. One that the samples lack is believed only if it is a digit with variables.
            is_described |= forms.contains(form[0].key) && form.size() > 1;
            if (forms.contains(form[0].key) || (form.size() > 1 && parse_integer(form[0].key)))
                forms[form[0].key] = form;
        }
        const bool are_many = lines.size() >= kRowsToTellQueries && forms.size() <= 4 && lines[0].size() > 1;
        if (forms.size() < 2 || forms.size() > kMostForms || !(is_described || are_many || !is_even)) return false;
        if (!is_described && !are_many) next.cost += kCostOfQueries * static_cast<double>(forms.size());
        next.shape.nodes[next.block].forms.clear();
        for (auto& [key, items] : forms) {
            items[0] = {.key = key, .is_literal = true};
            next.shape.nodes[next.block].forms.emplace_back();
            if (!add_described(next, line, items)) return false;
        }
        return true;
    }

    const InputLines& described_;
    const Tokens& samples_;
    const Evidence& evidence_;
    Tokens terminator_;
    int made_ = 0;
    std::multimap<double, Candidate> queue_;
    std::vector<Remainder> rests_;  // of the candidate that is being extended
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

// For speed, the search sees the short inputs and at most one long one. If another input refutes its result, that
// input joins the samples and the search runs again.
std::optional<Layout> find_layout(const InputLines& described, const Evidence& evidence, std::vector<Draft>& drafts) {
    constexpr std::size_t kMostSamples = 12;
    constexpr std::size_t kLongSample = 2000;
    const std::vector<std::string>& inputs = evidence.inputs;
    const std::size_t usable = std::min<std::size_t>(
        inputs.size(),
        1 + std::ranges::count_if(inputs, [](const std::string& input) { return input.size() < kLongSample; }));
    Tokens samples;
    for (std::size_t turn = 1, turns = std::min(kMostSamples, usable); turn <= turns; ++turn)
        samples.push_back(inputs[turn * usable / turns - 1]);
    for (int round = 0; round < 4 && !samples.empty(); ++round) {
        std::optional<Layout> layout = LayoutSearch(described, samples, evidence).run();
        if (!layout) break;
        decide_kinds(*layout, samples);
        auto refuted = read_drafts(layout->shape, evidence, drafts);
        if (!refuted) return layout;
        samples.push_back(inputs[refuted->first]);
    }
    return std::nullopt;
}

std::optional<Shape> learn_layout(const Evidence& evidence, std::vector<Draft>& drafts) {
    std::optional<Layout> layout = find_layout({}, evidence, drafts);
    if (!layout) return std::nullopt;
    use_seen_lengths(*layout);
    return std::move(layout->shape);
}

}  // namespace judge::explain
