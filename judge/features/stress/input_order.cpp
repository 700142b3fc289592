#include "features/stress/input_order.hpp"

#include <algorithm>

#include "features/stress/mutator.hpp"

namespace judge::explain {
namespace {

constexpr std::size_t kSmallInputsFirst = 30;
constexpr std::size_t kLargestPerLap = 3;
// A run is slow if it needs this long beyond the start of its runtime. Its family then misses about four times as many
// quick runs as would fit in that time.
constexpr double kSlowSmallRunMs = 100;
constexpr double kTurnsMissedPerMs = 2;

// Generating a large input and running it costs about as much as a small input does for each thousand items.
std::size_t small_inputs_after(std::int64_t size) {
    return std::clamp<std::int64_t>(size / 1000, 8, 60);
}

}  // namespace

InputOrder::InputOrder(const Generator& generator, std::uint64_t seed, bool mutates)
    : families_(generator.families),
      small_families_(families_),
      hardest_first_(families_),
      max_size_(generator.max_size),
      seed_(seed),
      next_large_at_(kSmallInputsFirst) {
    if (mutates)
        small_families_.insert(small_families_.end(), {kSampleFamily, kMutatedFamily, kSampleFamily, kMutatedFamily});
    for (const char* family :
         {"reversed", "extreme", "sorted", "star", "equal", "many-tests", "wide", "path", "largest"}) {
        const auto found = std::ranges::find(hardest_first_, family);
        if (found != hardest_first_.end()) std::rotate(hardest_first_.begin(), found, found + 1);
    }
}

GeneratorCall InputOrder::next() {
    while (small_turn_ < next_large_at_) {
        GeneratorCall call = small_call(small_families_, max_size_, small_turn_++, seed_);
        if (call.family == kSampleFamily) call.size = 1;
        if (small_turn_ >= resumes_at_[call.family]) return call;
    }
    const std::vector<std::int64_t> sizes = sizes_below(max_size_);
    const std::size_t lap = large_turn_ / (sizes.size() + kLargestPerLap);
    const std::size_t step = large_turn_++ % (sizes.size() + kLargestPerLap);
    GeneratorCall call = step < sizes.size() ? small_call(families_, 1, lap + step, seed_) : next_largest();
    if (step < sizes.size()) call.size = sizes[step];
    next_large_at_ += (lap + 1) * small_inputs_after(call.size);
    return call;
}

GeneratorCall InputOrder::next_largest() {
    GeneratorCall call = small_call(hardest_first_, 1, largest_turn_++, seed_);
    call.size = max_size_;
    return call;
}

void InputOrder::stay_below(std::int64_t size) {
    max_size_ = std::max<std::int64_t>(size / 2, 1);
}

void InputOrder::record_cost(const GeneratorCall& call, double cpu_ms) {
    if (call.size <= kLargestSmallSize && cpu_ms > kSlowSmallRunMs)
        resumes_at_[call.family] = small_turn_ + static_cast<std::size_t>(kTurnsMissedPerMs * cpu_ms);
}

}  // namespace judge::explain
