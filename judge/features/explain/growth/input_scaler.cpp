#include "features/explain/growth/input_scaler.hpp"

#include <algorithm>
#include <cmath>

namespace judge::explain {
namespace {

std::uint64_t scaled(std::uint64_t amount, double ratio) {
    return static_cast<std::uint64_t>(std::ceil(static_cast<double>(amount) * ratio));
}

// A long list loses items. Otherwise each line loses its middle, since a hard input often differs at one end.
// A number far below the full size, such as that of an alphabet's letters, is a setting and stays.
Draft cut_down(const Draft& draft, std::int64_t size, std::int64_t full_size) {
    const double ratio = static_cast<double>(size) / static_cast<double>(full_size);
    constexpr std::size_t kLongList = 50;
    const std::size_t items = std::ranges::count(draft, Line::Role::Item, &Line::role);
    std::size_t items_left = scaled(items, ratio);
    Draft smaller;
    for (const Line& line : draft) {
        if (line.role == Line::Role::Item && items >= kLongList) {
            if (items_left == 0) continue;
            --items_left;
            smaller.push_back(line);
        } else if (line.role == Line::Role::Number) {
            const std::uint64_t value = std::stoull(line.text);
            const bool is_setting = value < 100 && value < static_cast<std::uint64_t>(full_size) / 4;
            smaller.push_back({std::to_string(is_setting ? value : scaled(value, ratio)), line.role, line.field});
        } else {
            const std::size_t length = scaled(line.text.size(), ratio);
            smaller.push_back(line);
            smaller.back().text.erase(length / 2, line.text.size() - length);
        }
    }
    return smaller;
}

}  // namespace

InputScaler::InputScaler(Search& search) : search_(search) {
    const Failure& failure = search.failure;
    const TimedJury& timed_jury = search.timed_jury;
    if (failure.call && timed_jury.can_generate() && timed_jury.generator().takes("{size}")) {
        call_ = failure.call;
        full_size_ = call_->size;
        return;
    }
    full_size_ = static_cast<std::int64_t>(failure.sample.input.size());
    if (!timed_jury.can_edit()) return;
    shape_.emplace(timed_jury.problem().input, failure.sample.input);
    draft_ = shape_->parse(failure.sample.input);
    if (!draft_) return;
    for (const Line& line : *draft_) {
        if (line.role != Line::Role::Number) continue;
        const std::uint64_t value = std::min<std::uint64_t>(std::stoull(line.text), INT64_MAX);
        full_size_ = std::max(full_size_, static_cast<std::int64_t>(value));
    }
}

std::optional<GeneratorCall> InputScaler::call_at(std::int64_t size) const {
    if (!call_) return std::nullopt;
    return GeneratorCall{call_->family, size, call_->seed};
}

std::optional<std::string> InputScaler::input_at(std::int64_t size) {
    if (size >= full_size_) return search_.failure.sample.input;
    if (const std::optional<GeneratorCall> call = call_at(size)) return search_.timed_jury.generate(*call);
    if (!draft_) return std::nullopt;
    std::string input = shape_->render(cut_down(*draft_, size, full_size_));
    if (!search_.timed_jury.is_valid(input)) return std::nullopt;
    return input;
}

}  // namespace judge::explain
