// The families of the problems that look for many patterns in one text. Each takes a size of at least 1 and may
// return more patterns than a problem allows: `within_limits` drops the rest.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "common/dictionary.hpp"
#include "common/search_tests.hpp"

namespace kit {

namespace dictionary {

// `text`, and patterns from `make` until they have `total` letters.
template <class Make>
Dictionary filled(const std::string& text, int total, Make make) {
    Dictionary test{text, {}};
    for (int left = clamped(total, 1, max_pattern_letters); left > 0; left -= length_of(test.patterns.back())) {
        test.patterns.push_back(make().substr(0, left));
    }
    return test;
}

// Pieces of the text, some with a changed letter: failure links cross from one pattern to another at every depth.
inline Dictionary pieces_of(const std::string& text, Random& random) {
    const int size = length_of(text);
    return filled(text, size, [&] {
        const int longest = random.between(2, 4 * search::cube_root(size));
        const int start = random.below(size);
        const std::string piece = text.substr(start, random.between(1, longest));
        return random.one_in(3) ? changed_at(piece, random.below(length_of(piece))) : piece;
    });
}

inline Dictionary random_letters(int size, Random& random) {
    const std::string alphabet = letters(random.between(2, 3));
    const std::string text = random_word(size, alphabet, random);
    return filled(text, size, [&] { return random_word(random.between(1, 8), alphabet, random); });
}

// Words of one length over all letters, half of them from the text. Of 5 letters they are as many as a problem allows;
// of 10 they meet the text's windows in so many pairs that any hash of 32 bits confuses some.
template <int length>
Dictionary words(int size, Random& random) {
    const std::string text = random_word(size, letters(), random);
    return filled(text, size, [&] {
        if (random.one_in(2)) return random_word(length, letters(), random);
        return text.substr(random.below(size - length + 1), length);
    });
}

// The suffixes of one word, most of them with one more letter: long failure chains on which few nodes are patterns.
inline Dictionary suffixes(int size, Random& random) {
    int length = 2;
    while ((length + 3) * (length + 3) <= clamped(size, 1, max_pattern_letters)) ++length;
    const std::string whole = random_word(length, letters(3), random);
    Dictionary test{prefixes_of(size, whole, random), {whole}};
    for (int start = 1; start < length; ++start) {
        test.patterns.push_back(whole.substr(start));
        if (!random.one_in(3)) test.patterns.back() += random.pick(letters(4));
    }
    random.shuffle(test.patterns);
    return test;
}

// Two patterns, each listed very many times, that occur at most ten times.
inline Dictionary duplicates(int size, Random& random) {
    std::string text = random_word(size, "ab", random);
    for (int copy = 0; copy < 10; ++copy) text[random.below(size)] = 'z';
    return filled(text, size / 5 + 2, [&] { return std::string(random.one_in(2) ? "z" : "za"); });
}

// ab, aab, aaab, ...: as many lengths as the patterns can have, all of them nearly matching nearly everywhere.
inline Dictionary many_lengths(int size, Random& /*random*/) {
    int length = 0;
    return filled(odd_letter(size, size - 1), size, [&] { return std::string(++length, 'a') + 'b'; });
}

template <SearchTest (*make)(int, Random&)>
Dictionary one_pattern(int size, Random& random) {
    const SearchTest test = make(size, random);
    return {test.text, {test.pattern}};
}

}  // namespace dictionary

inline std::vector<FamilyOf<Dictionary>> dictionary_families() {
    using namespace dictionary;
    return {
        {"random", random_letters},
        {"self-similar", [](int size, Random& random) { return pieces_of(self_similar(size, "abz", random), random); }},
        {"fibonacci", [](int size, Random& random) { return pieces_of(fibonacci(size), random); }},
        {"zimin", [](int size, Random& random) { return pieces_of(zimin(size), random); }},
        {"de-bruijn", [](int size, Random& random) { return pieces_of(de_bruijn(size, "ab"), random); }},
        {"short-words", words<5>},
        {"long-words", words<10>},
        {"suffixes", suffixes},
        {"duplicates", duplicates},
        {"many-lengths", many_lengths},
        {"uniform", one_pattern<search::uniform>},
        {"one-letter", one_pattern<search::one_letter>},
        {"broken-period", one_pattern<search::broken_period>},
        {"transitions", one_pattern<search::transitions>},
        {"thue-morse", one_pattern<search::thue_morse_block>},
        {"collisions", one_pattern<search::hash_collisions>},
        {"pattern-longer", one_pattern<search::pattern_longer>},
    };
}

// `test` with at most `max_patterns` patterns, the last one cut short if they have too many letters.
inline Dictionary within_limits(Dictionary test, int max_patterns) {
    std::vector<std::string> patterns;
    int left = max_pattern_letters;
    for (const std::string& pattern : test.patterns) {
        if (left == 0 || std::ssize(patterns) == max_patterns) break;
        patterns.push_back(pattern.substr(0, left));
        left -= length_of(patterns.back());
    }
    test.patterns = std::move(patterns);
    return test;
}

inline std::string text_then_patterns(const Dictionary& test) {
    std::string input = test.text + '\n' + std::to_string(test.patterns.size()) + '\n';
    for (const std::string& pattern : test.patterns) input += pattern + '\n';
    return input;
}

}  // namespace kit
