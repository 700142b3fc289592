// Most pairs that are not rotations are still anagrams, so that counting letters settles nothing.
#include <string>
#include <utility>
#include <vector>

#include "common/collisions.hpp"
#include "common/generator.hpp"
#include "common/words.hpp"

namespace {

using namespace kit;

std::string lines(const std::string& first, const std::string& second) {
    return first + '\n' + second + '\n';
}

std::string with_any_rotation(const std::string& first, const std::string& second, Random& random) {
    return lines(first, rotated(second, random.below(length_of(second))));
}

// `word` with the first two different neighbours from `position` on exchanged.
std::string swapped_at(std::string word, int position) {
    while (position + 1 < length_of(word) && word[position] == word[position + 1]) ++position;
    if (position + 1 < length_of(word)) std::swap(word[position], word[position + 1]);
    return word;
}

// A rotation of `word` for an odd seed, and a rotation with one swap for an even one.
std::string rotation_or_near_miss(const std::string& word, Random& random) {
    const std::string second = random.seed() % 2 == 1 ? word : swapped_at(word, random.below(length_of(word)));
    return with_any_rotation(word, second, random);
}

std::string random_letters(int size, Random& random) {
    return rotation_or_near_miss(random_word(size, letters(2), random), random);
}

std::string all_printable(int size, Random& random) {
    return rotation_or_near_miss(random_word(size, printable(), random), random);
}

std::string borders(int size, Random& random) {
    return rotation_or_near_miss(self_similar(size, letters(3), random), random);
}

// The second string has nested borders, so the search falls back far before it finds the one rotation.
std::string bordered_second(int size, Random& random) {
    const std::string second = self_similar(size, letters(2), random);
    return lines(rotated(second, random.below(size)), second);
}

std::string mirror(int size, Random& random) {
    const std::string word = random_word(size, letters(), random);
    return with_any_rotation(word, mirrored(word), random);
}

// One b, moved by one place: the only shift that fits is the first or (for an even seed) the last.
std::string shift_by_one(int size, Random& random) {
    const std::string word = odd_letter(size, size - 1 - size / 3);
    return lines(word, rotated(word, random.seed() % 2 == 1 ? 1 : size - 1));
}

// One b, moved half way round, which is far from whichever end a search starts at.
std::string shift_by_half(int size, Random& /*random*/) {
    return lines(odd_letter(size, size - 1), odd_letter(size, size / 2));
}

// Two b near `position`, neighbours in one string and not in the other. Every shift agrees in all but four places.
std::string odd_pair(int size, int position) {
    const std::string word = odd_letter(size, position);
    return lines(changed_at(word, position + 1), changed_at(word, position + 2));
}

// abab... with two defects, whose distance differs between the strings: no letter is rare.
std::string broken_period(int size, Random& /*random*/) {
    const std::string word = changed_at(periodic(size, "ab"), size - 3);
    return lines(changed_at(word, size - 8), changed_at(word, size - 10));
}

// The second string is one letter shorter (odd seed) or longer (even seed), and each lies in the other doubled.
std::string lengths_differ(int size, Random& random) {
    const std::string longer(size, 'a');
    const std::string shorter(size - 1, 'a');
    return random.seed() % 2 == 1 ? lines(longer, shorter) : lines(shorter, longer);
}

// Equal but for the last letter.
std::string last_differs(int size, Random& random) {
    const std::string word = random_word(size, letters(), random);
    return lines(word, changed_at(word, size - 1));
}

// A block and its complement before the same padding: equal hashes modulo 2^64 from size 1025 on.
std::string thue_morse_pair(int size, Random& /*random*/) {
    int length = 1;
    while (length * 2 < size) length *= 2;
    const std::string padding(size - length, 'c');
    return lines(thue_morse(length) + padding, thue_morse(length, 'b', 'a') + padding);
}

// One input holds one comparison, so each seed takes one modulus and five bases. The bases that double hashes tend to
// pair (31 and 37, 131 and 13331, ...) are in different rows, and no row has two moduli.
std::vector<PolynomialHash> hashes_for(std::uint64_t seed) {
    constexpr std::int64_t moduli[] = {1'000'000'007, 1'000'000'009, 998'244'353, 2'147'483'647};
    constexpr std::int64_t bases[][5] = {
        {31, 128, 233, 1009, 19260817},   {131, 26, 101, 263, 1000003},   {257, 27, 53, 151, 10007},
        {256, 29, 137, 13331, 972663749}, {37, 127, 311, 911, 911382323}, {33, 113, 211, 313, 100003},
        {97, 239, 307, 31337, 91138233},
    };
    std::vector<PolynomialHash> hashes;
    for (const std::int64_t base : bases[seed / 4 % std::size(bases)]) hashes.push_back({base, moduli[seed % 4]});
    return hashes;
}

// Two blocks with the same hashes, in one order and in the other. All five hashes collide from size 32,769 on, and the
// first of them from size 129 on.
std::string hash_collision(int size, Random& random) {
    constexpr int long_block = 16'384;
    std::vector<PolynomialHash> hashes = hashes_for(random.seed());
    const bool room_for_all = size > 2 * long_block;
    if (!room_for_all) hashes.resize(1);
    const std::string block = random_word(room_for_all ? long_block : collision_length, "mn", random);
    const std::string twin = colliding_word(block, hashes, random);
    std::string first = block + twin;
    std::string second = twin + block;
    first.resize(size, 'z');
    second.resize(size, 'z');
    return lines(first, second);
}

}  // namespace

int main(int argc, char** argv) {
    const std::vector<Family> families = {
        {"random", random_letters},
        {"printable", all_printable},
        {"borders", borders},
        {"bordered-second", bordered_second},
        {"fibonacci", [](int size, Random& random) { return rotation_or_near_miss(fibonacci(size), random); }},
        {"zimin", [](int size, Random& random) { return rotation_or_near_miss(zimin(size), random); }},
        {"de-bruijn", [](int size, Random& random) { return rotation_or_near_miss(de_bruijn(size, "ab"), random); }},
        {"mirror", mirror},
        {"uniform", [](int size, Random&) { return lines(std::string(size, 'a'), std::string(size, 'a')); }},
        {"shift-by-one", shift_by_one},
        {"shift-by-half", shift_by_half},
        {"odd-first", [](int size, Random&) { return odd_pair(size, 0); }},
        {"odd-middle", [](int size, Random&) { return odd_pair(size, size / 2); }},
        {"odd-last", [](int size, Random&) { return odd_pair(size, size - 4); }},
        {"broken-period", broken_period},
        {"lengths-differ", lengths_differ},
        {"last-differs", last_differs},
        {"thue-morse", thue_morse_pair},
        {"collision", hash_collision},
    };
    return generate(argc, argv, 1, 1'000'000, families);
}
