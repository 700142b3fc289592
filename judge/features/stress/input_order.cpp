#include "features/stress/input_order.hpp"

#include <algorithm>

#include "features/stress/mutator.hpp"

namespace judge::explain {
namespace {

constexpr std::size_t kSmallInputsFirst = 30;
constexpr std::size_t kLargestPerLap = 3;
constexpr double kSlowRunMs = 250;  // beyond the time that a runtime needs to start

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
    if (call.size <= kLargestSmallSize && cpu_ms > kSlowRunMs)
        resumes_at_[call.family] = small_turn_ + static_cast<std::size_t>(cpu_ms);
}

bool ReferenceReach::covers(const GeneratorCall& call) const {
    const auto own = too_large_in_family_.find(call.family);
    return call.size < too_large_ && (own == too_large_in_family_.end() || call.size < own->second);
}

void ReferenceReach::record(const GeneratorCall& call, const Oracle::Answer& answer) {
    least_ms_ = std::min(least_ms_, answer.run.cpu_ms);
    const bool is_cut_off = !answer.text;
    if (is_cut_off || answer.run.cpu_ms > kSlowRunMs + 2 * least_ms_)
        too_large_in_family_[call.family] = is_cut_off && call.size <= kTinySize ? 0 : call.size;
    if (answer.text) largest_answered_ = std::max(largest_answered_, call.size);
    if (!is_cut_off || call.size <= kTinySize) return;
    if (call.size > std::min(largest_answered_, kLargestSmallSize))
        too_large_ = std::min(call.size, std::max(largest_answered_ + 1, call.size / 2));
}

}  // namespace judge::explain
