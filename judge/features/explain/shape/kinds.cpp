// Decides which items of a layout are integers, which are reals and which are words.

#include <algorithm>

#include "features/explain/shape/layout.hpp"

namespace judge::explain {
namespace {

// What the samples show of one word.
struct WordSurvey {
    std::vector<std::string_view> words;
    std::vector<NodeId> lengths;  // the earlier numbers that are always its length
};

struct WordSurveyor : DraftWalk {
    WordSurveyor(const Shape& shape, const Draft& draft, std::vector<WordSurvey>& surveys)
        : DraftWalk(shape, draft), surveys(surveys), latest(draft.size()) {}
    std::vector<WordSurvey>& surveys;
    std::vector<std::optional<std::int64_t>> latest;

    void value(NodeId id, std::size_t place) override {
        if (shape[id].is_number()) latest[id] = draft[id].numbers[place];
        if (!shape[id].is_word()) return;
        const std::string& word = draft[id].words[place];
        latest[id] = read_decimal(word, 0);
        surveys[id].words.push_back(word);
        std::erase_if(surveys[id].lengths, [&](NodeId size) { return latest[size] != std::ssize(word); });
    }
};

// The decimal places with which all the words are numbers, if they are. A real keeps fewer places if its whole part
// needs the room.
std::optional<int> decimals_of(const std::vector<std::string_view>& words) {
    int decimals = 0;
    for (const std::string_view word : words) {
        if (const std::size_t dot = word.find('.'); dot != word.npos)
            decimals = static_cast<int>(std::clamp<std::size_t>(word.size() - dot - 1, std::max(decimals, 1), 9));
    }
    for (const std::string_view word : words) {
        while (decimals > 1 && !read_decimal(word, decimals)) --decimals;
        const bool is_padded = word.size() > 1 && word[0] == '0' && word[1] != '.';
        if (is_padded || !read_decimal(word, decimals)) return std::nullopt;
    }
    return decimals;
}

}  // namespace

void decide_kinds(Layout& layout, const std::vector<std::string_view>& samples) {
    Shape& shape = layout.shape;
    std::vector<WordSurvey> surveys(shape.nodes.size());
    for (NodeId id = 1; id < surveys.size(); ++id) surveys[id].lengths = shape.visible_from(id);
    std::vector<Draft> drafts(samples.size());
    for (std::size_t at = 0; at < samples.size(); ++at) {
        drafts[at] = read_draft(shape, samples[at]).value();
        WordSurveyor(shape, drafts[at], surveys).run();
    }
    for (NodeId id = 1; id < surveys.size(); ++id) {
        Node& node = shape.nodes[id];
        if (!node.is_word() || node.to_line_end) continue;
        const auto& words = surveys[id].words;
        auto& lengths = surveys[id].lengths;
        std::erase_if(lengths, [&](NodeId size) { return !shape[size].is_number(); });
        const bool is_alone =
            node.ends_line && !node.list && (id == 1 || shape[id - 1].ends_line || shape[id - 1].is_block());
        // Digits are a word if the statement says so, or if an earlier number gives their varying length.
        const auto is_longer = [&](std::string_view word) { return word.size() > words.front().size() + 1; };
        const bool has_length =
            layout.variables[id].key.empty() && !lengths.empty() && std::ranges::any_of(words, is_longer);
        const std::optional<int> decimals = decimals_of(words);
        if (decimals && !(is_alone && (layout.variables[id].is_text || has_length))) {
            node.kind = Node::Kind::Number;
            node.decimals = *decimals;
        } else if (!lengths.empty() && std::ranges::any_of(words, [](auto word) { return word.size() > 1; })) {
            // The rows of a grid are as long as a number that counts nothing else, if there is one.
            layout.variables[id].seen_length =
                std::ranges::min(lengths, {}, [&](NodeId size) { return shape[size].counts; });
        }
    }
    shape.link();
}

void use_seen_lengths(Layout& layout) {
    for (NodeId id = 1; id < layout.variables.size(); ++id) {
        Node& node = layout.shape.nodes[id];
        const Variable& variable = layout.variables[id];
        if (node.high.empty() && variable.length_key.empty() && variable.seen_length != kNoNode)
            node.low = node.high = {Expr::of(variable.seen_length)};
    }
    layout.shape.link();
}

}  // namespace judge::explain
