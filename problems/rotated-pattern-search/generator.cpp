#include "common/search_tests.hpp"

namespace {

using namespace kit;

constexpr int max_text = 1'000'000;
constexpr int max_pattern = 300'000;

// max_pattern at the largest size.
int long_pattern_length(int size) {
    return clamped(size * 3 / 10, 1, max_pattern);
}

// Stretches of the pattern's ring, of up to two laps, some of them with one letter changed or read backwards.
SearchTest arcs_of(const std::string& pattern, int size, Random& random) {
    const int length = length_of(pattern);
    std::string text;
    while (length_of(text) < size) {
        const std::string ring = rotated(pattern, random.below(length));
        std::string arc = periodic(random.between(length / 2 + 1, 2 * length), ring);
        if (random.one_in(4)) arc = changed_at(arc, random.below(length_of(arc)));
        text += random.one_in(6) ? mirrored(arc) : arc;
    }
    text.resize(size);
    return {text, pattern};
}

SearchTest short_arcs(int size, Random& random) {
    const int length = random.between(search::cube_root(size), 2 * search::cube_root(size) + 2);
    return arcs_of(self_similar(length, letters(3), random), size, random);
}

SearchTest long_arcs(int size, Random& random) {
    return arcs_of(self_similar(long_pattern_length(size) / 3 + 1, letters(), random), size, random);
}

SearchTest fibonacci_arcs(int size, Random& random) {
    return arcs_of(fibonacci(random.between(1, 4 * search::cube_root(size))), size, random);
}

SearchTest zimin_arcs(int size, Random& random) {
    return arcs_of(zimin(random.between(1, 4 * search::cube_root(size))), size, random);
}

// A plasmid once in a random genome. So many windows meet so many rotations that any 32-bit hash confuses some.
SearchTest genome(int size, Random& random) {
    const int length = long_pattern_length(size);
    SearchTest test = {random_word(size, "acgt", random), ""};
    test.pattern = test.text.substr(random.between(0, size - length), length);
    test.pattern = rotated(test.pattern, random.below(length));
    return test;
}

// Every window is a rotation, in every way.
SearchTest uniform(int size, Random& /*random*/) {
    return {std::string(size, 'a'), std::string(long_pattern_length(size), 'a')};
}

// Every window is a rotation, each in one way, and all rotations differ.
SearchTest odd_ring(int size, Random& /*random*/) {
    const int length = long_pattern_length(size);
    const std::string pattern = odd_letter(length, length / 2);
    return {periodic(size, pattern), pattern};
}

// Nearly every window has the pattern's letters and is no rotation of it.
SearchTest anagrams(int size, Random& /*random*/) {
    const int length = long_pattern_length(size);
    const std::string word = odd_letter(length, length / 2);
    return {periodic(size, changed_at(word, length / 2 + 2)), changed_at(word, length / 2 + 1)};
}

SearchTest broken_period(int size, Random& /*random*/) {
    const int length = long_pattern_length(size);
    return {changed_at(periodic(size, "ab"), size - 3), changed_at(periodic(length, "ab"), length / 2 + 1)};
}

// Blocks that have the same hash modulo 2^64 (from size 3,417 on), each closed by a c.
SearchTest thue_morse_blocks(int size, Random& random) {
    int length = 1;
    while (length * 2 < long_pattern_length(size) && length < 2048) length *= 2;
    const std::string pattern = thue_morse(length) + 'c';
    std::string text = thue_morse(length, 'b', 'a') + 'c';
    while (length_of(text) < size) text += random.one_in(8) ? pattern : text.substr(0, length + 1);
    text.resize(size);
    return {text, pattern};
}

SearchTest whole_text(int size, Random& random) {
    const std::string pattern = self_similar(clamped(size, 1, max_pattern), letters(), random);
    return {rotated(pattern, random.below(length_of(pattern))), pattern};
}

SearchTest pattern_longer(int size, Random& /*random*/) {
    const int length = clamped(size, 2, max_pattern);
    return {std::string(length - 1, 'a'), std::string(length, 'a')};
}

}  // namespace

int main(int argc, char** argv) {
    const SearchFamilies families = {
        {"random", search::random_letters},
        {"arcs", short_arcs},
        {"long-arcs", long_arcs},
        {"fibonacci", fibonacci_arcs},
        {"zimin", zimin_arcs},
        {"de-bruijn", search::de_bruijn_text},
        {"transitions", search::transitions},
        {"deep-fallback", search::deep_fallback},
        {"near-misses", search::near_misses},
        {"genome", genome},
        {"uniform", uniform},
        {"one-letter", search::one_letter},
        {"odd-ring", odd_ring},
        {"anagrams", anagrams},
        {"broken-period", broken_period},
        {"thue-morse", thue_morse_blocks},
        {"collisions", search::hash_collisions},
        {"whole-text", whole_text},
        {"pattern-longer", pattern_longer},
    };
    return generate(argc, argv, 1, max_text, families, text_then_pattern);
}
