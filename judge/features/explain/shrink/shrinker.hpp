#pragma once

#include <unordered_map>

#include "features/explain/shrink/minimizer.hpp"

namespace judge::explain {

// Looks for the simplest failing input. It never asks twice about one input, and takes the same steps every time.
// `fails`, or `pace` before any edit, may end the search by throwing; best() then still holds.
class Shrinker {
public:
    Shrinker(
        Shape shape, std::string failing, Fails fails, std::function<void()> pace = [] {});

    // Edits the best input until no edit helps.
    void minimize();
    // A short input where no edit helps may still be far from the smallest. This tries variations of it and descends
    // from each that fails, until many in a row have brought nothing shorter.
    void explore();

    const std::string& best() const { return best_; }

private:
    bool test(const std::string& input);
    Minimizer minimizer_of(Draft draft);

    Shape shape_;
    std::string best_;
    Fails fails_;
    std::function<void()> pace_;
    std::unordered_map<std::size_t, bool> known_;  // by hash: a collision costs a candidate, and best_ is always tested
};

}  // namespace judge::explain
