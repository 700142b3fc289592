#include "features/explain/shape/survey.hpp"

#include <mutex>

#include "platform/support/parallel.hpp"

namespace judge::explain {
namespace {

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

}  // namespace

std::vector<Survey> survey_drafts(const Shape& shape, const std::vector<Draft>& drafts, const Evidence& evidence) {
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
    return surveys;
}

}  // namespace judge::explain
