#pragma once

// The shrinker looks for the simplest input that still fails, in the manner of delta debugging.
//
// It keeps the best input so far, and asks about no input twice. A pass tries one kind of edit on a Draft, which is an
// input split up by its shape. Each edit is repaired, so that counts and properties stay true, and is kept if the
// result is simpler and still fails. The passes run until none of them helps. No step depends on the clock, so the same
// failure gives the same input every time.
//
// It does not search around an input that no edit improves. That rarely finds a shorter one, and costs hundreds of
// runs.

#include <functional>
#include <string>
#include <unordered_set>

#include "features/explain/shape/repair.hpp"

namespace judge::explain {

// Whether an input is valid and shows the failure.
using Fails = std::function<bool(const std::string&)>;

class Shrinker {
public:
    // `check_time` is called before each edit. It and `fails` may end the search by throwing; best() then still fails.
    Shrinker(
        Shape shape, std::string failing, Fails fails, std::function<void()> check_time = [] {});

    const std::string& best() const { return best_; }
    // Makes `input` the best one if it is simpler and fails. Returns whether it did.
    bool offer(const std::string& input);
    // Edits the best input until no edit helps.
    void minimize();

    // The rest is for the passes.
    const Shape& shape() const { return shape_; }
    const Draft& draft() const { return draft_; }
    bool is_short() const;
    // Returns whether the edited draft has become the best one.
    bool try_edit(const Draft& edited, const Cut& cut = {});

private:
    Shape shape_;
    std::string best_;
    Draft draft_;
    Fails fails_;
    std::function<void()> check_time_;
    std::unordered_set<std::size_t> tried_;  // hashes; a collision only costs a candidate
};

// The passes. On a short input, a pass may cost a few runs for each letter or number.
// On a long one it costs a few runs for each doubling of the length.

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
