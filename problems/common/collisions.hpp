// Different strings with the same polynomial hash, for fixed bases and moduli of up to 32 bits.
// For hashes modulo 2^64 see thue_morse in words.hpp.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <iterator>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "common/random.hpp"

namespace kit {

// The sum of word[i] * base^i modulo `modulus`, with i counted from either end.
struct PolynomialHash {
    std::int64_t base;
    std::int64_t modulus;
};

// The most that a character differs between two colliding strings: m or n moved by this much is still a letter.
constexpr int max_difference = 12;

// The length of a difference that cancels one hash.
constexpr int collision_length = 64;

// About 15,000 hashes that people write down, the likeliest bases first.
inline std::vector<PolynomialHash> common_hashes() {
    constexpr std::int64_t moduli[] = {
        1000000007, 1000000009, 998244353,  2147483647, 999999937,  1000000021, 1000000033, 1000000087, 1000000093,
        1000000097, 1000000103, 1000000123, 1004535809, 1073741789, 1234567891, 1610612741, 1999999973, 2000000011,
        2147483629, 4294967291, 999999929,  993244853,  805306457,  754974721,  469762049,  402653189,  167772161,
        100000007,  99999989,   33554393,   19260817,   10000019,   9999991,    1000003,    999983,     1000000000};
    std::vector<std::int64_t> bases = {
        31,      131,     257,      256,      37,       137,      53,       263,       307,       311,      313,
        331,     911,     997,      1009,     1013,     1031,     1313,     1331,      1337,      2017,     2333,
        3137,    4099,    5381,     7919,     9973,     10007,    10009,    12345,     13131,     13331,    23333,
        31337,   65537,   65599,    99991,    100003,   100007,   114514,   131071,    131313,    1000003,  1000033,
        1234567, 9999991, 10000019, 16777619, 19260817, 91138233, 97266353, 123456789, 911382323, 972663749};
    for (std::int64_t base = 2; base <= 1400; ++base) {
        if (std::find(bases.begin(), bases.end(), base) == bases.end()) bases.push_back(base);
    }
    std::vector<PolynomialHash> hashes;
    for (std::size_t rank = 0; rank < bases.size(); ++rank) {
        const std::size_t count = rank < 305 ? std::size(moduli) : 4;  // A rare base gets only the usual moduli.
        for (std::size_t i = 0; i < count; ++i) {
            if (bases[rank] % moduli[i] != 0) hashes.push_back({bases[rank], moduli[i]});
        }
    }
    return hashes;
}

// Looks for small integers, not all zero, whose weighted sum is zero under several moduli at once.
//
// It starts with one item for each weight. Sorting the items by residue and replacing them with the gaps between
// neighbours shrinks the residues by nearly the number of items, while each item stays a short signed sum of weights.
// When enough items are zero under one modulus, the rest are dropped and the next modulus has its turn.
class GapSearch {
public:
    // weights[h][i] is the weight of number i modulo moduli[h].
    GapSearch(std::vector<std::vector<std::int64_t>> weights, std::vector<std::int64_t> moduli)
        : residues_(std::move(weights)), moduli_(std::move(moduli)), width_(residues_[0].size()) {}

    // The numbers, or nothing if the search ran dry.
    std::vector<int> solve() {
        for (std::size_t turn = 0; turn < moduli_.size(); ++turn) {
            const std::size_t wanted = turn + 1 == moduli_.size() ? 1 : residues_[turn].size() * 2 / 3 + 1;
            for (bool done = false; !done;) {
                if (residues_[turn].size() <= wanted) return {};
                done = take_gaps(turn, wanted);
            }
        }
        return expand_first_item();
    }

private:
    struct Gap {
        int larger, smaller;
    };

    // One round. True if at least `wanted` gaps were zero, in which case only those are kept.
    bool take_gaps(std::size_t turn, std::size_t wanted) {
        std::vector<std::int64_t> order;  // The residue in the high bits, the item in the low 24.
        for (const std::int64_t residue : residues_[turn]) order.push_back(residue << 24 | std::ssize(order));
        std::sort(order.begin(), order.end());
        std::vector<Gap> all;
        std::vector<Gap> zero;
        for (std::size_t i = 1; i < order.size(); ++i) {
            all.push_back({static_cast<int>(order[i] & 0xffffff), static_cast<int>(order[i - 1] & 0xffffff)});
            if (order[i] >> 24 == order[i - 1] >> 24) zero.push_back(all.back());
        }
        const bool done = zero.size() >= wanted;
        rounds_.push_back(std::move(done ? zero : all));
        for (std::size_t h = turn; h < moduli_.size(); ++h) {
            std::vector<std::int64_t> next;
            for (const Gap& gap : rounds_.back()) {
                const std::int64_t residue = residues_[h][gap.larger] - residues_[h][gap.smaller];
                next.push_back(residue < 0 ? residue + moduli_[h] : residue);
            }
            residues_[h] = std::move(next);
        }
        return done;
    }

    // Undoes the rounds to learn how often each weight went into the first item that is left.
    std::vector<int> expand_first_item() const {
        std::vector<int> times(width_);
        times[0] = 1;
        for (std::size_t round = rounds_.size(); round > 0; --round) {
            const std::vector<Gap>& gaps = rounds_[round - 1];
            std::vector<int> before(width_);
            for (std::size_t i = 0; i < gaps.size(); ++i) {
                before[gaps[i].larger] += times[i];
                before[gaps[i].smaller] -= times[i];
            }
            times = std::move(before);
        }
        return times;
    }

    std::vector<std::vector<std::int64_t>> residues_;
    std::vector<std::int64_t> moduli_;
    std::size_t width_;
    std::vector<std::vector<Gap>> rounds_;
};

// `length` numbers, not all zero and none beyond max_difference, that can be added to the characters of any string
// without changing any of `hashes`. They form a palindrome, so the direction of a hash does not matter, and add up to
// zero. The length is even: collision_length for one hash, 16,384 for up to five. Throws if it is too short.
inline std::vector<int> hash_neutral_difference(const std::vector<PolynomialHash>& hashes, int length, Random& random) {
    for (int attempt = 0; attempt < 10'000; ++attempt) {
        std::vector<std::vector<std::int64_t>> weights;
        std::vector<std::int64_t> moduli;
        for (const auto& [base, modulus] : hashes) {
            // A random factor keeps the solutions and makes each attempt a new one.
            std::int64_t power = 1 + static_cast<std::int64_t>(random.next() % (modulus - 1));
            std::vector<std::int64_t> folded(length / 2);
            for (int i = 0; i < length; ++i, power = power * base % modulus) {
                std::int64_t& weight = folded[std::min(i, length - 1 - i)];
                weight = (weight + power) % modulus;
            }
            weights.push_back(std::move(folded));
            moduli.push_back(modulus);
        }
        std::vector<int> difference = GapSearch(std::move(weights), std::move(moduli)).solve();
        int largest = 0;
        for (const int number : difference) largest = std::max(largest, std::abs(number));
        if (largest == 0 || largest > max_difference) continue;
        for (int i = length / 2 - 1; i >= 0; --i) difference.push_back(difference[i]);
        return difference;
    }
    throw std::invalid_argument("no collision of length " + std::to_string(length) + " for these hashes");
}

// A string over a..z that differs from `word`, a string of m and n, but agrees with it under each of `hashes`.
// The word's length is as for hash_neutral_difference.
inline std::string colliding_word(std::string word, const std::vector<PolynomialHash>& hashes, Random& random) {
    const std::vector<int> difference = hash_neutral_difference(hashes, static_cast<int>(word.size()), random);
    for (std::size_t i = 0; i < word.size(); ++i) word[i] = static_cast<char>(word[i] + difference[i]);
    return word;
}

// `length` letters: one look-alike of `pattern` (collision_length letters m and n) for each common hash in turn.
// A million letters cover them all. No look-alike is made for two hashes, so a double hash is not fooled.
inline std::string look_alikes(int length, const std::string& pattern, Random& random) {
    const std::vector<PolynomialHash> hashes = common_hashes();
    std::string text;
    for (std::size_t i = 0; std::ssize(text) < length; ++i) {
        text += i < hashes.size() ? colliding_word(pattern, {hashes[i]}, random) : pattern;
    }
    text.resize(length);
    return text;
}

}  // namespace kit
