#include "features/explain/shape/survey.hpp"

#include <mutex>

#include "platform/support/parallel.hpp"

namespace judge::explain {
namespace {

struct Surveyor : DraftWalk {
    Surveyor(const Shape& shape, const Draft& draft, std::vector<Survey> blank)
        : DraftWalk(shape, draft), surveys(std::move(blank)) {}
    std::vector<Survey> surveys;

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
    std::vector<Survey> blank(shape.nodes.size());
    for (NodeId id = 1; id < blank.size(); ++id) {
        const Node& node = shape[id];
        const std::vector<NodeId> names = shape.visible_from(id);
        for (auto name = names.rbegin(); name != names.rend(); ++name) {
            if (shape[*name].decimals == node.decimals) blank[id].relations.push_back({*name});
        }
        if (node.is_number() && node.decimals == 0 && shape.has_index(id)) blank[id].relations.push_back({kRoot});
    }
    std::vector<Survey> surveys = blank;
    std::mutex mutex;
    parallel_for(drafts.size(), available_cores(), [&](std::size_t at, int) {
        Surveyor surveyor(shape, drafts[at], blank);
        evidence.pace();
        surveyor.run({evidence.pace});
        const std::lock_guard lock(mutex);
        for (NodeId id = 0; id < surveys.size(); ++id) surveys[id].add(surveyor.surveys[id]);
    });
    return surveys;
}

}  // namespace judge::explain
