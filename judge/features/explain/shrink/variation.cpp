#include "features/explain/shrink/variation.hpp"

#include <algorithm>

#include "features/explain/shrink/passes.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// Two letters, or now and then three: mostly the model's own.
std::string choose_alphabet(const Draft& model, Random& random) {
    std::string letters = letters_of(model);
    if (letters.find_first_not_of("abc") == std::string::npos) {
        return random.one_in(letters.size() == 3 ? 2 : 8) ? "abc" : "ab";
    }
    if (random.one_in(4)) return "ab";
    if (letters.size() < 2) letters += 'a';
    for (std::size_t i = 1; i < letters.size(); ++i) std::swap(letters[i], letters[random.below(i + 1)]);
    return letters.substr(0, random.between(2, 3));
}

// A word that tends to repeat its own start.
std::string random_word(std::size_t length, const std::string& alphabet, Random& random) {
    std::string word(1, alphabet[0]);
    while (word.size() < length) {
        if (random.one_in(3)) {
            word += word.substr(0, random.between(1, word.size()));
        } else {
            word += alphabet[random.below(alphabet.size())];
        }
    }
    return word.substr(0, length);
}

// Starts, ends and copies of `word`, with stray letters between them.
std::string patchwork(const std::string& word, std::size_t length, const std::string& alphabet, Random& random) {
    const auto piece = [&]() -> std::string {
        const std::size_t kind = word.empty() ? 0 : random.below(6);
        if (kind == 0) return {alphabet[random.below(alphabet.size())]};
        if (kind <= 2) return word.substr(0, random.between(1, word.size()));
        return kind <= 4 ? word.substr(random.below(word.size())) : word;
    };
    // Prefer whole pieces that add up to the length.
    std::string text;
    for (int tries = 0; tries < 4; ++tries) {
        text = word.size() < length && random.one_in(3) ? word : "";
        while (text.size() < length) text += piece();
        if (text.size() == length) break;
    }
    return text.substr(0, length);
}

void vary_number(std::int64_t& number, Random& random) {
    const auto value = static_cast<std::size_t>(std::clamp<std::int64_t>(number, 0, INT64_MAX - 3));
    number = static_cast<std::int64_t>(random.one_in(2) ? random.below(10) : random.between(value / 2, value + 3));
}

// The words, and the numbers that count nothing.
std::vector<Spot> free_spots(const Shape& shape, const Draft& draft) {
    std::vector<Spot> spots;
    for (NodeId node = 0; node < draft.size(); ++node) {
        for (std::size_t place = 0; place < draft[node].size() && !shape[node].is_block() && !shape[node].counts;
             ++place)
            spots.push_back({node, place});
    }
    return spots;
}

Draft make_anew(const Shape& shape, Draft draft, const std::string& alphabet, Random& random) {
    std::vector<std::string*> texts;
    std::size_t letters = 0;
    for (const Spot spot : free_spots(shape, draft)) {
        if (shape[spot.node].is_number()) {
            vary_number(draft[spot.node].numbers[spot.place], random);
        } else {
            texts.push_back(&word_at(draft, spot));
            letters += texts.back()->size();
        }
    }
    if (texts.empty()) return draft;

    // Deal out about as many letters as the model has, or fewer; mostly in its proportions.
    const std::size_t total = random.between(letters / 2, letters + 1);
    const bool in_proportion = letters > 0 && !random.one_in(4);
    std::vector<std::size_t> lengths(texts.size());
    for (std::size_t i = 0; in_proportion && i < texts.size(); ++i) lengths[i] = texts[i]->size() * total / letters;
    std::size_t dealt = 0;
    for (const std::size_t length : lengths) dealt += length;
    for (; dealt < total; ++dealt) ++lengths[random.below(lengths.size())];

    const std::size_t root = std::ranges::min_element(lengths) - lengths.begin();
    const std::string word = random_word(lengths[root], alphabet, random);
    for (std::size_t i = 0; i < texts.size(); ++i) {
        *texts[i] = i == root ? word : patchwork(word, lengths[i], alphabet, random);
    }
    return draft;
}

void edit_once(const Shape& shape, Draft& draft, const std::string& alphabet, Random& random) {
    const std::vector<Spot> spots = free_spots(shape, draft);
    if (spots.empty()) return;
    const Spot spot = spots[random.below(spots.size())];
    const Node& node = shape[spot.node];
    if (node.is_number()) return vary_number(draft[spot.node].numbers[spot.place], random);
    if (node.parent != kRoot && random.one_in(4)) {
        draft = repair(shape, draft, Cut::of(shape.size_of(node.parent), 0, static_cast<std::int64_t>(spot.place), 1));
        return;
    }
    std::string& text = word_at(draft, spot);
    const char letter = alphabet[random.below(alphabet.size())];
    if (text.empty()) return text.push_back(letter);

    const std::size_t at = random.below(text.size());
    const std::size_t kind = random.below(4);
    if (kind == 0) {
        text[at] = letter;
    } else if (kind == 1) {
        text.erase(at, random.between(1, 3));
    } else {
        // The same change wherever the piece occurs.
        const std::string piece = text.substr(at, random.between(2, 5));
        std::string changed = piece;
        changed.replace(random.below(piece.size()), random.between(1, 2), kind == 2 ? 0 : 1, letter);
        for (const Spot word : words_of(draft))
            word_at(draft, word) = replace_all(word_at(draft, word), piece, changed);
    }
}

}  // namespace

Draft vary(const Shape& shape, const Draft& model, Random& random) {
    const std::string alphabet = choose_alphabet(model, random);
    if (!random.one_in(4)) return repair(shape, make_anew(shape, model, alphabet, random));
    Draft draft = model;
    for (std::size_t edits = random.between(1, 3); edits > 0; --edits) edit_once(shape, draft, alphabet, random);
    return repair(shape, draft);
}

}  // namespace judge::explain
