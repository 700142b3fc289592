#include "features/explain/shrink/variation.hpp"

#include <algorithm>

#include "features/explain/shrink/minimizer.hpp"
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

void vary_number(std::string& text, Random& random) {
    const std::uint64_t value = std::stoull(text);
    text = std::to_string(random.one_in(2) ? random.below(10) : random.between(value / 2, value + 3));
}

Draft make_anew(Draft draft, const std::string& alphabet, Random& random) {
    std::vector<std::string*> texts;
    std::size_t letters = 0;
    for (Line& line : draft) {
        if (line.role == Line::Role::Number) {
            vary_number(line.text, random);
        } else {
            texts.push_back(&line.text);
            letters += line.text.size();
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

void edit_once(Draft& draft, const std::string& alphabet, Random& random) {
    const std::size_t index = random.below(draft.size());
    std::string& text = draft[index].text;
    if (draft[index].role == Line::Role::Number) return vary_number(text, random);
    if (draft[index].role == Line::Role::Item && random.one_in(4)) {
        if (draft.size() > 1) draft.erase(draft.begin() + static_cast<std::ptrdiff_t>(index));
        return;
    }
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
        for (Line& line : draft) {
            if (line.role != Line::Role::Number) line.text = replace_all(line.text, piece, changed);
        }
    }
}

}  // namespace

Draft vary(const Draft& model, Random& random) {
    const std::string alphabet = choose_alphabet(model, random);
    if (model.empty() || !random.one_in(4)) return make_anew(model, alphabet, random);
    Draft draft = model;
    for (std::size_t edits = random.between(1, 3); edits > 0; --edits) edit_once(draft, alphabet, random);
    return draft;
}

}  // namespace judge::explain
