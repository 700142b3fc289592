#include "common/dictionary_tests.hpp"

namespace {

using namespace kit;

constexpr int max_patterns = 5'000;

// a, aa, aaa, ... in a random order: as many different patterns as can end at one letter, and at nearly every letter.
Dictionary staircase(int size, Random& random) {
    int length = 0;
    Dictionary test = dictionary::filled(std::string(size, 'a'), size, [&] { return std::string(++length, 'a'); });
    random.shuffle(test.patterns);
    return test;
}

// The most occurrences in all.
Dictionary everywhere(int size, Random& /*random*/) {
    return {std::string(size, 'z'), std::vector<std::string>(clamped(size, 1, max_patterns), "z")};
}

}  // namespace

int main(int argc, char** argv) {
    std::vector<FamilyOf<Dictionary>> families = dictionary_families();
    families.push_back({"staircase", staircase});
    families.push_back({"everywhere", everywhere});
    families.push_back({"big-trie", dictionary::words<max_pattern_letters / max_patterns>});
    return generate(argc, argv, 1, 2'000'000, families,
                    [](const Dictionary& test) { return text_then_patterns(within_limits(test, max_patterns)); });
}
