// The shrinker's passes over lists and numbers.

#include <algorithm>
#include <bit>

#include "features/explain/result/explanation.hpp"
#include "features/explain/shrink/shrinker.hpp"

namespace judge::explain {
namespace {

// Each of these bounds the runs that one pass spends on a long input. A higher one shrinks further in each round, but
// lets one pass use up the budget.
constexpr std::size_t kMostOccurrences = 4;  // of a size, such as the n of each test
constexpr std::size_t kMostNumbersLowered = 80;
constexpr std::size_t kMostSingleDrops = 64;

// Drops spans of ever fewer items from one list, such as the array of one test.
void drop_spans(Shrinker& shrinker, NodeId size, std::size_t occurrence) {
    const Shape& shape = shrinker.shape();
    const Draft& draft = shrinker.draft();
    const auto items = [&]() -> std::size_t {
        const Column& column = draft[size];
        if (shape[size].list) return occurrence < column.lengths.size() ? column.lengths[occurrence] : 0;
        return occurrence < column.size() ? std::max<std::int64_t>(column.numbers[occurrence], 0) : 0;
    };
    const auto drop = [&](std::size_t first, std::size_t count) {
        const auto lost = static_cast<std::int64_t>(std::min(count, items() - std::min(first, items())));
        return lost > 0 && shrinker.try_edit(draft, Cut::of(size, occurrence, static_cast<std::int64_t>(first), lost));
    };
    for (std::size_t span = std::bit_floor(items()); span > 0; span /= 2) {
        if (items() / kMostChunks > span && (!shrinker.is_short() || items() > kMostSingleDrops)) {
            bisect(items(), [&](std::size_t count) { return count <= items() && drop(items() - count, count); });
            bisect(items(), [&](std::size_t count) { return drop(0, count); });
            return;
        }
        for (std::size_t first = 0; first < items();) {
            if (!drop(first, span)) first += span;
        }
    }
}

// Lowers all the values of one array or column at once, which is the only affordable way in a long one.
void lower_column(Shrinker& shrinker, NodeId id) {
    const auto divide = [&](std::int64_t divisor) {
        Draft candidate = shrinker.draft();
        for (std::int64_t& number : candidate[id].numbers) number /= divisor;
        return shrinker.try_edit(candidate);
    };
    for (const std::int64_t divisor : {INT64_MAX, std::int64_t{10}}) {
        while (divide(divisor)) {
        }
    }
}

void lower_number(Shrinker& shrinker, Spot spot) {
    const Shape& shape = shrinker.shape();
    const Draft& draft = shrinker.draft();
    const Node& node = shape[spot.node];
    const auto signed_value = [&] {
        return spot.place < draft[spot.node].size() ? draft[spot.node].numbers[spot.place] : 0;
    };
    const auto value = [&] { return static_cast<std::size_t>(std::abs(signed_value())); };
    const auto set = [&](std::size_t magnitude) {
        if (magnitude >= value()) return false;
        Draft candidate = draft;
        candidate[spot.node].numbers[spot.place] = static_cast<std::int64_t>(magnitude) * (signed_value() < 0 ? -1 : 1);
        return shrinker.try_edit(candidate);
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

}  // namespace

void drop_items(Shrinker& shrinker) {
    const Shape& shape = shrinker.shape();
    const Draft& draft = shrinker.draft();
    for (NodeId id = 1; id < draft.size(); ++id) {
        const Node& node = shape[id];
        const bool is_open = node.list && !node.count;
        if (!is_open && !(node.is_size && node.is_number())) continue;
        const auto occurrences = [&] { return is_open ? draft[id].lengths.size() : draft[id].size(); };
        for (std::size_t at = 0; at < std::min(occurrences(), shrinker.is_short() ? kShortInput : kMostOccurrences);
             ++at)
            drop_spans(shrinker, id, at);
    }
}

void lower_numbers(Shrinker& shrinker) {
    const Shape& shape = shrinker.shape();
    const Draft& draft = shrinker.draft();
    std::vector<Spot> spots;
    for (NodeId id = 1; id < draft.size(); ++id) {
        if (shape[id].is_number() && !shape[id].is_size && draft[id].size() > 1) lower_column(shrinker, id);
        const bool few = shrinker.is_short() || draft[id].size() <= kMostNumbersLowered / 4;
        for (std::size_t place = 0; few && shape[id].is_number() && !shape[id].counts && place < draft[id].size();
             ++place)
            spots.push_back({id, place});
    }
    spots.resize(std::min(spots.size(), kMostNumbersLowered));
    for (const Spot spot : spots) lower_number(shrinker, spot);
}

}  // namespace judge::explain
