#pragma once

// The shrinker looks for the simplest input that still fails, in the manner of delta debugging.
//
// It keeps the best input so far, and remembers the result for every input that it has asked about. A pass (passes.hpp)
// tries one kind of edit on a Draft, which is an input split up by its shape. Each edit is repaired, so that counts and
// properties stay true, and is kept if the result is simpler and still fails. The passes run until none of them helps.
// No step depends on the clock, so the same failure gives the same input every time.

#include <functional>
#include <string>
#include <unordered_map>

#include "features/explain/shape/repair.hpp"

namespace judge::explain {

// Whether an input is valid and shows the failure.
using Fails = std::function<bool(const std::string&)>;

class Shrinker {
public:
    // `pace` is called before each edit. It and `fails` may end the search by throwing; best() then still fails.
    Shrinker(
        Shape shape, std::string failing, Fails fails, std::function<void()> pace = [] {});

    const std::string& best() const { return best_; }
    // Asks `fails` unless the result is known. A failing input that is simpler than the best takes its place.
    bool still_fails(const std::string& input);
    bool has_tried(const std::string& input) const;

    // Edits the best input until no edit helps.
    void minimize();
    // A short input where no edit helps may still be far from the smallest. This tries variations of it and edits each
    // one that fails, until many in a row have brought nothing shorter.
    void explore();

    // The rest is for the passes. They edit the current input, which is the best one except while exploring.
    const Shape& shape() const { return shape_; }
    const Draft& draft() const { return draft_; }
    std::size_t bytes() const { return current_.size(); }
    bool is_short() const;
    // Returns whether the edited draft has become the current one.
    bool try_edit(const Draft& edited, const Cut& cut = {});

private:
    void start_from(Draft draft);
    void run_passes(int up_to_level);

    Shape shape_;
    std::string best_;
    Fails fails_;
    std::function<void()> pace_;
    // The results by hash. A collision only costs a candidate, since best_ is set after a real run alone.
    std::unordered_map<std::size_t, bool> known_;
    Draft draft_;
    std::string current_;
};

}  // namespace judge::explain
