// The shrinker's passes over words. A word is any text of the input that is not a number, up to a whole line.

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include "features/explain/result/explanation.hpp"
#include "features/explain/shrink/shrinker.hpp"

namespace judge::explain {
namespace {

// Only the longest words are edited one by one. The others go when their rows are dropped.
constexpr std::size_t kMostWordsEdited = 12;

std::vector<Spot> words_of(const Draft& draft) {
    std::vector<Spot> spots;
    for (NodeId node = 0; node < draft.size(); ++node) {
        for (std::size_t place = 0; place < draft[node].words.size(); ++place) spots.push_back({node, place});
    }
    return spots;
}

std::string letters_of(const Draft& draft) {
    std::array<bool, 256> seen{};
    std::string letters;
    for (const auto [node, place] : words_of(draft)) {
        for (const char letter : draft[node].words[place]) {
            if (!std::exchange(seen[static_cast<unsigned char>(letter)], true)) letters += letter;
        }
    }
    return letters;
}

// The word is empty if an edit has taken it away.
const std::string& text_at(const Shrinker& shrinker, Spot word) {
    static const std::string gone;
    const std::vector<std::string>& words = shrinker.draft()[word.node].words;
    return word.place < words.size() ? words[word.place] : gone;
}

// The longest words, longest first. There are none if all words are empty.
std::vector<Spot> longest_words(const Shrinker& shrinker) {
    std::vector<Spot> words = words_of(shrinker.draft());
    std::ranges::stable_sort(words, std::greater{}, [&](Spot word) { return text_at(shrinker, word).size(); });
    words.resize(words.empty() || text_at(shrinker, words[0]).empty() ? 0 : std::min(words.size(), kMostWordsEdited));
    return words;
}

bool try_on_all_words(Shrinker& shrinker, const std::function<void(std::string&)>& edit) {
    Draft candidate = shrinker.draft();
    for (Column& column : candidate) std::ranges::for_each(column.words, edit);
    return shrinker.try_edit(candidate);
}

// Replaces `count` letters of one word.
bool try_replace(Shrinker& shrinker, Spot word, std::size_t start, std::size_t count, const std::string& with = "") {
    if (count == 0 || start + count > text_at(shrinker, word).size()) return false;
    Draft candidate = shrinker.draft();
    candidate[word.node].words[word.place].replace(start, count, with);
    return shrinker.try_edit(candidate);
}

void cut_word(Shrinker& shrinker, Spot word) {
    const auto length = [&] { return text_at(shrinker, word).size(); };
    const auto erase = [&](std::size_t start, std::size_t count) { return try_replace(shrinker, word, start, count); };
    if (erase(0, length())) return;
    if (!shrinker.is_short() && length() > 1 && erase(1, length() - 1)) return;
    for (std::size_t span = std::bit_floor(length()); span > 0; span /= 2) {
        if (length() > span * kMostChunks && length() > kShortInput) break;
        for (std::size_t end = length(); end >= span; end -= span) erase(end - span, span);
        erase(0, span);
    }
    if (length() <= kShortInput) return;
    bisect(length(), [&](std::size_t span) { return span <= length() && erase(length() - span, span); });
    bisect(length(), [&](std::size_t span) { return erase(0, span); });
}

}  // namespace

void bisect(std::size_t length, const std::function<bool(std::size_t)>& cut) {
    if (length == 0 || !(cut(1) || cut(2))) return;
    for (std::size_t span = std::bit_floor(length); span > 0; span /= 2) cut(span);
}

// Where only the length matters, a word of one letter repeated is quick to cut and to describe.
void make_words_uniform(Shrinker& shrinker) {
    if (shrinker.is_short() || longest_words(shrinker).empty()) return;
    if (try_on_all_words(shrinker, [](std::string& text) { text.assign(text.size(), 'a'); })) return;
    for (const Spot word : longest_words(shrinker)) {
        const std::size_t length = text_at(shrinker, word).size();
        try_replace(shrinker, word, 0, length, std::string(length, 'a'));
    }
}

// Cuts several words at once, which keeps a match between a text and its pattern alive.
void cut_words_together(Shrinker& shrinker) {
    for (const bool at_end : {true, false}) {
        const std::vector<Spot> words = longest_words(shrinker);
        if (words.size() < 2) return;
        bisect(text_at(shrinker, words[0]).size(), [&](std::size_t span) {
            return try_on_all_words(shrinker, [&](std::string& text) {
                if (text.size() > span) text.erase(at_end ? text.size() - span : 0, span);
            });
        });
    }
}

void cut_words(Shrinker& shrinker) {
    for (const Spot word : longest_words(shrinker)) cut_word(shrinker, word);
}

// Renames the letters to a, b, c and so on, and then tries to do with fewer of them.
void merge_letters(Shrinker& shrinker) {
    const std::string letters = letters_of(shrinker.draft());
    const auto rename_in_order = [&](std::string& text) {
        for (char& letter : text) letter = static_cast<char>('a' + letters.find(letter));
    };
    if (!letters.empty() && letters.size() <= 26) try_on_all_words(shrinker, rename_in_order);
    if (!shrinker.is_short() && letters.size() > 4) return;
    for (const char from : letters_of(shrinker.draft())) {
        for (const char to : {'a', 'b', 'c'}) {
            if (try_on_all_words(shrinker, [&](std::string& text) { std::ranges::replace(text, from, to); })) break;
        }
    }
}

}  // namespace judge::explain
