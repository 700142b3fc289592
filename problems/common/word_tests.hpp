// The families of the problems whose input is one string. Each takes a size of at least 1 and returns that many
// characters.
#pragma once

#include <string>
#include <vector>

#include "common/generator.hpp"
#include "common/words.hpp"

namespace kit {

namespace word {

inline std::string random_letters(int size, Random& random) {
    const std::string alphabet = letters(random.between(2, 3));
    return random_word(size, alphabet, random);
}

// A unit of about the square root of the size, with borders of its own, and cut short unless it happens to fit.
inline std::string long_period(int size, Random& random) {
    int length = 1;
    while (length * length < size) ++length;
    return periodic(size, self_similar(random.between(length / 2 + 1, length + 1), letters(3), random));
}

// Prefixes of the word's own start, which break off at every depth.
inline std::string prefixes(int size, Random& random) {
    const std::string start = self_similar(size / 12 + 3, letters(3), random);
    return (start + prefixes_of(size, start, random)).substr(0, size);
}

// Starts and nearly ends with the same Zimin word. The next letter then continues only one of that word's many
// borders, so the longest border of the whole depends on a long run of fallbacks that stops in the right place.
inline std::string deep_fallback(int size, Random& random) {
    int order = 1;
    while (3 * (2 << order) <= size) ++order;
    const std::string nested = zimin((1 << order) - 1);
    const int landing = 1 << random.below(order);
    const std::string end = nested + nested.substr(landing - 1, random.between(1, landing));
    const int gap = clamped(size - length_of(nested) - length_of(end), 1, size);
    return (nested + std::string(gap, 'z') + end).substr(0, size);
}

// aabaab...aabaaa: the last b has become an a, which falls back once for every period and still finds a border.
inline std::string long_fallback(int size, Random& /*random*/) {
    return changed_at(periodic(size, "aab"), size / 3 * 3 - 1);
}

// One short word between all the printable characters: none of them is free to serve as a separator.
inline std::string separators(int size, Random& random) {
    const std::string unit = random_word(random.between(1, 3), letters(), random);
    std::string joints = printable();
    random.shuffle(joints);
    std::string text;
    for (const char joint : joints) text += unit + joint;
    return periodic(size, text);
}

}  // namespace word

// Over a..z.
inline std::vector<Family> letter_word_families() {
    return {
        {"random", word::random_letters},
        {"all-letters", [](int size, Random& random) { return random_word(size, letters(), random); }},
        {"uniform", [](int size, Random&) { return std::string(size, 'a'); }},
        {"odd-first", [](int size, Random&) { return odd_letter(size, 0); }},
        {"odd-second", [](int size, Random&) { return odd_letter(size, 1); }},
        {"odd-quarter", [](int size, Random&) { return odd_letter(size, size / 4); }},
        {"odd-middle", [](int size, Random&) { return odd_letter(size, size / 2); }},
        {"odd-next-to-last", [](int size, Random&) { return odd_letter(size, size - 2); }},
        {"odd-last", [](int size, Random&) { return odd_letter(size, size - 1); }},
        {"alternating", [](int size, Random&) { return periodic(size, "ab"); }},
        {"broken-period", [](int size, Random&) { return changed_at(periodic(size, "ab"), size / 4); }},
        {"long-period", word::long_period},
        {"fibonacci", [](int size, Random&) { return fibonacci(size); }},
        {"thue-morse", [](int size, Random&) { return thue_morse(size); }},
        {"zimin", [](int size, Random&) { return zimin(size); }},
        {"de-bruijn", [](int size, Random& random) { return de_bruijn(size, letters(random.between(2, 4))); }},
        {"self-similar", [](int size, Random& random) { return self_similar(size, letters(3), random); }},
        {"prefixes", word::prefixes},
        {"deep-fallback", word::deep_fallback},
        {"long-fallback", word::long_fallback},
    };
}

// Those above, and some over all printable characters.
inline std::vector<Family> printable_word_families() {
    std::vector<Family> families = letter_word_families();
    families.push_back({"spaces-and-case", [](int size, Random& random) { return self_similar(size, " aA", random); }});
    families.push_back({"separators", word::separators});
    return families;
}

// The main function of a generator that knows the `shared` families and its `own`.
inline int generate_word(int argc, char** argv, int max_size, std::vector<Family> shared,
                         const std::vector<Family>& own) {
    shared.insert(shared.end(), own.begin(), own.end());
    return generate(argc, argv, 1, max_size, shared, [](const std::string& text) { return text + '\n'; });
}

}  // namespace kit
