#pragma once

#include <functional>
#include <string>

#include "features/explain/shrink/shape.hpp"

namespace judge::explain {

// Whether an input is valid and shows the failure.
using Fails = std::function<bool(const std::string&)>;

// Inputs up to this long can be traced by hand.
constexpr std::size_t kTraceableInput = 64;
// Inputs up to this long get every kind of edit, and are shown in full.
constexpr std::size_t kShortInput = 160;

// The order in which inputs shrink: by length, then letter by letter, with "a" to "z" before all else.
bool is_simpler(const std::string& left, const std::string& right);

// The distinct letters outside numbers, in order of first appearance.
std::string letters_of(const Draft& draft);

// Edits a failing input for as long as some edit gives a simpler one that still fails.
class Minimizer {
public:
    Minimizer(const Shape& shape, Draft start, Fails fails);

    // Edits that cost a few runs for each letter; for a long input, a few for each doubling of its length.
    void cut();
    // Those, and edits in several places at once, which keep a match between two lines alive.
    void cut_thoroughly();
    // Makes single letters plainer.
    void tidy();

    const Draft& draft() const { return draft_; }
    const std::string& input() const { return input_; }

private:
    bool attempt(Draft candidate);
    bool attempt_on_texts(const std::function<void(std::string&)>& edit);
    bool attempt_erase(std::size_t line, std::size_t start, std::size_t count);
    bool is_short() const { return input_.size() <= kShortInput; }
    std::vector<std::size_t> text_lines() const;
    std::size_t longest_text() const;

    void drop_items();
    void lower_numbers();
    void halve_texts();
    void make_uniform();
    void cut_together();
    void cut_line(std::size_t line);
    void merge_letters();
    bool replace_pieces();
    bool cut_pair();

    const Shape& shape_;
    Draft draft_;
    std::string input_;
    Fails fails_;
};

}  // namespace judge::explain
