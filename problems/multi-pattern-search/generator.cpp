#include "common/dictionary_tests.hpp"

namespace {

using namespace kit;

// Leaves out each pattern whose positions would not fit in the output. The first always fits.
std::string format(const Dictionary& whole) {
    const Dictionary test = within_limits(whole, 100'000);
    const std::vector<int> counts = occurrences(test);
    Dictionary kept{test.text, {}};
    int room = 1'000'000;
    for (std::size_t i = 0; i < counts.size(); ++i) {
        if (counts[i] > room) continue;
        room -= counts[i];
        kept.patterns.push_back(test.patterns[i]);
    }
    return text_then_patterns(kept);
}

}  // namespace

int main(int argc, char** argv) {
    return generate(argc, argv, 1, 1'000'000, dictionary_families(), format);
}
