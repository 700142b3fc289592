#include "features/explain/shape/survey.hpp"

#include <algorithm>

namespace judge::explain {
namespace {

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

}  // namespace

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

}  // namespace judge::explain
