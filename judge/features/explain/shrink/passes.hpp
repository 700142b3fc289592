#pragma once

// The kinds of edit that the shrinker tries. On a short input, a pass may cost a few runs for each letter or number.
// On a long one it costs a few runs for each doubling of the length.

#include "features/explain/shrink/shrinker.hpp"

namespace judge::explain {

// In cut_numbers.cpp.
void drop_items(Shrinker& shrinker);
void lower_numbers(Shrinker& shrinker);

// In cut_words.cpp.
void make_words_uniform(Shrinker& shrinker);
void cut_words_together(Shrinker& shrinker);
void cut_words(Shrinker& shrinker);
void merge_letters(Shrinker& shrinker);

// A long word or list is tried in at most this many pieces. More pieces find more cuts, at one run each.
constexpr std::size_t kMostChunks = 8;

// Takes away as much of `length` as `cut` allows, by bisection. Where not even one or two units can go, the input is
// taken to be tight already, which saves the other runs.
void bisect(std::size_t length, const std::function<bool(std::size_t)>& cut);

// Where a word or a number stands in a Draft.
struct Spot {
    NodeId node = 0;
    std::size_t place = 0;
};

}  // namespace judge::explain
