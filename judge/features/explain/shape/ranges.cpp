// Learns the ranges and the properties of a layout's items.
//
// One pass over the cases records the extremes of each item, and of its difference from each earlier number. Bounds
// are chosen from those, and a second pass tests the traits. Whatever holds in all the cases is kept, because a shape
// that is too strict still gives valid inputs, while one that is too loose can accuse a correct program. Only constant
// bounds are widened, since the cases are seldom as small as the problem allows.
//
// The thresholds were fitted by hand. Each asks for enough samples, or large enough values, that a relation is unlikely
// to hold by chance. Lowering one keeps more accidents, which hide bugs; raising one loses true rules.

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <mutex>

#include "features/explain/shape/learn.hpp"
#include "platform/support/parallel.hpp"

namespace judge::explain {
namespace {

// How an item compares with an earlier number, or with the difference of two.
struct Relation {
    NodeId name = kNoNode;
    NodeId minus = kNoNode;
    std::int64_t least = INT64_MAX;  // of the item minus that
    std::int64_t most = -INT64_MAX;
    bool equal = false;

    // A refuted relation can give no bound, so it is no longer updated.
    bool is_refuted() const { return most > 2 && (minus != kNoNode || (least < -2 && equal)); }
};

// What the cases show of one node.
struct Survey {
    std::int64_t least = INT64_MAX;
    std::int64_t most = -INT64_MAX;
    std::size_t samples = 0;
    std::size_t unround = 0;  // of those; setters like multiples of ten, which says nothing of what is allowed
    std::array<bool, 256> letters{};
    std::vector<Relation> relations;

    void add(const Survey& other) {
        least = std::min(least, other.least);
        most = std::max(most, other.most);
        samples += other.samples;
        unround += other.unround;
        for (std::size_t code = 0; code < letters.size(); ++code) letters[code] |= other.letters[code];
        for (std::size_t at = 0; at < relations.size(); ++at) {
            relations[at].least = std::min(relations[at].least, other.relations[at].least);
            relations[at].most = std::max(relations[at].most, other.relations[at].most);
            relations[at].equal |= other.relations[at].equal;
        }
    }
};

void list_relations(const Shape& shape, const Form& form, std::vector<NodeId> visible, std::vector<Survey>& surveys) {
    for (const NodeId id : form) {
        const Node& node = shape[id];
        for (const Form& inner : node.forms) list_relations(shape, inner, visible, surveys);
        if (!node.is_number() && !node.is_word()) continue;
        std::vector<NodeId> names = visible;
        std::erase_if(names, [&](NodeId name) { return shape[name].decimals != node.decimals; });
        const bool in_rows = node.parent != kRoot && shape.has_one_line_rows(node.parent);
        if (node.is_number() && node.decimals == 0 && (node.list || in_rows)) names.push_back(kRoot);
        for (const NodeId name : names) {
            surveys[id].relations.push_back({name});
            for (const NodeId minus : names) {
                const bool near = minus == kRoot || (shape[minus].parent == node.parent && !node.list);
                if (near && name != minus && name != kRoot && node.is_number() && node.decimals == 0 &&
                    names.size() < 8)
                    surveys[id].relations.push_back({name, minus});
            }
        }
        if (!node.list) visible.push_back(id);
    }
}

struct Surveyor : DraftWalk {
    Surveyor(const Shape& shape, const Draft& draft, std::vector<Survey> blank)
        : DraftWalk(shape, draft), surveys(std::move(blank)), open(surveys.size()) {
        for (NodeId id = 0; id < surveys.size(); ++id) {
            for (Relation& relation : surveys[id].relations) open[id].push_back(&relation);
        }
    }
    std::vector<Survey> surveys;
    std::vector<std::vector<Relation*>> open;

    void value(NodeId id, std::size_t place) override {
        if (shape[id].kind == Node::Kind::Literal) return;
        Survey& survey = surveys[id];
        const std::int64_t amount = draft[id].amount(place);
        survey.least = std::min(survey.least, amount);
        survey.most = std::max(survey.most, amount);
        survey.unround += amount % 10 != 0;
        if (++survey.samples % 64 == 0)
            std::erase_if(open[id], [](const Relation* relation) { return relation->is_refuted(); });
        for (Relation* relation : open[id]) {
            std::int64_t gap = capped_sum(amount, -scope[relation->name]);
            if (relation->minus != kNoNode) gap = capped_sum(gap, scope[relation->minus]);
            relation->least = std::min(relation->least, gap);
            relation->most = std::max(relation->most, gap);
            relation->equal |= gap == 0;
        }
        if (!shape[id].is_word()) return;
        for (const unsigned char letter : draft[id].words[place]) survey.letters[letter] = true;
    }
};

// What is left of each node's traits, shared by all threads so that one case spares the others a test.
struct TraitSurvey {
    std::vector<std::atomic<unsigned>> traits;
    std::vector<std::atomic<bool>> long_enough;  // for an order to mean something
    std::mutex mutex;
    std::vector<std::string> once;
};

struct TraitSurveyor : DraftWalk {
    TraitSurveyor(const Shape& shape, const Draft& draft, TraitSurvey& survey)
        : DraftWalk(shape, draft), survey(survey) {}
    TraitSurvey& survey;

    // Testing for primes is slow, so it is done for one value at a time, between the calls to Evidence::pace.
    void value(NodeId id, std::size_t place) override {
        if ((survey.traits[id] & trait::kPrime) != 0 && traits_of(draft[id].numbers[place], trait::kPrime) == 0)
            survey.traits[id] &= ~trait::kPrime;
    }
    void series(NodeId id, std::size_t from, std::size_t to) override {
        if (const unsigned wanted = survey.traits[id] & ~trait::kPrime)
            survey.traits[id] &= trait::kPrime | traits_of(draft[id], from, to, wanted);
        if (to - from > 3) survey.long_enough[id] = true;
        if (!shape[id].is_word()) return;
        const std::lock_guard lock(survey.mutex);
        survey.once[id] = once_in(draft[id], from, to, survey.once[id]);
    }
    void rows(NodeId block, const Places& from, const Places& to) override {
        const unsigned wanted = survey.traits[block];
        if (wanted == 0) return;
        const NodeId first = shape[block].from;
        survey.traits[block] &=
            traits_of(edges_of(shape, block, draft, from[first], to[first] - from[first], scope), wanted);
        if (to[first] - from[first] > 2) survey.long_enough[block] = true;
    }
};

// The next number such as 2e5, if it is very near and so few samples could well have missed it. A bound such as
// 998244352 or 99999 stays.
std::int64_t rounded_up(std::int64_t number, double slack) {
    if (number < 1000 || number > INT64_MAX / 4) return number;
    const std::int64_t unit = power_of_ten(static_cast<int>(std::to_string(number).size()) - 1);
    const std::int64_t gap = (unit - number % unit) % unit;
    return gap > 1 && gap <= number / 1000 && static_cast<double>(gap) <= slack ? number + gap : number;
}

class RangeChooser {
public:
    RangeChooser(Shape& shape, const std::vector<Survey>& surveys, const Evidence& evidence, bool answers_by_row)
        : shape_(shape), surveys_(surveys), evidence_(evidence), answers_by_row_(answers_by_row) {}

    void choose(NodeId id) {
        Node& node = shape_.nodes[id];
        const Survey& survey = surveys_[id];
        for (std::size_t code = 0; code < survey.letters.size(); ++code)
            node.letters.append(survey.letters[code], static_cast<char>(code));
        if (node.is_word() && node.letters.empty()) node.letters = "a";
        if (node.is_word()) node.to_line_end = node.letters.find_first_of(" \t") != std::string::npos;
        if (!node.high.empty()) return;
        if (survey.samples == 0) {
            node.low = {{1}};
            node.high = {{node.is_size || node.is_word() ? 1000 : 1'000'000'000}};
            return;
        }
        bool needs_most = true;
        for (const Relation& relation : survey.relations) {
            if (relation.minus == kNoNode && relation.least == relation.most && std::abs(relation.most) <= 2 &&
                survey.least < survey.most && survey.samples > 2) {
                node.high = node.low = {Expr::of(relation.name, relation.most)};
                return;
            }
        }
        for (const Relation& relation : survey.relations) {
            if (add_bounds(node, survey, relation))
                needs_most &= relation.name != kRoot && survey.most < surveys_[relation.name].most / 2;
        }
        drop_implied(node);
        // The true bound may lie about eight average gaps between the samples beyond the extreme that was seen.
        const double slack = 8 * (static_cast<double>(survey.most) - static_cast<double>(survey.least)) /
                             static_cast<double>(survey.samples);
        const std::int64_t least = lowest(id, slack);
        if (node.low.empty() || (node.is_size && least > 1)) node.low.insert(node.low.begin(), {least});
        if (needs_most || node.high.empty()) node.high.push_back({rounded_up(survey.most, slack)});
    }

private:
    bool counts_rows(NodeId id) const {
        return std::ranges::any_of(
            shape_.nodes, [&](const Node& node) { return node.is_block() && node.count && node.count->name() == id; });
    }

    // Adds the bounds that a relation supports: x <= n-k or n-i, x against its index i, or x against an earlier number.
    // Returns whether it gave an upper bound that can replace a constant one.
    bool add_bounds(Node& node, const Survey& survey, const Relation& relation) const {
        const auto [name, minus, least, most, equal] = relation;
        if (survey.least == survey.most && (!node.is_size || survey.samples == 1) && survey.most < 3) return false;
        if (minus != kNoNode) {
            const bool tight = most >= -1 && most <= 1 && survey.most > 3 && survey.samples >= 50;
            const bool shifts = minus == kRoot || surveys_[minus].most > 3;
            if (tight && shifts) node.high.push_back({most, {{1, {name}}, {-1, {minus}}}});
            return false;
        }
        if (name == kRoot) {
            if (survey.most > 4 && least >= -1 && least <= 2) node.low.push_back(Expr::of(name, least));
            if (survey.most <= 4 || most < -2 || most > 1) return false;
            node.high.push_back(Expr::of(name, most));
            return true;
        }
        const Survey& other = surveys_[name];
        const bool neighbour =
            shape_[name].parent == node.parent && !node.list && node.is_number() && shape_[name].is_number();
        if (neighbour && least >= 0 && survey.least < other.most &&
            !(shape_[name].counts && counts_rows(&node - shape_.nodes.data())))
            node.low.push_back(Expr::of(name, std::min<std::int64_t>(least, 1)));
        if (neighbour && !equal && least < 0 && most > 0 && !node.counts && !shape_[name].counts &&
            survey.samples > 5 && survey.most / 2 < other.most && other.most / 2 < survey.most)
            node.differs.push_back(name);
        // A count bounds a flag or a short word only by chance.
        if (most > 0 || (survey.most <= other.least && most < -1) || (survey.most <= 2 && other.most > 4)) return false;
        node.high.push_back(Expr::of(name, std::max<std::int64_t>(most, -1)));
        return true;
    }

    // Of two upper bounds, one is needless if the other is known to be lower.
    void drop_implied(Node& node) const {
        const auto implies = [&](const Expr& tighter, const Expr& looser) {
            if (tighter.name() == kNoNode || looser.name() == kNoNode || tighter == looser) return false;
            const auto at_most = [&](const Expr& bound) {
                return bound.name() == looser.name() && bound.constant + tighter.constant <= looser.constant;
            };
            const auto at_least = [&](const Expr& bound) {
                return bound.name() == tighter.name() && tighter.constant - bound.constant <= looser.constant;
            };
            const Node& list = node.list ? node : shape_[node.parent];
            if (tighter.name() == kRoot) return list.count && at_most(*list.count);
            return std::ranges::any_of(shape_[tighter.name()].high, at_most) ||
                   std::ranges::any_of(shape_[looser.name()].low, at_least);
        };
        // The number of queries is often as large as the size that they refer to, and so seems to bound them too.
        const auto is_outer = [&](const Expr& bound) {
            return bound.name() != kNoNode && bound.name() != kRoot && shape_[bound.name()].parent != node.parent;
        };
        const std::optional<Expr>& rows = shape_[node.parent].count;
        if (rows && rows->constant == 0 && std::ranges::count_if(node.high, is_outer) > 1)
            std::erase_if(node.high,
                          [&](const Expr& bound) { return is_outer(bound) && bound.name() == rows->name(); });
        for (std::size_t at = node.high.size(); at-- > 0;) {
            if (std::ranges::any_of(node.high, [&](const Expr& other) { return implies(other, node.high[at]); }))
                node.high.erase(node.high.begin() + static_cast<std::ptrdiff_t>(at));
        }
    }

    // The constant lower bound. A least value of up to 3 is taken as intended. A main size stays at 3 or more, as a
    // polygon's must; that misses bugs at n = 1, but never shows an input that is too small.
    std::int64_t lowest(NodeId id, double slack) const {
        const Node& node = shape_[id];
        const Survey& survey = surveys_[id];
        if (survey.least < 0) return -rounded_up(-survey.least, slack);
        if (node.decimals > 0) return survey.least;
        const bool constant = survey.least == survey.most && survey.samples > 2;
        if (node.is_word())
            return constant && survey.least < 100 ? survey.least
                                                  : std::min<std::int64_t>(survey.least, survey.least > 3 ? 1 : 3);
        const bool of_tests = shape_.tests != kNoNode && shape_.size_of(shape_.tests) == id &&
                              (answers_by_row_ || !shape_.has_one_line_rows(shape_.tests));
        const auto is_earlier_size = [&](const Relation& relation) {
            return relation.name != kRoot && shape_[relation.name].parent == node.parent &&
                   (shape_[relation.name].is_size || shape_[relation.name].is_word());
        };
        const bool of_queries = counts_rows(id) && std::ranges::any_of(survey.relations, is_earlier_size);
        if (node.is_size)
            return std::min<std::int64_t>(survey.least, of_tests || of_queries || evidence_.has_validator ? 1 : 3);
        if (survey.least <= 3 || constant || static_cast<double>(survey.least) > slack) return survey.least;
        return survey.samples >= 50 || !node.high.empty() ? 1 : 2;
    }

    Shape& shape_;
    const std::vector<Survey>& surveys_;
    const Evidence& evidence_;
    bool answers_by_row_;
};

bool is_learnt(const Node& node) {
    return (node.is_number() || node.is_word()) && !node.stated;
}

void learn_traits(Shape& shape, const std::vector<Draft>& drafts, const std::vector<Survey>& surveys,
                  const Evidence& evidence) {
    const std::size_t count = shape.nodes.size();
    TraitSurvey found{std::vector<std::atomic<unsigned>>(count),
                      std::vector<std::atomic<bool>>(count),
                      {},
                      std::vector<std::string>(count)};
    for (NodeId id = 1; id < count; ++id) {
        const Node& node = shape[id];
        const Survey& survey = surveys[id];
        const bool in_order = node.low == node.high && node.is_number();
        if (is_learnt(node) && survey.least < survey.most + node.is_word() && !in_order) {
            found.traits[id] = node.is_word() ? trait::kOfWords : trait::kOfNumbers;
            if (node.decimals > 0 || survey.unround < 8)
                found.traits[id] &= ~(trait::kEven | trait::kOdd | trait::kPrime);
            if (node.is_size) found.traits[id] &= trait::kEven | trait::kOdd | trait::kPrime;
            if (survey.samples > 2 && node.letters.size() > 1) found.once[id] = node.letters;
        }
        if (node.from != kNoNode && node.traits == 0 && is_learnt(shape[node.from]) && is_learnt(shape[node.to]))
            found.traits[id] = trait::kDistinct | (shape.vertices_of(id) == kNoNode ? 0 : trait::kOfGraphs);
    }
    parallel_for(drafts.size(), available_cores(), [&](std::size_t at, int) {
        evidence.pace();
        TraitSurveyor(shape, drafts[at], found).run({evidence.pace});
    });
    for (NodeId id = 1; id < count; ++id) {
        Node& node = shape.nodes[id];
        unsigned traits = found.traits[id];
        const auto implies = [&](unsigned stronger, unsigned weaker) {
            traits &= (traits & stronger) != 0 ? ~weaker : ~0U;
        };
        if (!found.long_enough[id])
            traits &= trait::kEven | trait::kOdd | trait::kPrime | trait::kNumeral | trait::kReal;
        implies(trait::kTree, trait::kSimple | trait::kConnected | trait::kAcyclic | trait::kDistinct);
        implies(trait::kSimple, trait::kDistinct);
        implies(trait::kRooted, trait::kConnected | trait::kRoute);
        implies(trait::kPrime, trait::kOdd);
        // Words of digits alone are numbers however they are edited.
        if (node.letters.find_first_not_of("0123456789") == std::string::npos) traits &= ~trait::kReal;
        implies(trait::kNumeral, trait::kReal);
        if (node.is_block() && (traits & (trait::kTree | trait::kSimple)) != 0)
            std::erase(shape.nodes[node.to].differs, node.from);
        node.traits |= traits;
        if (found.once[id].size() < node.letters.size() && !node.stated) node.once = found.once[id];
    }
}

}  // namespace

void learn_ranges(Shape& shape, const std::vector<Draft>& drafts, const Evidence& evidence) {
    std::vector<Survey> blank(shape.nodes.size());
    list_relations(shape, shape[kRoot].forms[0], {}, blank);
    std::vector<Survey> surveys = blank;
    std::mutex mutex;
    parallel_for(drafts.size(), available_cores(), [&](std::size_t at, int) {
        Surveyor surveyor(shape, drafts[at], blank);
        evidence.pace();
        surveyor.run({evidence.pace});
        const std::lock_guard lock(mutex);
        for (NodeId id = 0; id < surveys.size(); ++id) surveys[id].add(surveyor.surveys[id]);
    });
    // Rows that each have a line of the answer are separate tests, of which one is enough.
    bool answers_by_row = shape.tests != kNoNode && !evidence.answer_lines.empty();
    for (std::size_t at = 0; answers_by_row && at < std::min(evidence.answer_lines.size(), drafts.size()); ++at)
        answers_by_row = evidence.answer_lines[at] >= drafts[at][shape.tests].lengths[0];

    // Which numbers are sizes is known only once they bound others, so the choice is made twice.
    const Shape layout = shape;
    for (int round = 0; round < 2; ++round) {
        for (NodeId id = 1; id < surveys.size(); ++id) {
            if (!is_learnt(shape[id])) continue;
            const bool is_size = shape[id].is_size;
            shape.nodes[id] = layout[id];
            shape.nodes[id].is_size = is_size;
            RangeChooser(shape, surveys, evidence, answers_by_row).choose(id);
        }
        shape.link();
    }
    learn_traits(shape, drafts, surveys, evidence);
}

}  // namespace judge::explain
