#include "common/word_tests.hpp"

namespace {

using namespace kit;

// Random letters with one long repeat, whose second copy ends the text.
std::string planted(int size, Random& random) {
    const int length = random.between(size / 6, size / 3);
    const std::string text = random_word(size - length, letters(), random);
    return text + text.substr(random.below(size - 2 * length), length);
}

// Many different repeats of nearly the same length, so a search that overlooks some places gives a shorter one.
std::string rivals(int size, Random& random) {
    int longest = 2;
    while (longest * longest < size) ++longest;
    std::vector<std::string> copies;
    for (int length = longest, used = 0; used + 2 * length <= size; used += 2 * length, length = longest * 3 / 4) {
        copies.insert(copies.end(), 2, random_word(length, letters(), random));
    }
    random.shuffle(copies);
    std::string text;
    for (const std::string& copy : copies) text += copy;
    return text + random_word(size - length_of(text), letters(), random);
}

// A Thue-Morse block and its complement between the same surroundings. Modulo 2^64 they hash alike at every length
// from the true answer up to half the text, so a binary search on the length cannot miss the collision.
std::string overflow_collision(int size, Random& random) {
    const int block = clamped(size / 8, 1, 1024);
    const std::string before = random_word(clamped(size / 4 - block / 2, 0, size), letters(), random);
    const std::string after = random_word(length_of(before), letters(), random);
    return periodic(size, before + thue_morse(block) + after + before + thue_morse(block, 'b', 'a') + after);
}

// abb...b, which gives a suffix automaton its full 2n - 1 states.
std::string most_states(int size, Random& /*random*/) {
    return 'a' + std::string(size - 1, 'b');
}

// An "a" before each of many rising words that all differ. So do its LMS substrings then, and SA-IS does not recurse.
std::string distinct_hills(int size, Random& random) {
    std::vector<std::string> hills;
    for (std::string word = "bbbbb"; word[0] < 'z' && 6 * static_cast<int>(hills.size()) < size;) {
        hills.push_back('a' + word);
        const std::size_t last = word.find_last_not_of('z');
        word.replace(last, 5, 5 - last, static_cast<char>(word[last] + 1));
    }
    random.shuffle(hills);
    std::string text;
    for (const std::string& hill : hills) text += hill;
    return text.substr(0, size);
}

}  // namespace

int main(int argc, char** argv) {
    return generate_word(argc, argv, 500'000, letter_word_families(),
                         {{"planted", planted},
                          {"rivals", rivals},
                          {"overflow-collision", overflow_collision},
                          {"most-states", most_states},
                          {"distinct-hills", distinct_hills}});
}
