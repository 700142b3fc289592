// The families of the problems that look for one pattern in one text. Each takes a size of at least 1.
#pragma once

#include <string>
#include <vector>

#include "common/collisions.hpp"
#include "common/generator.hpp"
#include "common/words.hpp"

namespace kit {

struct SearchTest {
    std::string text;
    std::string pattern;
};

using SearchFamilies = std::vector<FamilyOf<SearchTest>>;

inline std::string text_then_pattern(const SearchTest& test) {
    return test.text + '\n' + test.pattern + '\n';
}

inline std::string pattern_then_text(const SearchTest& test) {
    return test.pattern + '\n' + test.text + '\n';
}

inline SearchFamilies operator+(SearchFamilies families, const SearchFamilies& more) {
    families.insert(families.end(), more.begin(), more.end());
    return families;
}

namespace search {

// The pattern length at which a quadratic search does the most work.
inline int half(int size) {
    return (size + 1) / 2;
}

// The largest number whose cube is at most `value`, and at least 1.
inline int cube_root(int value) {
    int root = 1;
    while ((root + 1) * (root + 1) * (root + 1) <= value) ++root;
    return root;
}

inline SearchTest random_letters(int size, Random& random) {
    const std::string alphabet = letters(random.between(2, 3));
    const std::string pattern = random_word(random.between(1, clamped(size, 1, 8)), alphabet, random);
    return {random_word(size, alphabet, random), pattern};
}

// Every alignment matches in full.
inline SearchTest uniform(int size, Random& /*random*/) {
    return {std::string(size, 'a'), std::string(half(size), 'a')};
}

// The longest possible answer.
inline SearchTest one_letter(int size, Random& /*random*/) {
    return {std::string(size, 'a'), "a"};
}

// Only the last alignment matches; nearly all others fail on one letter, `position` letters into the pattern.
inline SearchTest odd_letter_at(int size, int position) {
    const int length = half(size);
    position = clamped(position, 0, length - 1);
    return {odd_letter(size, size - length + position), odd_letter(length, position)};
}

// Every second alignment matches in full, and the pattern is not one letter.
inline SearchTest alternating(int size, Random& /*random*/) {
    return {periodic(size, "ab"), periodic(half(size), "ab")};
}

// A short period that breaks once in the pattern and once in the text: no letter is rare, and one alignment matches.
inline SearchTest broken_period(int size, Random& random) {
    const int length = half(size);
    const std::string text = changed_at(periodic(size, "ab"), size - 1 - random.between(length / 8, length / 4));
    return {text, text.substr(size - length)};
}

// A longer period with a few breaks in the text, so runs of overlapping matches start and stop.
inline SearchTest long_period(int size, Random& random) {
    const std::string unit = self_similar(random.between(1, 3 * cube_root(size)), letters(3), random);
    std::string text = periodic(size, unit);
    for (int breaks = 0; breaks < 3; ++breaks) text = changed_at(text, random.below(size));
    return {text, periodic(size / 7 + 1, unit)};
}

inline SearchTest fibonacci_prefix(int size, Random& random) {
    return {fibonacci(size), fibonacci(random.between(size / 10 + 1, size / 5 + 1))};
}

// The text is full of the pattern's complement, which has the same hash modulo 2^64 once the size is 1024.
inline SearchTest thue_morse_block(int size, Random& /*random*/) {
    int length = 1;
    while (length * 2 <= size && length < 4096) length *= 2;
    return {thue_morse(size), thue_morse(length, 'b', 'a')};
}

inline SearchTest zimin_pieces(int size, Random& random) {
    const std::string pattern = zimin(random.between(1, 8 * cube_root(size) - 4));
    return {prefixes_of(size, pattern, random), pattern};
}

// A short pattern in every context that fits.
inline SearchTest de_bruijn_text(int size, Random& random) {
    const std::string alphabet = letters(random.between(2, 3));
    return {de_bruijn(size, alphabet), self_similar(random.between(1, clamped(size, 1, 6)), alphabet, random)};
}

inline SearchTest prefixes(int size, Random& random) {
    const std::string pattern = self_similar(random.between(size / 20 + 1, size / 8 + 3), letters(3), random);
    return {prefixes_of(size, pattern, random), pattern};
}

// Pieces of the form prefix + letter + suffix. The prefix puts a matcher in a state, the letter takes a transition, and
// the suffix completes a match only from one state, so a wrong transition shows in the answer.
inline SearchTest transitions(int size, Random& random) {
    const std::string alphabet = letters(3);
    const std::string pattern = self_similar(cube_root(size / 4) + 2, alphabet, random);
    std::string text;
    while (length_of(text) < size) {
        text += pattern.substr(0, random.between(1, length_of(pattern)));
        if (!random.one_in(4)) text += random.pick(alphabet);
        text += pattern.substr(random.below(length_of(pattern)));
    }
    text.resize(size);
    return {text, pattern};
}

// aabaab...aabaaa: the last letter falls back once for every period and still ends on a border, in the table and, after
// a shorter run of periods, in the scan. Each suffix of the pattern follows in turn, to show where the matcher stands.
inline SearchTest deep_fallback(int size, Random& /*random*/) {
    int length = 3;
    while (3 * (length + 3) * (length + 3) <= size) length += 3;
    const std::string pattern = periodic(length - 1, "aab") + 'a';
    std::string text;
    for (int start = 0; start < length; ++start) {
        text.append(pattern).append(pattern, start);
        text.append(pattern, 3).append(pattern, start);
    }
    return {periodic(size, text), pattern};
}

// Copies of a pattern with one letter changed, at each position in turn, for searches that check only some positions.
inline SearchTest near_misses(int size, Random& random) {
    int length = 1;
    while ((length + 1) * (length + 3) <= size) ++length;
    const std::string pattern = random_word(length, letters(), random);
    std::string text;
    for (int position = -1; position <= length; ++position) text += changed_at(pattern, position);
    return {periodic(size, text), pattern};
}

inline SearchTest hash_collisions(int size, Random& random) {
    const std::string pattern = random_word(collision_length, "mn", random);
    return {look_alikes(size, pattern, random), pattern};
}

// Collisions of both kinds that leave the ends of the pattern intact, for a hash whose hits are checked only there.
inline SearchTest inner_collisions(int size, Random& random) {
    const std::string margin(16, 'z');
    const std::string word = random_word(collision_length, "mn", random);
    const auto framed = [&](const std::string& left, const std::string& right) {
        return margin + left + right + margin;
    };
    const std::string pattern = framed(thue_morse(1024), word);
    const std::vector<PolynomialHash> hashes = common_hashes();
    std::string text = pattern + framed(thue_morse(1024, 'b', 'a'), word);
    for (std::size_t i = 0; length_of(text) < size; ++i) {
        text += framed(thue_morse(1024), colliding_word(word, {hashes[i % hashes.size()]}, random));
    }
    text.resize(size);
    return {text, pattern};
}

inline SearchTest equal(int size, Random& random) {
    const std::string text = self_similar(size, letters(), random);
    return {text, text};
}

inline SearchTest last_differs(int size, Random& random) {
    const std::string text = self_similar(size, letters(), random);
    return {text, changed_at(text, size - 1)};
}

inline SearchTest pattern_longer(int size, Random& /*random*/) {
    return {std::string(size / 10 + 1, 'a'), std::string(size, 'a')};
}

// The whole alphabet in a pattern with a space at each end, among copies that differ in the case of one letter.
inline SearchTest all_printable(int size, Random& random) {
    std::string core = printable();
    random.shuffle(core);
    const std::string pattern = ' ' + core.substr(0, size / 8) + "k ";
    std::string text;
    while (length_of(text) < size) {
        std::string copy = pattern;
        if (random.one_in(3)) copy[copy.size() - 2] = 'K';
        text += copy.substr(random.below(2));
        text += random_word(random.below(3), printable(), random);
    }
    text.resize(size);
    return {text, pattern};
}

// Copies of the pattern joined by each printable character and then, within 50,000 characters, by each pair: none of
// them can separate the pattern from the text.
inline SearchTest separators(int size, Random& random) {
    const std::string pattern = random_word(random.between(1, 3), letters(), random);
    std::string joints = printable();
    random.shuffle(joints);
    std::string text;
    for (const char joint : joints) text += pattern + joint;
    for (const char first : joints) {
        text += pattern + std::string(3, first);
        for (const char second : joints) text += pattern + first + second;
    }
    return {periodic(size, text + pattern), pattern};
}

}  // namespace search

// Text and pattern are over a..z and not empty.
inline SearchFamilies letter_search_families() {
    using namespace search;
    return {
        {"random", random_letters},
        {"uniform", uniform},
        {"one-letter", one_letter},
        {"odd-first", [](int size, Random&) { return odd_letter_at(size, 0); }},
        {"odd-second", [](int size, Random&) { return odd_letter_at(size, 1); }},
        {"odd-middle", [](int size, Random&) { return odd_letter_at(size, half(size) / 2 + 1); }},
        {"odd-next-to-last", [](int size, Random&) { return odd_letter_at(size, half(size) - 2); }},
        {"odd-last", [](int size, Random&) { return odd_letter_at(size, half(size) - 1); }},
        {"alternating", alternating},
        {"broken-period", broken_period},
        {"long-period", long_period},
        {"fibonacci", fibonacci_prefix},
        {"thue-morse", thue_morse_block},
        {"zimin", zimin_pieces},
        {"de-bruijn", de_bruijn_text},
        {"prefixes", prefixes},
        {"transitions", transitions},
        {"deep-fallback", deep_fallback},
        {"near-misses", near_misses},
        {"collisions", hash_collisions},
        {"inner-collisions", inner_collisions},
        {"equal", equal},
        {"last-differs", last_differs},
        {"pattern-longer", pattern_longer},
    };
}

// Text and pattern are printable and not empty.
inline SearchFamilies printable_search_families() {
    return {{"printable", search::all_printable}, {"separators", search::separators}};
}

inline SearchFamilies empty_search_families() {
    return {
        {"empty-pattern",
         [](int size, Random&) {
             return SearchTest{std::string(size, 'a'), ""};
         }},
        {"empty-text",
         [](int size, Random&) {
             return SearchTest{"", std::string(size, 'a')};
         }},
    };
}

}  // namespace kit
