// The Minimizer's edits of sizes and numbers. Its edits of words are in minimizer.cpp.

#include <algorithm>
#include <bit>

#include "features/explain/shrink/minimizer.hpp"

namespace judge::explain {
namespace {

constexpr std::size_t kMostOccurrences = 4;  // of a size, such as the n of each test
constexpr std::size_t kMostNumbersLowered = 80;
constexpr std::size_t kMostSingleDrops = 64;

}  // namespace

void Minimizer::drop_items() {
    for (NodeId id = 1; id < draft_.size(); ++id) {
        const Node& node = shape_[id];
        const bool is_open = node.list && !node.count;
        if (!is_open && !(node.is_size && node.is_number())) continue;
        const auto occurrences = [&] { return is_open ? draft_[id].lengths.size() : draft_[id].size(); };
        if (!is_open && occurrences() == 1) drop_unused(id);
        for (std::size_t at = 0; at < std::min(occurrences(), is_short() ? kShortInput : kMostOccurrences); ++at)
            drop_items(id, at);
    }
}

void Minimizer::drop_items(NodeId size, std::size_t occurrence) {
    const auto items = [&]() -> std::size_t {
        const Column& column = draft_[size];
        if (shape_[size].list) return occurrence < column.lengths.size() ? column.lengths[occurrence] : 0;
        return occurrence < column.size() ? std::max<std::int64_t>(column.numbers[occurrence], 0) : 0;
    };
    const auto drop = [&](std::size_t first, std::size_t count) {
        const auto lost = static_cast<std::int64_t>(std::min(count, items() - std::min(first, items())));
        return lost > 0 && attempt(draft_, Cut::of(size, occurrence, static_cast<std::int64_t>(first), lost));
    };
    for (std::size_t span = std::bit_floor(items()); span > 0; span /= 2) {
        if (items() / kMostChunks > span && (!is_short() || items() > kMostSingleDrops)) {
            bisect(items(), [&](std::size_t count) { return count <= items() && drop(items() - count, count); });
            bisect(items(), [&](std::size_t count) { return drop(0, count); });
            return;
        }
        for (std::size_t first = 0; first < items();) {
            if (!drop(first, span)) first += span;
        }
    }
}

// Keeps only the vertices or places that something refers to, and the first and last.
void Minimizer::drop_unused(NodeId size) {
    std::vector<std::int64_t> used = {0, capped_sum(draft_[size].numbers[0], -1)};
    for (NodeId id = 1; id < draft_.size(); ++id) {
        if (shape_[id].index != size || shape_[id].counts) continue;
        const std::int64_t first = shape_[id].first_index();
        for (const std::int64_t number : draft_[id].numbers)
            used.push_back(std::clamp<std::int64_t>(capped_sum(number, -first), 0, std::max<std::int64_t>(used[1], 0)));
    }
    if (used.size() == 2) return;
    std::ranges::sort(used);
    used.erase(std::unique(used.begin(), used.end()), used.end());
    attempt(draft_, {size, [&](std::int64_t places) { return std::ranges::lower_bound(used, places) - used.begin(); }});
}

// Changes many values at once: those of every column together, so that their order holds, and then each column's.
void Minimizer::lower_columns() {
    std::vector<NodeId> all;
    for (NodeId id = 1; id < draft_.size(); ++id) {
        if (shape_[id].is_number() && !shape_[id].is_size && shape_[id].index == kNoNode) all.push_back(id);
    }
    const auto change = [&](const std::vector<NodeId>& columns, const auto& lowered) {
        Draft candidate = draft_;
        for (const NodeId id : columns)
            std::ranges::transform(candidate[id].numbers, candidate[id].numbers.begin(), lowered);
        return attempt(candidate);
    };
    const auto lower = [&](const std::vector<NodeId>& columns) {
        std::vector<std::int64_t> values = {0};
        for (const NodeId id : columns)
            values.insert(values.end(), draft_[id].numbers.begin(), draft_[id].numbers.end());
        if (values.size() <= 2 || change(columns, [](std::int64_t) { return 0; })) return;
        std::ranges::sort(values);
        values.erase(std::unique(values.begin(), values.end()), values.end());
        const auto zero = std::ranges::lower_bound(values, 0);
        change(columns, [&](std::int64_t number) { return std::ranges::lower_bound(values, number) - zero; });
        for (const std::int64_t divisor : {1000, 10}) {
            while (change(columns, [&](std::int64_t number) { return number / divisor; })) {
            }
        }
    };
    lower(all);
    for (std::size_t at = 0; at < all.size() && all.size() > 1; ++at) lower({all[at]});
}

void Minimizer::lower_number(Spot spot) {
    const Node& node = shape_[spot.node];
    const auto signed_value = [&] {
        return spot.place < draft_[spot.node].size() ? draft_[spot.node].numbers[spot.place] : 0;
    };
    const auto value = [&] { return static_cast<std::size_t>(std::abs(signed_value())); };
    const auto set = [&](std::size_t magnitude) {
        if (magnitude >= value()) return false;
        Draft candidate = draft_;
        candidate[spot.node].numbers[spot.place] = static_cast<std::int64_t>(magnitude) * (signed_value() < 0 ? -1 : 1);
        return attempt(candidate);
    };
    if (node.parent == kRoot && !node.list && node.decimals == 0) {
        // The exact point at which a lone number starts to fail often names the mistake.
        for (std::size_t small = 0; small < value(); small = std::max(small + 1, small * 2)) set(small);
        return bisect(value(), [&](std::size_t step) { return step <= value() && set(value() - step); });
    }
    const auto unit = static_cast<std::size_t>(power_of_ten(node.decimals));
    if (set(0) || set(unit) || set(2 * unit)) return;
    while (set(value() / 10) || set(value() / 2)) {
    }
    const auto leading = static_cast<std::size_t>(power_of_ten(static_cast<int>(std::to_string(value()).size()) - 1));
    set(leading > 1 ? value() / leading * leading : value() - 1);
}

void Minimizer::lower_numbers() {
    lower_columns();
    std::vector<Spot> spots;
    for (NodeId id = 1; id < draft_.size(); ++id) {
        const bool few = is_short() || draft_[id].size() <= kMostNumbersLowered / 4;
        for (std::size_t place = 0; few && shape_[id].is_number() && !shape_[id].counts && place < draft_[id].size();
             ++place)
            spots.push_back({id, place});
    }
    spots.resize(std::min(spots.size(), kMostNumbersLowered));
    for (const Spot spot : spots) lower_number(spot);
}

}  // namespace judge::explain
