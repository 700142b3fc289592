// The families of the plain search with the pattern first, and two that are made for the longest texts.
#include "common/search_tests.hpp"

namespace {

using namespace kit;

constexpr int max_text = 50'000'000;
constexpr int max_pattern = 100'000;

int long_pattern_length(int size) {
    return clamped(size / 8, 1, max_pattern);
}

// abab... with a few breaks: tens of millions of long matches, which cross every boundary between two blocks.
// The last one ends with the text.
SearchTest dense(int size, Random& random) {
    const int length = long_pattern_length(size);
    SearchTest test = {periodic(size, "ab"), ""};
    test.pattern = test.text.substr(size - length);
    for (int breaks = 0; breaks < 3; ++breaks) test.text[random.below(size - length)] = 'c';
    return test;
}

// A pattern with one odd letter in the middle. The first half of the text nearly matches it everywhere; the second half
// is noise, which cannot be compressed into the memory limit. Both hold true occurrences.
SearchTest mixed(int size, Random& random) {
    const int length = long_pattern_length(size);
    SearchTest test = {std::string(size / 2, 'a') + random_word(size - size / 2, printable(), random),
                       odd_letter(length, length / 2)};
    for (int copies = 0; copies < 20; ++copies)
        test.text.replace(random.between(0, size - length), length, test.pattern);
    test.text.replace(size - length, length, test.pattern);
    return test;
}

// The shared families let the pattern grow with the text. Its end is kept, where most of them put the odd letter.
std::string with_bounded_pattern(SearchTest test) {
    if (length_of(test.pattern) > max_pattern) test.pattern.erase(0, test.pattern.size() - max_pattern);
    return pattern_then_text(test);
}

}  // namespace

int main(int argc, char** argv) {
    const SearchFamilies stream_families = {{"dense", dense}, {"mixed", mixed}};
    return generate(argc, argv, 1, max_text, stream_families + letter_search_families() + printable_search_families(),
                    with_bounded_pattern);
}
