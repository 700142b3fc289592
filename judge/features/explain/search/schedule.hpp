#pragma once

// The one schedule of sizes, for stress tests, for shrinking and for trying an edit. Most mistakes show on a small
// input, where a run is cheap and a brute force can answer, so nearly all inputs are small.

#include <cstdint>
#include <string>
#include <vector>

namespace judge::explain {

constexpr std::int64_t kLargestSmallSize = 64;

// What a generator is asked for.
struct GeneratorCall {
    std::string family;
    std::int64_t size = 0;
    std::uint64_t seed = 1;

    // FAMILY SIZE SEED, as a generated case has them.
    std::vector<std::string> words() const { return {family, std::to_string(size), std::to_string(seed)}; }
};

// One of an endless series of calls for small inputs. The families take turns, and the first calls are the smallest.
GeneratorCall small_call(const std::vector<std::string>& families, std::int64_t max_size, std::size_t turn,
                         std::uint64_t seed = 0);

// The rising sizes that lie above the small ones and well below `size`.
std::vector<std::int64_t> sizes_below(std::int64_t size);

}  // namespace judge::explain
