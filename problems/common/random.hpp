// Seeded random numbers that are the same with every compiler and standard library, so that pinned hashes hold.
// Draw once a statement: C++ leaves the order of arguments and operands open, and compilers differ in it.
#pragma once

#include <cstdint>
#include <utility>

namespace kit {

// The SplitMix64 sequence.
class Random {
public:
    explicit Random(std::uint64_t seed) : seed_(seed), state_(seed) {}

    // For families that go through a list of variants by seed.
    std::uint64_t seed() const { return seed_; }

    std::uint64_t next() {
        state_ += 0x9e3779b97f4a7c15;
        std::uint64_t bits = state_;
        bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
        bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
        return bits ^ (bits >> 31);
    }

    // A number in [0, count), or 0 if that range is empty.
    int below(int count) { return count > 0 ? static_cast<int>(next() % static_cast<std::uint64_t>(count)) : 0; }

    // A number in [low, high], or low if that range is empty.
    int between(int low, int high) { return low + below(high - low + 1); }

    bool one_in(int count) { return below(count) == 0; }

    // One element of a string or vector that is not empty.
    template <class Items>
    auto pick(const Items& items) {
        return items[below(static_cast<int>(items.size()))];
    }

    template <class Items>
    void shuffle(Items& items) {
        for (int last = static_cast<int>(items.size()) - 1; last > 0; --last) {
            std::swap(items[last], items[below(last + 1)]);
        }
    }

private:
    std::uint64_t seed_;
    std::uint64_t state_;
};

}  // namespace kit
