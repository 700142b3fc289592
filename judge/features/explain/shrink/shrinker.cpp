#include "features/explain/shrink/shrinker.hpp"

#include <algorithm>

#include "features/explain/result/explanation.hpp"
#include "features/explain/shrink/passes.hpp"
#include "features/explain/shrink/variation.hpp"

namespace judge::explain {
namespace {

// The passes of a level run only when those of all lower levels no longer help, since they cost more runs.
enum Level { kCheap, kPieces, kPairs, kCosmetic };

struct Pass {
    Level level;
    void (*run)(Shrinker&);
};

constexpr Pass kPasses[] = {
    {kCheap, drop_items},          {kCheap, halve_words},
    {kCheap, make_words_uniform},  {kCheap, lower_numbers},
    {kCheap, cut_words_together},  {kCheap, cut_words},
    {kCheap, merge_letters},       {kPieces, shorten_pieces},
    {kPairs, cut_pair_of_letters}, {kCosmetic, make_letters_plain},
};

// After this many variations in a row that were tried before, nearly all of them have been seen.
constexpr std::size_t kMostKnownVariations = 200;

// How many variations to try without finding a shorter input. The room for a shorter one grows with the length. More
// tries reach the very smallest input more often, but every short counterexample waits for all of them.
std::size_t patience(std::size_t bytes) {
    if (bytes <= 4) return 0;
    return bytes <= 8 ? 30 : std::min<std::size_t>(70 * (bytes - 8), 900);
}

int letter_rank(char letter) {
    return letter >= 'a' && letter <= 'z' ? letter - 'a' : 26 + static_cast<unsigned char>(letter);
}

// The order in which inputs shrink: by length, then letter by letter, with "a" to "z" before all else.
bool is_simpler(const std::string& left, const std::string& right) {
    if (left.size() != right.size()) return left.size() < right.size();
    const auto [in_left, in_right] = std::ranges::mismatch(left, right);
    return in_left != left.end() && letter_rank(*in_left) < letter_rank(*in_right);
}

}  // namespace

Shrinker::Shrinker(Shape shape, std::string failing, Fails fails, std::function<void()> pace)
    : shape_(std::move(shape)), best_(std::move(failing)), fails_(std::move(fails)), pace_(std::move(pace)) {
    known_[std::hash<std::string>{}(best_)] = true;
}

bool Shrinker::is_short() const {
    return current_.size() <= kShortInput;
}

bool Shrinker::has_tried(const std::string& input) const {
    return known_.contains(std::hash<std::string>{}(input));
}

bool Shrinker::still_fails(const std::string& input) {
    const std::size_t key = std::hash<std::string>{}(input);
    if (const auto found = known_.find(key); found != known_.end()) return found->second;
    const bool failed = fails_(input);
    known_[key] = failed;
    if (failed && is_simpler(input, best_)) best_ = input;
    return failed;
}

bool Shrinker::try_edit(const Draft& edited, const Cut& cut) {
    pace_();
    Draft repaired = repair(shape_, edited, cut);
    std::string input = write_draft(shape_, repaired);
    if (!is_simpler(input, current_) || !still_fails(input)) return false;
    draft_ = std::move(repaired);
    current_ = std::move(input);
    return true;
}

void Shrinker::start_from(Draft draft) {
    draft_ = std::move(draft);
    current_ = write_draft(shape_, draft_);
}

void Shrinker::run_passes(int up_to_level) {
    for (int level = kCheap; level <= up_to_level;) {
        const std::string before = current_;
        for (const Pass& pass : kPasses) {
            if (pass.level == level) pass.run(*this);
        }
        level = current_ == before ? level + 1 : kCheap;
    }
}

void Shrinker::minimize() {
    std::optional<Draft> draft = read_draft(shape_, best_);
    if (!draft) return;
    start_from(std::move(*draft));
    run_passes(kCosmetic);
}

void Shrinker::explore() {
    std::optional<Draft> model = read_draft(shape_, best_);
    if (!model || best_.size() > kTraceableInput) return;
    Random random(1);
    std::size_t tried_at_last_gain = known_.size();
    std::size_t repeats = 0;
    while (known_.size() - tried_at_last_gain < patience(best_.size()) && repeats < kMostKnownVariations) {
        const std::size_t best_bytes = best_.size();
        start_from(vary(shape_, *model, random));
        repeats = has_tried(current_) ? repeats + 1 : 0;
        if (repeats > 0 || !still_fails(current_)) continue;

        run_passes(kCheap);
        if (current_.size() < best_bytes) {
            run_passes(kPairs);
            tried_at_last_gain = known_.size();
        }
        if (current_.size() <= best_.size()) model = draft_;
    }
    minimize();
}

}  // namespace judge::explain
