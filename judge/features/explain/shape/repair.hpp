#pragma once

#include <functional>
#include <memory>

#include "features/explain/shape/draft.hpp"

namespace judge::explain {

// Makes a size smaller. The lists that it counts lose the same places, and each index into it is renumbered.
struct Cut {
    NodeId size = kNoNode;  // a number, a word, or a list that has no count
    // How many of the first so many places stay.
    std::function<std::int64_t(std::int64_t)> kept;
    std::optional<std::size_t> occurrence;  // without one, all of them
    bool merges = false;                    // an edge at a lost vertex moves to its neighbour, and is not lost

    // Loses `count` places after the `first` that stay.
    static Cut of(NodeId size, std::size_t occurrence, std::int64_t first, std::int64_t count);
};

// The nearest input to `draft` in which counts, ranges and properties hold. A count follows the first list that it
// counts. Repairing can fail, so the result is still to be checked.
Draft repair(const Shape& shape, const Draft& draft, const Cut& cut = {});

// How large the values of a random input are.
constexpr const char* kShapeFamilies[] = {"small", "tiny", "medium", "wide", "extreme"};

// A random valid input whose lists have about `size` items, or nothing if none was found.
std::optional<std::string> random_input(const Shape& shape, std::string_view family, std::int64_t size,
                                        std::uint64_t seed);

// An input at smaller sizes, each in the likeness of the whole.
class Scaler {
public:
    Scaler(const Shape& shape, Draft draft, std::int64_t bytes);
    // Its bytes; or, of a short input, its largest number if that is more.
    std::int64_t full_size() const { return full_size_; }
    // It is still to be checked.
    std::string at(std::int64_t size) const;

private:
    Draft scaled(double ratio) const;

    const Shape& shape_;
    Draft draft_;
    std::int64_t full_size_;
    bool by_numbers_ = false;
    std::unique_ptr<Scaler> smaller_;  // so that a small size does not cost a pass over the whole input
};

}  // namespace judge::explain
