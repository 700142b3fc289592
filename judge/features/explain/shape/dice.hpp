#pragma once

#include "features/explain/shape/random.hpp"
#include "features/explain/shape/shape.hpp"

namespace judge::explain {

constexpr std::int64_t kMostMadeUp = 10'000'000;  // values and letters in one input; more would take too much memory

// Makes up the values that repair.hpp finds missing, in the style of one family of inputs. Without a family, they are
// the plainest values that the shape allows.
class Dice {
public:
    // Where a value stands: the number of its item is in the scope, as `i`.
    struct Place {
        std::int64_t items = 1;  // in the innermost list
        std::int64_t ahead = 1;  // about how many values of the same node are still to come, this one included
    };

    explicit Dice(const Shape& shape, std::string_view family = "", std::int64_t size = 1, std::uint64_t seed = 1);

    std::int64_t between(std::int64_t low, std::int64_t high);
    // A count, or the length of a word or of a list that has no count.
    std::int64_t length(NodeId id, const Scope& scope, Place place);
    std::int64_t number(NodeId id, const Scope& scope, Place place);
    // The letter for place `at` of a word.
    char letter(const std::string& letters, std::int64_t at, std::int64_t length);
    // Counts the latest value of a node towards the shape's totals.
    void spend(NodeId id, const Scope& scope);

    Random random;

private:
    std::int64_t most_within_totals(NodeId id, const Scope& scope, Place place) const;
    std::int64_t parent_of(std::int64_t vertex, std::int64_t vertices);

    const Shape& shape_;
    std::string_view family_;
    std::int64_t size_;
    std::int64_t side_;        // the length of each list
    std::int64_t spread_ = 0;  // how far from zero the values are
    std::size_t letters_ = 1;  // how many different letters are used
    std::vector<std::int64_t> spent_;
};

}  // namespace judge::explain
