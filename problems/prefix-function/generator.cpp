#include "common/collisions.hpp"
#include "common/word_tests.hpp"

namespace {

using namespace kit;

// A text that starts with `genuine` and offers each of `fakes`, which hash like it, as a border.
//
// First come the fakes in a row, each with the genuine word's tail, for a search that bisects on the length. A search
// that tries lengths from the last border down needs more: a long true border that ends in the fake and then breaks
// on the letter that follows the genuine word. Prefixes of the row supply those for as long as there is room.
std::string with_false_borders(int size, const std::string& genuine, const std::vector<std::string>& fakes) {
    const std::string tail(genuine.size(), 'w');
    std::string row = genuine + tail + 'x';
    const std::size_t step = row.size();
    for (const std::string& fake : fakes) row += fake + tail + 'y';
    std::string text = row;
    for (std::size_t end = 2 * step; length_of(text) < size; end += step) text += row.substr(0, end - 1) + 'x';
    return text.substr(0, size);
}

std::string collisions(int size, Random& random) {
    const std::string genuine = random_word(collision_length, "mn", random);
    std::vector<std::string> fakes;
    for (const PolynomialHash& hash : common_hashes()) {
        if (std::ssize(fakes) * 8 * collision_length > size) break;
        const bool likeliest =
            hash.modulus == 1'000'000'007 || hash.modulus == 1'000'000'009 || hash.modulus == 998'244'353;
        if (likeliest) fakes.push_back(colliding_word(genuine, {hash}, random));
    }
    return with_false_borders(size, genuine, fakes);
}

std::string overflow_collision(int size, Random& /*random*/) {
    return with_false_borders(size, thue_morse(1024), {thue_morse(1024, 'b', 'a')});
}

}  // namespace

int main(int argc, char** argv) {
    return generate_word(argc, argv, 1'000'000, printable_word_families(),
                         {{"collisions", collisions}, {"overflow-collision", overflow_collision}});
}
