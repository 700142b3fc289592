#pragma once

#include <functional>
#include <string>

#include "features/explain/shape/repair.hpp"

namespace judge::explain {

// Whether an input is valid and shows the failure.
using Fails = std::function<bool(const std::string&)>;

// Inputs up to this long can be traced by hand.
constexpr std::size_t kTraceableInput = 64;
// Inputs up to this long get every kind of edit, and are shown in full.
constexpr std::size_t kShortInput = 160;

// A long word or list is tried in at most this many pieces.
constexpr std::size_t kMostChunks = 8;

// Takes away as much of `length` as `cut` allows, by bisection. Where not even one or two units can go, the input is
// taken to be tight already, which saves the other runs.
void bisect(std::size_t length, const std::function<bool(std::size_t)>& cut);

// The order in which inputs shrink: by length, then letter by letter, with "a" to "z" before all else.
bool is_simpler(const std::string& left, const std::string& right);

// Where a word or a number stands in a Draft.
struct Spot {
    NodeId node = 0;
    std::size_t place = 0;
};
std::vector<Spot> words_of(const Draft& draft);
inline std::string& word_at(Draft& draft, Spot spot) {
    return draft[spot.node].words[spot.place];
}

// The distinct letters of its words, in order of first appearance.
std::string letters_of(const Draft& draft);

// Edits a failing input for as long as some edit gives a simpler one that still fails.
class Minimizer {
public:
    // `pace` is called before each edit, and may end the search by throwing.
    Minimizer(const Shape& shape, Draft start, Fails fails, std::function<void()> pace);

    // Edits that cost a few runs for each letter; for a long input, a few for each doubling of its length.
    void cut();
    // Those, and edits in several places at once, which keep a match between two lines alive.
    void cut_thoroughly();
    // Makes single letters plainer.
    void tidy();

    const Draft& draft() const { return draft_; }
    const std::string& input() const { return input_; }

private:
    bool attempt(const Draft& candidate, const Cut& cut = {});
    bool attempt_on_texts(const std::function<void(std::string&)>& edit);
    bool attempt_erase(Spot line, std::size_t start, std::size_t count);
    bool is_short() const { return input_.size() <= kShortInput; }
    std::vector<Spot> text_lines() const;
    // Empty if an edit has taken the word away.
    const std::string& text_at(Spot line) const;
    std::size_t longest_text() const;

    // In cut_numbers.cpp.
    void drop_items();
    void drop_items(NodeId size, std::size_t occurrence);
    void drop_unused(NodeId size);
    void lower_columns();
    void lower_numbers();
    void lower_number(Spot spot);

    void halve_texts();
    void make_uniform();
    void cut_together();
    void cut_line(Spot line);
    void merge_letters();
    bool replace_pieces();
    bool cut_pair();

    const Shape& shape_;
    Draft draft_;
    std::string input_;
    Fails fails_;
    std::function<void()> pace_;
};

}  // namespace judge::explain
