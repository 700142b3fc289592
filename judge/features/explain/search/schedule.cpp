#include "features/explain/search/schedule.hpp"

#include <algorithm>

#include "features/explain/shape/random.hpp"

namespace judge::explain {

GeneratorCall small_call(const std::vector<std::string>& families, std::int64_t max_size, std::size_t turn,
                         std::uint64_t seed) {
    Random random(seed * 1'000'003 + turn);
    // The bound is 4, 8, 16, 32 or 64, so about half of the sizes are below 7.
    const std::size_t bound = std::min<std::size_t>(kLargestSmallSize >> random.below(5), turn + 1);
    const auto size = static_cast<std::int64_t>(random.between(1, bound));
    return {families[turn % families.size()], std::min(size, max_size), random.between(1, 999'999'999)};
}

std::vector<std::int64_t> sizes_below(std::int64_t size) {
    std::vector<std::int64_t> sizes;
    for (std::int64_t next = 2 * kLargestSmallSize; 2 * next <= size; next *= 4) sizes.push_back(next);
    return sizes;
}

}  // namespace judge::explain
