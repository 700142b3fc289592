// The families of the plain search, with the text as the ring, and those that need the ring to close.
#include "common/search_tests.hpp"

namespace {

using namespace kit;

// `length` characters of the ring from a random place on.
std::string arc(const std::string& ring, int length, Random& random) {
    return periodic(length, rotated(ring, random.below(length_of(ring))));
}

// The one sure occurrence crosses the place where the ring closes.
SearchTest seam(int size, Random& random) {
    const std::string ring = self_similar(size, letters(3), random);
    const int length = random.between(search::half(size), size);
    return {rotated(ring, random.between(1, length - 1)), ring.substr(0, length)};
}

// A short ring, itself a repetition, under a pattern of many laps.
SearchTest laps(int size, Random& random) {
    const std::string unit = self_similar(random.between(1, search::cube_root(size) + 1), letters(3), random);
    const std::string ring = periodic(length_of(unit) * random.between(1, 3), unit);
    return {ring, arc(ring, size, random)};
}

SearchTest last_lap_differs(int size, Random& random) {
    const SearchTest test = laps(size, random);
    return {test.text, changed_at(test.pattern, size - 1)};
}

SearchTest middle_lap_differs(int size, Random& random) {
    const SearchTest test = laps(size, random);
    return {test.text, changed_at(test.pattern, size / 2)};
}

// A pattern of two laps and a little, from the last position: it touches four copies of the ring.
SearchTest late_start(int size, Random& random) {
    const std::string ring = random_word(clamped(size / 2 - 1, 1, size), letters(), random);
    return {ring, periodic(size, rotated(ring, length_of(ring) - 1))};
}

// Ring and pattern are both of full size, and every position matches.
SearchTest full_uniform(int size, Random& /*random*/) {
    return {std::string(size, 'a'), std::string(size, 'a')};
}

// Ring and pattern are both of full size, and only the last position matches.
SearchTest full_odd(int size, Random& /*random*/) {
    const std::string ring = odd_letter(size, size / 2);
    return {ring, rotated(ring, size - 1)};
}

SearchTest full_alternating(int size, Random& /*random*/) {
    return {periodic(size, "ab"), periodic(size, "ba")};
}

}  // namespace

int main(int argc, char** argv) {
    const SearchFamilies ring_families = {
        {"seam", seam},
        {"laps", laps},
        {"last-lap-differs", last_lap_differs},
        {"middle-lap-differs", middle_lap_differs},
        {"late-start", late_start},
        {"full-uniform", full_uniform},
        {"full-odd", full_odd},
        {"full-alternating", full_alternating},
    };
    return generate(argc, argv, 1, 1'000'000, ring_families + letter_search_families() + printable_search_families(),
                    text_then_pattern);
}
