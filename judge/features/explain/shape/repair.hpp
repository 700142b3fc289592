#pragma once

#include <functional>
#include <memory>

#include "features/explain/shape/draft.hpp"

namespace judge::explain {

// Makes a size smaller. The lists that it counts lose the same places, and each index into it is renumbered.
struct Cut {
    NodeId size = kNoNode;  // a number, a word, or a list that has no count
    // Given n, returns how many of the first n places stay.
    std::function<std::int64_t(std::int64_t)> kept;
    std::optional<std::size_t> occurrence;  // without one, all of them
    bool merges = false;                    // an edge at a lost vertex moves to its neighbour, and is not lost

    // Removes `count` places after the `first` that stay.
    static Cut of(NodeId size, std::size_t occurrence, std::int64_t first, std::int64_t count);
};

// The nearest input to `draft` in which counts, ranges and properties hold. A count follows the first list that it
// counts. Repairing can fail, so the result is still to be checked.
Draft repair(const Shape& shape, const Draft& draft, const Cut& cut = {});

// The families of random inputs that differ only in how large their values are.
constexpr const char* kShapeFamilies[] = {"small", "tiny", "medium", "wide", "extreme"};
// Those, and the kinds of test that problem setters write by hand, as far as they apply to this shape.
std::vector<std::string> families_for(const Shape& shape);

// The size at which random inputs reach all the shape's bounds, or are as large as can be generated. It is 0 if a
// length has no bound.
std::int64_t largest_size(const Shape& shape);

// A random valid input whose lists have about `size` items, or nothing, with the reason in `why_none`.
std::optional<std::string> random_input(const Shape& shape, std::string_view family, std::int64_t size,
                                        std::uint64_t seed, std::string* why_none = nullptr);

// Makes smaller copies of an input that keep its structure, for measuring how a program's time grows.
class Scaler {
public:
    Scaler(const Shape& shape, Draft draft, std::int64_t bytes);
    // The input's bytes. For a short input it is the largest number, if that is more.
    std::int64_t full_size() const { return full_size_; }
    // The result may be invalid, so the caller checks it.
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
