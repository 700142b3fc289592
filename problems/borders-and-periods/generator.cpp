#include "common/collisions.hpp"
#include "common/word_tests.hpp"

namespace {

using namespace kit;

// A unit with borders of its own, written a whole number of times.
std::string power(int size, Random& random) {
    std::vector<int> divisors;
    for (int length = 1; length <= size; ++length) {
        if (size % length == 0 && (length > 2 || size < 6) && (length < size || size < 6)) divisors.push_back(length);
    }
    const int length = divisors.empty() ? 1 : random.pick(divisors);
    return periodic(size, self_similar(length, letters(3), random));
}

// The same with one letter changed, in the middle third, where a check of the first and last copies does not see it.
std::string spoiled_power(int size, Random& random) {
    const std::string text = power(size, random);
    return changed_at(text, random.between(size / 3, size * 2 / 3));
}

constexpr int block_length = 40;

// Letters to put in front of `tail` so that the whole has the same hash as mm...m. The first letter has the lowest
// power of the base if `rising`, else the highest. Empty if none were found.
std::string cancelling_block(const std::string& tail, const PolynomialHash& hash, bool rising, Random& random) {
    const int length = block_length + length_of(tail);
    std::vector<std::int64_t> weights(block_length + 1);  // One for each new letter, then the tail's sum.
    std::int64_t power = 1;
    for (int step = 0; step < length; ++step, power = power * hash.base % hash.modulus) {
        const int i = rising ? step : length - 1 - step;
        weights[std::min(i, block_length)] += i < block_length ? power : (tail[i - block_length] - 'm') * power;
    }
    for (int attempt = 0; attempt < 2000; ++attempt) {
        // A random factor keeps the solutions and makes each attempt a new one.
        const std::int64_t factor = 1 + static_cast<std::int64_t>(random.next() % (hash.modulus - 1));
        for (std::int64_t& weight : weights) {
            weight = (weight % hash.modulus + hash.modulus) % hash.modulus * factor % hash.modulus;
        }
        const std::vector<int> times = GapSearch({weights}, {hash.modulus}).solve();
        if (times.empty() || std::abs(times.back()) != 1) continue;
        std::string block;
        for (int i = 0; i < block_length && std::abs(times[i]) <= max_difference; ++i) {
            block += static_cast<char>('m' + times[i] * times.back());
        }
        if (length_of(block) == block_length) return block;
    }
    return "";
}

// The first half is all m. Under each common hash in turn, some suffix of the second half looks the same.
std::string collisions(int size, Random& random) {
    constexpr int most_letters = 80'000;  // The work is quadratic in this.
    const std::vector<std::int64_t> moduli = {1'000'000'007, 1'000'000'009, 998'244'353, 2'147'483'647};
    std::string tail = "z";
    for (const PolynomialHash& hash : common_hashes()) {
        if (length_of(tail) + 2 * block_length > std::min(size / 2, most_letters)) break;
        if (hash.base < 26) continue;  // Smaller than the alphabet: nobody relies on these.
        if (std::find(moduli.begin(), moduli.end(), hash.modulus) == moduli.end()) continue;
        for (const bool rising : {false, true}) tail.insert(0, cancelling_block(tail, hash, rising, random));
    }
    return std::string(size - length_of(tail), 'm') + tail;
}

}  // namespace

int main(int argc, char** argv) {
    return generate_word(argc, argv, 1'000'000, printable_word_families(),
                         {{"power", power}, {"spoiled-power", spoiled_power}, {"collisions", collisions}});
}
