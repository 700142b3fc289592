#include "features/explain/shape/dice.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "features/explain/shape/repair.hpp"

namespace judge::explain {
namespace {

constexpr std::int64_t kLargestSize = 10'000'000;  // a number that may be larger is drawn as a value
constexpr std::int64_t kSmallSize = 12;       // up to this, any smaller length may be drawn; above it, only a near one
constexpr std::int64_t kSizeOfOneTest = 100;  // a larger input has a single test, which then gets the whole of a total
constexpr std::int64_t kSideOfTinyTests = 4;

// Each number and length, if all are as near to `side` as they may be and there is one test.
Scope scope_at(const Shape& shape, std::int64_t side) {
    Scope scope(shape.nodes.size(), side);
    for (NodeId id = 1; id < scope.size(); ++id) {
        const std::int64_t wanted = id == shape.test_count() ? 1 : side;
        scope[id] = std::max(shape[id].least(scope), std::min(wanted, shape[id].most(scope)));
    }
    return scope;
}

// For each node, how many values or letters it has in an input whose lists have `side` items.
std::vector<double> items_at(const Shape& shape, std::int64_t side) {
    const Scope scope = scope_at(shape, side);
    std::vector<double> items(scope.size(), 1);
    for (NodeId id = 1; id < scope.size(); ++id) {
        const Node& node = shape[id];
        const std::int64_t length = node.count ? node.count->value(scope) : node.list ? scope[id] : 1;
        items[id] =
            items[node.parent] * static_cast<double>(length) * static_cast<double>(node.is_word() ? scope[id] : 1);
        for (const Total& total : shape.totals) {
            if (total.amount == Expr::of(id) ? node.is_word() : node.count == total.amount)
                items[id] = std::min(items[id], static_cast<double>(total.most));
        }
    }
    return items;
}

// The largest number from `low` to `high` that is `allowed`, or `low`, by binary search.
template <class Allowed>
std::int64_t largest_allowed(std::int64_t low, std::int64_t high, Allowed allowed) {
    while (low < high) {
        const std::int64_t middle = std::midpoint(high, low);
        if (allowed(middle)) {
            low = middle;
        } else {
            high = middle - 1;
        }
    }
    return low;
}

// The length of each list at which the longest one, with all that is nested in it, has about `size` items. A small
// grid may have `size` rows, since it would otherwise be too small to show anything.
std::int64_t side_for(const Shape& shape, std::int64_t size) {
    const double most = std::max<double>(size, std::pow(std::min(size, kSmallSize), 2));
    const double least = std::ranges::max(items_at(shape, 1));
    return largest_allowed(1, size, [&](std::int64_t side) {
        return std::ranges::max(items_at(shape, side)) <=
               std::max(most, least * static_cast<double>(std::min(size, kSmallSize)));
    });
}

bool is_parent_array(const Node& node) {
    return std::ranges::count(node.high, kRoot, &Expr::name) > 0;
}

}  // namespace

std::int64_t largest_size(const Shape& shape) {
    const auto is_unbounded = [](const Node& node) {
        return (node.is_word() && node.high.empty()) || (node.list && !node.count);
    };
    if (std::ranges::any_of(shape.nodes, is_unbounded)) return 0;
    const auto fits = [&](std::int64_t side) {
        const std::vector<double> items = items_at(shape, side);
        return std::reduce(items.begin(), items.end()) <= kMostMadeUp;
    };
    const std::int64_t side = largest_allowed(1, kMostMadeUp, fits);
    auto size = static_cast<std::int64_t>(std::min<double>(std::ranges::max(items_at(shape, side)), kMostMadeUp));
    const Scope scope = scope_at(shape, side);
    for (NodeId id = 1; id < scope.size(); ++id) {
        if (shape[id].is_size && shape[id].most(scope) <= kLargestSize) size = std::max(size, scope[id]);
    }
    const NodeId tests = shape.test_count();
    return tests == kNoNode ? size : std::max(size, std::min(shape[tests].most(scope), kMostMadeUp / 100));
}

std::vector<std::string> families_for(const Shape& shape) {
    std::vector<std::string> families(std::begin(kShapeFamilies), std::end(kShapeFamilies));
    families.emplace_back("largest");
    if (std::ranges::any_of(shape.nodes, [](const Node& node) { return node.list || node.is_word(); }))
        families.insert(families.end(), {"equal", "sorted", "reversed"});
    bool has_graph = false;
    for (NodeId id = 1; id < shape.nodes.size(); ++id)
        has_graph |= shape.vertices_of(id) != kNoNode || is_parent_array(shape[id]);
    if (has_graph) families.insert(families.end(), {"path", "star", "caterpillar"});
    if (shape.test_count() != kNoNode) families.emplace_back("many-tests");
    return families;
}

Dice::Dice(const Shape& shape, std::string_view family, std::int64_t size, std::uint64_t seed)
    : random(seed),
      shape_(shape),
      family_(family),
      size_(size),
      side_(size == 1 ? 1 : side_for(shape, family == "many-tests" ? std::min(size, kSideOfTinyTests) : size)),
      spent_(shape.totals.size()) {
    if (family.empty()) return;
    spread_ = std::max<std::int64_t>(side_, 5);
    letters_ = 3;
    if (family == "tiny") spread_ = letters_ = 2;
    if (family == "medium") spread_ = std::max<std::int64_t>(10 * side_, 100);
    if (family == "wide") spread_ = letters_ = INT64_MAX;
    if (family == "equal" || family == "largest") letters_ = 1;
}

std::int64_t Dice::between(std::int64_t low, std::int64_t high) {
    if (high <= low) return low;
    return static_cast<std::int64_t>(random.below(static_cast<std::uint64_t>(high) - low + 1) + low);
}

// Each value may take an equal share of what is left of a total. Factors that come later are taken to be 1.
std::int64_t Dice::most_within_totals(NodeId id, const Scope& scope, Place place) const {
    std::int64_t most = shape_[id].most(scope);
    for (std::size_t at = 0; at < shape_.totals.size(); ++at) {
        const Total& total = shape_.totals[at];
        if (id == shape_.test_count() && total.last() > shape_.tests)
            most = std::min(most, total.most / std::max<std::int64_t>(total.amount.value(scope_at(shape_, 1)), 1));
        if (!total.amount.mentions(id)) continue;
        Scope trial = scope;
        std::fill(trial.begin() + static_cast<std::ptrdiff_t>(id), trial.end(), 1);
        most = largest_allowed(shape_[id].least(scope), most, [&](std::int64_t value) {
            trial[id] = value;
            return total.amount.value(trial) <= capped_sum(total.most, -spent_[at]) / place.ahead;
        });
    }
    return most;
}

void Dice::spend(NodeId id, const Scope& scope) {
    for (std::size_t at = 0; at < spent_.size(); ++at) {
        if (shape_.totals[at].last() == id) spent_[at] = capped_sum(spent_[at], shape_.totals[at].amount.value(scope));
    }
}

std::int64_t Dice::length(NodeId id, const Scope& scope, Place place) {
    const bool is_open_list = shape_[id].list && !shape_[id].count && !shape_[id].is_word();
    std::int64_t low = is_open_list ? 1 : shape_[id].least(scope);
    std::int64_t high = is_open_list ? INT64_MAX : most_within_totals(id, scope, place);
    // A graph needs enough edges to be connected, and few enough to be simple.
    for (NodeId block = id + 1; block < scope.size(); ++block) {
        if (shape_[block].count != Expr::of(id) || shape_.vertices_of(block) >= id) continue;
        const std::int64_t vertices = std::clamp<std::int64_t>(scope[shape_.vertices_of(block)], 0, INT32_MAX);
        if ((shape_[block].traits & (trait::kConnected | trait::kRooted)) != 0) low = std::max(low, vertices - 1);
        if ((shape_[block].traits & trait::kSimple) != 0) high = std::min(high, vertices * (vertices - 1) / 2);
    }
    std::int64_t side = side_;
    if (id == shape_.test_count())
        side = family_ == "many-tests" ? size_ : family_ == "largest" || size_ > kSizeOfOneTest ? 1 : 2;
    const bool reaches_bound = side > kSmallSize && side >= high;
    high = std::max(low, std::min(high, std::max(side, capped_sum(low, side / 2))));
    if (family_ == "largest" || (reaches_bound && (family_ == "many-tests" || random.one_in(2)))) return high;
    low = std::max<std::int64_t>(low, random.one_in(8) ? 0 : std::min<std::int64_t>(high, 1));
    const std::int64_t near = between(side > kSmallSize ? std::max(low, high - high / 4) : low, high);
    return std::max(near, between(low, high));
}

// Vertices count from 0. A caterpillar is a path with the second half of the vertices hanging from it.
std::int64_t Dice::parent_of(std::int64_t vertex, std::int64_t vertices) {
    if (family_ == "star") return 0;
    return family_ == "path" || vertex <= vertices / 2 ? vertex - 1 : between(0, vertices / 2);
}

std::int64_t Dice::number(NodeId id, const Scope& scope, Place place) {
    const Node& node = shape_[id];
    const Node& block = shape_[node.parent];
    if (node.counts || (node.is_size && node.most(scope) <= kLargestSize)) return length(id, scope, place);
    std::int64_t low = node.least(scope);
    std::int64_t high = std::max(most_within_totals(id, scope, place), low);
    const std::int64_t row = scope[kRoot];
    const NodeId vertices = shape_.vertices_of(node.parent);
    const bool is_end = vertices != kNoNode && (id == block.from || id == block.to);
    if (family_ == "path" || family_ == "star" || family_ == "caterpillar") {
        if (is_parent_array(node)) return capped_sum(low, parent_of(row, place.items + 1));
        if (is_end && row < scope[vertices])
            return node.first_index() + (id == block.to ? row : parent_of(row, scope[vertices]));
    }
    if (is_end && block.traits != 0) return between(low, high);
    // The longest ranges are the slowest queries.
    if (family_ == "largest") return is_end && id == block.from ? low : high;
    if (node.index != kNoNode &&
        (is_end || (spread_ > 2 && !node.list && family_ != "extreme") || (family_ == "tiny" && random.one_in(2))))
        return between(low, high);
    if (family_ == "extreme") {
        const std::int64_t step = random.one_in(2) ? 0 : between(0, 3);
        return random.one_in(low < 0 ? 2 : 6) ? capped_sum(low, step) : capped_sum(high, -step);
    }
    if (family_ == "equal" && row > 1) return scope[id];
    const bool in_order = (family_ == "sorted" || family_ == "reversed") && place.items > 1;
    if (node.index == kNoNode || spread_ <= 2) {
        // A number that stands alone is often a target for a sum of the others.
        const double times = std::pow(10, node.decimals) * (node.parent == kRoot && !node.list ? between(1, 4) : 1);
        const auto spread = static_cast<std::int64_t>(std::min(static_cast<double>(spread_) * times, 4e18));
        const std::int64_t centre = std::clamp<std::int64_t>(0, low, high);
        low = std::max(low, capped_sum(centre, -spread));
        high = std::min(high, capped_sum(centre, spread));
    }
    if (!in_order) return between(low, high);
    const std::int64_t rank = family_ == "sorted" ? row - 1 : place.items - row;
    return static_cast<std::int64_t>(low + (static_cast<__int128>(high) - low) * rank / (place.items - 1));
}

char Dice::letter(const std::string& letters, std::int64_t at, std::int64_t length) {
    if (family_ == "sorted") return letters[at * std::ssize(letters) / length];
    if (family_ == "reversed") return letters[(length - 1 - at) * std::ssize(letters) / length];
    return letters[random.below(std::min(letters.size(), letters_))];
}

}  // namespace judge::explain
