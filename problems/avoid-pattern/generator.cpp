// SIZE is n, and the family is that of the pattern.
#include <algorithm>

#include "common/word_tests.hpp"

namespace {

using namespace kit;

// The pattern fits into the strings at least twice from size 4 on, so its overlaps count. It has the most letters
// allowed from size 1,000 on.
int pattern_length(int size) {
    return clamped(size / 2, 1, 500);
}

// The alphabet has all 26 letters if the seed is odd, else as few as the pattern needs.
std::string input(int size, const std::string& pattern, const Random& random) {
    const int needed = *std::max_element(pattern.begin(), pattern.end()) - 'a' + 1;
    const int letters = random.seed() % 2 == 1 ? 26 : needed;
    return std::to_string(size) + '\n' + std::to_string(letters) + '\n' + pattern + '\n';
}

template <std::string (*make)(int, Random&)>
std::string seeded(int size, Random& random) {
    return input(size, make(pattern_length(size), random), random);
}

template <std::string (*make)(int)>
std::string fixed(int size, Random& random) {
    return input(size, make(pattern_length(size)), random);
}

std::string uniform(int length) {
    return std::string(length, 'a');
}

std::string odd_middle(int length) {
    return odd_letter(length, length / 2);
}

std::string odd_last(int length) {
    return odd_letter(length, length - 1);
}

std::string thue_morse_prefix(int length) {
    return thue_morse(length);
}

std::string all_letters(int length, Random& random) {
    return periodic(length, rotated(letters(), random.below(26)));
}

std::string self_similar_word(int length, Random& random) {
    return self_similar(length, letters(3), random);
}

// Any length up to just past n, so the pattern may fit once or not at all.
std::string any_length(int size, Random& random) {
    const int length = random.between(1, std::min(size + 1, 500));
    return input(size, word::random_letters(length, random), random);
}

// A pattern that nearly every long string holds.
std::string short_pattern(int size, Random& random) {
    return input(size, word::random_letters(random.between(1, 5), random), random);
}

}  // namespace

int main(int argc, char** argv) {
    return generate(argc, argv, 1, 2'000,
                    {{"random", any_length},
                     {"short", short_pattern},
                     {"uniform", fixed<uniform>},
                     {"odd-middle", fixed<odd_middle>},
                     {"odd-last", fixed<odd_last>},
                     {"fibonacci", fixed<fibonacci>},
                     {"thue-morse", fixed<thue_morse_prefix>},
                     {"zimin", fixed<zimin>},
                     {"all-letters", seeded<all_letters>},
                     {"self-similar", seeded<self_similar_word>},
                     {"long-period", seeded<word::long_period>},
                     {"deep-fallback", seeded<word::deep_fallback>},
                     {"long-fallback", seeded<word::long_fallback>}});
}
