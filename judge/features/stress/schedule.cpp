#include "features/stress/schedule.hpp"

#include <algorithm>

namespace judge::explain {
namespace {

constexpr std::int64_t kTiny = 3;
constexpr std::int64_t kSmall = 32;
constexpr std::int64_t kMedium = 2000;
constexpr std::size_t kLargestPerLap = 4;

}  // namespace

Schedule::Schedule(const Generator& generator, std::uint64_t seed, bool of_shape)
    : families_(generator.families), max_size_(generator.max_size), random_(seed) {
    if (!of_shape) return;
    hardest_first_ = families_;
    for (const char* family :
         {"reversed", "extreme", "sorted", "star", "equal", "wide", "many-tests", "path", "largest"}) {
        const auto found = std::ranges::find(hardest_first_, family);
        if (found != hardest_first_.end()) std::rotate(hardest_first_.begin(), found, found + 1);
    }
}

GeneratorCall Schedule::next() {
    const bool of_shape = !hardest_first_.empty();
    const std::size_t at_least = (size_ > kSmall ? 3 : of_shape ? 7 : 12) * (size_ <= kMedium ? weight_ : 1);
    const std::size_t each_family = of_shape ? 0 : families_.size() * (size_ <= kSmall ? weight_ : 1);
    if (count_ >= std::max(at_least, of_shape && size_ >= max_size_ ? kLargestPerLap : each_family)) grow();
    ++count_;
    const std::string& family = of_shape && size_ >= max_size_ ? hardest_first_[turn_at_largest_++ % families_.size()]
                                                               : families_[turn_++ % families_.size()];
    return {family, std::min(size_, max_size_), random_.between(1, 999'999'999)};
}

bool Schedule::skip_to_largest() {
    if (hardest_first_.empty() || turn_at_largest_ > 0) return false;
    size_ = max_size_;
    count_ = 0;
    return true;
}

void Schedule::stay_smaller() {
    max_size_ = std::max<std::int64_t>(std::min(size_, max_size_) / 2, 1);
    grow();
}

// A brute force that is slow on a tiny input is slow because of the family's values, and not because of the size.
void Schedule::note_slow_reference(const GeneratorCall& call) {
    (call.size <= kTiny ? too_large_in_family_[call.family] : too_large_for_reference_) = call.size;
}

bool Schedule::is_for_reference(const GeneratorCall& call) const {
    const auto own = too_large_in_family_.find(call.family);
    return call.size < too_large_for_reference_ && (own == too_large_in_family_.end() || call.size < own->second);
}

void Schedule::grow() {
    count_ = 0;
    if (size_ >= max_size_) {
        size_ = 1;
        weight_ = std::min<std::size_t>(2 * weight_, 16);
    } else {
        size_ = size_ < kSmall ? size_ + (size_ + 1) / 2 : size_ * (size_ < kMedium ? 3 : 8);
    }
}

}  // namespace judge::explain
