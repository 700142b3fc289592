#include "common/search_tests.hpp"

namespace {

using namespace kit;

// aa...abb...b without ab: each deletion makes the next, in the middle of the text.
SearchTest nested(int size, Random& /*random*/) {
    return {std::string(size / 2, 'a') + std::string(size - size / 2, 'b'), "ab"};
}

// Copies of `pattern` that interrupt each other at random places, and now and then a stray letter. After a deletion
// the matcher has to take up a partial match from before it, at any depth.
SearchTest interrupted(int size, const std::string& pattern, Random& random) {
    std::string text;
    std::vector<int> written;  // How far each open copy has got.
    int owed = 0;              // The letters that the open copies still lack.
    while (length_of(text) < size) {
        const bool room = length_of(text) + owed + length_of(pattern) <= size;
        if (written.empty() || (room && random.one_in(2))) {
            if (random.one_in(8)) text += random.pick(pattern);
            written.push_back(0);
            owed += length_of(pattern);
        }
        const int count = random.between(1, length_of(pattern) - written.back());
        text += pattern.substr(written.back(), count);
        written.back() += count;
        owed -= count;
        if (written.back() == length_of(pattern)) written.pop_back();
    }
    return {text.substr(0, size), pattern};
}

SearchTest interrupted_short(int size, Random& random) {
    return interrupted(size, self_similar(random.between(2, search::cube_root(size) + 2), letters(3), random), random);
}

SearchTest interrupted_long(int size, Random& random) {
    return interrupted(size, 'z' + self_similar(size / 8, letters(3), random), random);
}

// Only the letters before the end of a pattern can be fallen back from, since a whole match is deleted. So this puts
// one more letter after a pattern whose table ends in a long fallback.
SearchTest inner_fallback(int size, Random& random) {
    const SearchTest test = search::deep_fallback(size, random);
    std::string text;
    for (int start = 0; start < length_of(test.pattern); ++start) {
        text.append(test.pattern).append(test.pattern, start).append("c");
        text.append(test.pattern, 3).append(test.pattern, start).append("c");
    }
    return {periodic(size, text), test.pattern + 'c'};
}

}  // namespace

int main(int argc, char** argv) {
    const SearchFamilies own = {{"nested", nested},
                                {"interrupted", interrupted_short},
                                {"interrupted-long", interrupted_long},
                                {"inner-fallback", inner_fallback}};
    return generate(argc, argv, 1, 1'000'000, letter_search_families() + own, text_then_pattern);
}
