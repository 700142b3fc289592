// Families of strings that are hard for matchers. A function that takes a length (0 or more) returns exactly that many
// characters, and uses only a..z unless it is given other characters.
#pragma once

#include <string>

#include "common/alphabet.hpp"
#include "common/random.hpp"

namespace kit {

inline int length_of(const std::string& word) {
    return static_cast<int>(word.size());
}

inline std::string random_word(int length, const std::string& alphabet, Random& random) {
    std::string word(length, ' ');
    for (char& character : word) character = random.pick(alphabet);
    return word;
}

// `unit`, which is not empty, over and over.
inline std::string periodic(int length, const std::string& unit) {
    std::string word = unit;
    while (length_of(word) < length) word += word;
    word.resize(length);
    return word;
}

// `word` with another letter at `position`: b for a, else a. A position outside the word changes nothing.
inline std::string changed_at(std::string word, int position) {
    if (position >= 0 && position < length_of(word)) word[position] = word[position] == 'a' ? 'b' : 'a';
    return word;
}

// aaa...a with one b. A comparison from either end runs long before it fails.
inline std::string odd_letter(int length, int position) {
    return changed_at(std::string(length, 'a'), position);
}

// abaababaabaab...: one mismatch can cost a logarithmic number of fallbacks, each to a different period.
inline std::string fibonacci(int length) {
    std::string word = "ab";
    for (int previous = 1; length_of(word) < length;) {
        const int current = length_of(word);
        word += word.substr(0, previous);
        previous = current;
    }
    word.resize(length);
    return word;
}

// abbabaabbaababba...: from length 1024 on, a power-of-two prefix and its complement have the same polynomial hash
// modulo 2^64 for every odd base.
inline std::string thue_morse(int length, char even = 'a', char odd = 'b') {
    std::string word(length, even);
    for (int i = 1; i < length; ++i) word[i] = (word[i / 2] == odd) != (i % 2 == 1) ? odd : even;
    return word;
}

// abacabadabacaba...: nested borders, each followed by a different letter.
inline std::string zimin(int length) {
    std::string word(length, 'a');
    for (int i = 1; i < length; i += 2) word[i] = word[i / 2] == 'z' ? 'z' : static_cast<char>(word[i / 2] + 1);
    return word;
}

// A prefix of the shortest de Bruijn word that is long enough, over an alphabet of two or more characters: its
// substrings repeat as little as that alphabet allows. Made by joining Lyndon words in dictionary order.
inline std::string de_bruijn(int length, const std::string& alphabet) {
    const int base = length_of(alphabet);
    int order = 1;
    for (long long count = base; count + order - 1 < length; count *= base) ++order;
    std::string cycle;
    for (std::string lyndon(1, 0); !lyndon.empty();) {
        if (order % length_of(lyndon) == 0) {
            for (const char digit : lyndon) cycle += alphabet[digit];
        }
        lyndon = periodic(order, lyndon);
        while (!lyndon.empty() && lyndon.back() == base - 1) lyndon.pop_back();
        if (!lyndon.empty()) ++lyndon.back();
    }
    return periodic(length, cycle);
}

// A word that grows by copying its own prefixes, now and then with a letter between: long, irregular border chains.
inline std::string self_similar(int length, const std::string& alphabet, Random& random) {
    std::string word(1, random.pick(alphabet));
    while (length_of(word) < length) {
        if (word.size() < 3 || random.one_in(2)) word += random.pick(alphabet);
        word += word.substr(0, random.between(1, length_of(word)));
    }
    word.resize(length);
    return word;
}

// Prefixes of `pattern` (not empty) one after another, some of them whole and some followed by a stray letter of the
// pattern: a text in which partial matches overlap and break off at every depth.
inline std::string prefixes_of(int length, const std::string& pattern, Random& random) {
    std::string word;
    while (length_of(word) < length) {
        word += random.one_in(4) ? pattern : pattern.substr(0, random.between(1, length_of(pattern)));
        if (random.one_in(4)) word += random.pick(pattern);
    }
    word.resize(length);
    return word;
}

// `word` with its first `shift` characters (modulo its length) moved to the end.
inline std::string rotated(const std::string& word, int shift) {
    if (word.empty()) return word;
    shift %= length_of(word);
    return word.substr(shift) + word.substr(0, shift);
}

inline std::string mirrored(const std::string& word) {
    return {word.rbegin(), word.rend()};
}

}  // namespace kit
