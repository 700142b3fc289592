// Learns the ranges and the properties of a layout's items.
//
// One pass over the cases records the extremes of each item, and of its difference from each earlier number. Bounds
// are chosen from those, and a second pass tests the traits. Whatever holds in all the cases is kept, because a shape
// that is too strict still gives valid inputs, while one that is too loose can accuse a correct program. Only the
// least sizes are lowered, since the cases are seldom as small as the problem allows.
//
// A few samples are treated differently, since nearly everything that holds in them is an accident; see guess().
//
// Each threshold asks for enough samples, or large enough values, that a relation is unlikely
// to hold by chance. Lowering one keeps more accidents, which hide bugs; raising one loses true rules.

#include <algorithm>
#include <array>

#include "features/explain/shape/learn.hpp"

namespace judge::explain {
namespace {

// How an item compares with an earlier number.
struct Relation {
    NodeId name = kNoNode;
    std::int64_t least = INT64_MAX;  // of the item minus that
    std::int64_t most = -INT64_MAX;
    bool equal = false;
};

// What the cases show of one node.
struct Survey {
    std::int64_t least = INT64_MAX;
    std::int64_t most = -INT64_MAX;
    std::size_t samples = 0;
    std::size_t unround = 0;  // of those; setters like multiples of ten, which says nothing of what is allowed
    std::array<bool, 256> letters{};
    std::vector<Relation> relations;
};

struct Surveyor : DraftWalk {
    Surveyor(const Shape& shape, const Draft& draft, std::vector<Survey>& surveys)
        : DraftWalk(shape, draft), surveys(surveys) {}
    std::vector<Survey>& surveys;

    void value(NodeId id, std::size_t place) override {
        if (shape[id].kind == Node::Kind::Literal) return;
        Survey& survey = surveys[id];
        const std::int64_t amount = draft[id].amount(place);
        survey.least = std::min(survey.least, amount);
        survey.most = std::max(survey.most, amount);
        survey.unround += amount % 10 != 0;
        ++survey.samples;
        for (Relation& relation : survey.relations) {
            const std::int64_t gap = capped_sum(amount, -scope[relation.name]);
            relation.least = std::min(relation.least, gap);
            relation.most = std::max(relation.most, gap);
            relation.equal |= gap == 0;
        }
        if (!shape[id].is_word()) return;
        for (const unsigned char letter : draft[id].words[place]) survey.letters[letter] = true;
    }
};

// A Survey for each node, from one pass over the drafts.
std::vector<Survey> survey_drafts(const Shape& shape, const std::vector<Draft>& drafts, const Evidence& evidence) {
    std::vector<Survey> surveys(shape.nodes.size());
    for (NodeId id = 1; id < surveys.size(); ++id) {
        const Node& node = shape[id];
        std::vector<NodeId> names = shape.visible_from(id);
        std::ranges::reverse(names);
        for (const NodeId name : names) {
            if (shape[name].decimals == node.decimals) surveys[id].relations.push_back({name});
        }
        if (node.is_number() && node.decimals == 0 && shape.has_index(id)) surveys[id].relations.push_back({kRoot});
    }
    for (const Draft& draft : drafts) Surveyor(shape, draft, surveys).run({evidence.pace});
    return surveys;
}

// What the cases so far have left of each node's traits.
struct TraitSurvey {
    std::vector<unsigned> traits;
    std::vector<bool> long_enough;  // for an order to mean something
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

class RangeChooser {
public:
    RangeChooser(Shape& shape, const std::vector<Survey>& surveys, const Evidence& evidence)
        : shape_(shape), surveys_(surveys), evidence_(evidence) {}

    void choose(NodeId id) {
        Node& node = shape_.nodes[id];
        const Survey& survey = surveys_[id];
        for (std::size_t code = node.letters.empty() ? 0 : 256; code < survey.letters.size(); ++code)
            node.letters.append(survey.letters[code], static_cast<char>(code));
        if (node.is_word() && node.letters.empty()) node.letters = "a";
        if (node.is_word()) node.to_line_end = node.letters.find_first_of(" \t") != std::string::npos;
        if (!node.high.empty()) return;
        if (evidence_.is_scant()) return guess(id);
        if (survey.samples == 0) {
            node.low = {{1}};
            node.high = {{node.is_size || node.is_word() ? 1000 : 1'000'000'000}};
            return;
        }
        bool needs_most = true;
        for (const Relation& relation : survey.relations) {
            if (add_bounds(node, survey, relation))
                needs_most &= relation.name != kRoot && survey.most < surveys_[relation.name].most / 2;
        }
        const std::int64_t least = lowest(id);
        if (node.low.empty() || (node.is_size && least > 1)) node.low.insert(node.low.begin(), {least});
        if (needs_most || node.high.empty()) node.high.push_back({survey.most});
    }

private:
    // The range of an item that only a few samples show. It goes from 1 to 100, which nearly every problem allows, or
    // to the next power of ten. Only the conventional rules are kept: flags, the ends of edges and ranges, and
    // permutations.
    void guess(NodeId id) {
        Node& node = shape_.nodes[id];
        const Survey& survey = surveys_[id];
        const std::int64_t one = power_of_ten(node.decimals);
        const bool is_plain =
            node.is_number() && !node.counts && node.decimals == 0 && survey.least >= 0 && survey.samples > 0;
        const bool in_pair = shape_[node.parent].from != kNoNode || shape_[node.parent].forms.size() > 1;
        const bool is_flag = is_plain && survey.most <= 2 && survey.samples > 3;
        for (const Relation& relation : survey.relations) {
            const bool counts_tests = shape_.tests != kNoNode && relation.name == shape_.size_of(shape_.tests);
            if (!is_plain || is_flag || (counts_tests && shape_[shape_.tests].count != shape_[node.parent].count) ||
                relation.name == kRoot || !node.high.empty())
                continue;
            const Node& other = shape_[relation.name];
            const bool is_size = in_pair ? other.parent != node.parent
                                         : node.count == Expr::of(relation.name) && survey.samples > 3 &&
                                               survey.least <= 1 && relation.most == survey.least - 1;
            if (is_size && relation.most <= 0)
                node.high = {Expr::of(relation.name, survey.least == 0 && relation.most < 0 ? -1 : 0)};
        }
        std::int64_t most = is_flag ? survey.most : 100 * one;
        while (most < std::max(survey.most, -survey.least)) most = capped_sum(most, std::min(most, INT64_MAX / 9) * 9);
        if (node.low.empty()) node.low = {{survey.least < 0 ? -most : std::min(survey.least, one)}};
        if (node.high.empty()) node.high = {{most}};
        for (const Relation& relation : survey.relations) {
            const Node& other = shape_[relation.name];
            if (in_pair && other.parent == node.parent && other.high == node.high && node.high[0].name() != kNoNode &&
                relation.least >= 0 && survey.samples > 2 &&
                shape_[node.parent].count != Expr::of(node.high[0].name(), -1))
                node.low = {Expr::of(relation.name)};
        }
    }

    bool counts_rows(NodeId id) const {
        return std::ranges::any_of(
            shape_.nodes, [&](const Node& node) { return node.is_block() && node.count && node.count->name() == id; });
    }

    // Adds the bounds that a relation supports: x against its index i, or against an earlier number.
    // Returns whether it gave an upper bound that can replace a constant one.
    bool add_bounds(Node& node, const Survey& survey, const Relation& relation) const {
        const auto [name, least, most, equal] = relation;
        if (survey.least == survey.most && (!node.is_size || survey.samples == 1) && survey.most < 3) return false;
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
            node.conditions.push_back({Op::Differs, {Formula::of(&node - shape_.nodes.data()), Formula::of(name)}});
        // A count bounds a flag or a short word only by chance.
        if (most > 0 || (survey.most <= other.least && most < -1) || (survey.most <= 2 && other.most > 4)) return false;
        node.high.push_back(Expr::of(name, std::max<std::int64_t>(most, -1)));
        return true;
    }

    // The constant lower bound. A size stays at 3 or more, as a
    // polygon's must; that misses bugs at n = 1, but never shows an input that is too small.
    std::int64_t lowest(NodeId id) const {
        const Node& node = shape_[id];
        const Survey& survey = surveys_[id];
        const bool is_constant = survey.least == survey.most && survey.samples > 2 && survey.least < 100;
        if (node.is_word()) return is_constant || survey.least <= 3 ? survey.least : 1;
        if (!node.is_size) return survey.least;
        return std::min<std::int64_t>(survey.least, id == shape_.test_count() || evidence_.has_validator ? 1 : 3);
    }

    Shape& shape_;
    const std::vector<Survey>& surveys_;
    const Evidence& evidence_;
};

bool is_learnt(const Node& node) {
    return (node.is_number() || node.is_word()) && !node.stated;
}

void learn_traits(Shape& shape, const std::vector<Draft>& drafts, const std::vector<Survey>& surveys,
                  const Evidence& evidence) {
    const std::size_t count = shape.nodes.size();
    TraitSurvey found{std::vector<unsigned>(count), std::vector<bool>(count), std::vector<std::string>(count)};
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
    for (const Draft& draft : drafts) {
        evidence.pace();
        TraitSurveyor(shape, draft, found).run({evidence.pace});
    }
    for (NodeId id = 1; id < count; ++id) {
        Node& node = shape.nodes[id];
        unsigned traits = found.traits[id];
        const auto implies = [&](unsigned stronger, unsigned weaker) {
            traits &= (traits & stronger) != 0 ? ~weaker : ~0U;
        };
        if (evidence.is_scant())
            traits &= trait::kTree | trait::kReal | (node.list && node.index != kNoNode ? trait::kDistinct : 0);
        if (!found.long_enough[id] && !(evidence.is_scant() && node.is_block()))
            traits &= trait::kEven | trait::kOdd | trait::kPrime | trait::kNumeral | trait::kReal;
        implies(trait::kTree, trait::kSimple | trait::kConnected | trait::kAcyclic | trait::kDistinct);
        implies(trait::kSimple, trait::kDistinct);
        implies(trait::kRooted, trait::kConnected | trait::kRoute);
        implies(trait::kPrime, trait::kOdd);
        // Words of digits alone are numbers however they are edited.
        if (node.letters.find_first_not_of("0123456789") == std::string::npos) traits &= ~trait::kReal;
        implies(trait::kNumeral, trait::kReal);
        if (node.is_block() && (traits & (trait::kTree | trait::kSimple)) != 0) shape.nodes[node.to].conditions.clear();
        node.traits |= traits;
        if (found.once[id].size() < node.letters.size() && !node.stated && !evidence.is_scant())
            node.once = found.once[id];
    }
}

}  // namespace

bool Evidence::are_samples() const {
    // Statements seldom have more than five samples, and together those fit on a screen.
    std::size_t bytes = 0;
    for (const std::string& input : inputs) bytes += input.size();
    return !inputs.empty() && inputs.size() <= 5 && bytes <= 800;
}

void learn_ranges(Shape& shape, const std::vector<Draft>& drafts, const Evidence& evidence) {
    const std::vector<Survey> surveys = survey_drafts(shape, drafts, evidence);
    for (NodeId id = 1; id < surveys.size(); ++id) {
        if (is_learnt(shape[id])) RangeChooser(shape, surveys, evidence).choose(id);
    }
    shape.link();
    learn_traits(shape, drafts, surveys, evidence);
}

}  // namespace judge::explain
