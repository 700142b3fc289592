#include <algorithm>
#include <cmath>

#include "features/explain/shape/repair.hpp"

namespace judge::explain {
namespace {

constexpr std::int64_t kLeastScaled = 30;  // a smaller size is a setting, such as that of an alphabet, and stays
constexpr std::int64_t kMostBytesOfNumbers = 2000;  // a shorter input is slow through its values, and not its length

std::int64_t times(std::int64_t amount, double ratio) {
    return std::llround(std::clamp(std::ceil(static_cast<double>(amount) * ratio), -9e18, 9e18));
}

std::int64_t largest_in(const Node& node, const Column& column) {
    std::int64_t largest = 0;
    if (node.list && !node.count) {
        for (const std::size_t length : column.lengths) largest = std::max<std::int64_t>(largest, length);
    } else {
        for (std::size_t at = 0; at < column.size(); ++at) largest = std::max(largest, column.amount(at));
    }
    return largest;
}

}  // namespace

Scaler::Scaler(const Shape& shape, Draft draft, std::int64_t bytes)
    : shape_(shape), draft_(std::move(draft)), full_size_(bytes) {
    for (NodeId id = 1; id < draft_.size() && bytes < kMostBytesOfNumbers; ++id) {
        if (shape[id].is_number() && !shape[id].list && shape[id].decimals == 0)
            full_size_ = std::max(full_size_, largest_in(shape[id], draft_[id]));
    }
    by_numbers_ = full_size_ > bytes;
    if (bytes < 4 * kMostBytesOfNumbers) return;
    Draft part = scaled(0.25);
    const std::int64_t part_bytes = std::ssize(write_draft(shape, part));
    if (part_bytes < bytes / 2 && part_bytes >= kMostBytesOfNumbers)
        smaller_ = std::make_unique<Scaler>(shape, std::move(part), part_bytes);
}

// Cuts every size evenly by `ratio`, innermost first. The number of tests is cut only if nothing inside them was.
Draft Scaler::scaled(double ratio) const {
    const NodeId tests = shape_.tests == kNoNode ? kNoNode : shape_.size_of(shape_.tests);
    Draft draft = draft_;
    bool any = false;
    for (NodeId id = draft.size() - 1; id > kRoot; --id) {
        const Node& node = shape_[id];
        const std::int64_t largest = largest_in(node, draft_[id]);
        const bool is_size = (node.is_size && (node.counts || largest <= full_size_)) || (node.list && !node.count);
        if (largest < std::min(kLeastScaled, full_size_ / 4) || (id == tests && any)) continue;
        if (is_size && !(by_numbers_ && node.counts && largest < full_size_)) {
            draft =
                repair(shape_, draft,
                       {.size = id, .kept = [=](std::int64_t places) { return times(places, ratio); }, .merges = true});
        } else if (by_numbers_ && node.is_number() && !node.list && !node.counts) {
            for (std::int64_t& number : draft[id].numbers) number = times(number, ratio);
        } else if (node.is_word() && node.length() == nullptr) {
            // A word loses its middle, since a hard input often differs at one end.
            for (std::string& word : draft[id].words) {
                const auto length = static_cast<std::size_t>(times(std::ssize(word), ratio));
                word.erase(length / 2, word.size() - length);
            }
        } else {
            continue;
        }
        any = true;
    }
    return repair(shape_, draft);
}

std::string Scaler::at(std::int64_t size) const {
    if (smaller_ && size < smaller_->full_size_) return smaller_->at(size);
    const double wanted = static_cast<double>(size) / static_cast<double>(full_size_);
    std::string input = write_draft(shape_, scaled(wanted));
    // The bytes of a grid go with the square of the ratio, and numbers get shorter.
    double ratio = wanted;
    for (int round = 0; round < 2 && !by_numbers_; ++round) {
        const double reached = static_cast<double>(input.size()) / static_cast<double>(full_size_);
        if (reached >= 1 || input.empty() || std::abs(reached / wanted - 1) < 0.06) break;
        ratio = std::min(std::pow(ratio, std::log(wanted) / std::log(reached)), 1.0);
        input = write_draft(shape_, scaled(ratio));
    }
    return input;
}

}  // namespace judge::explain
