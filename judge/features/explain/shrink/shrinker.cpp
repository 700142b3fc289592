#include "features/explain/shrink/shrinker.hpp"

#include <algorithm>

#include "features/explain/result/explanation.hpp"

namespace judge::explain {
namespace {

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

Shrinker::Shrinker(Shape shape, std::string failing, Fails fails, std::function<void()> check_time)
    : shape_(std::move(shape)),
      best_(std::move(failing)),
      fails_(std::move(fails)),
      check_time_(std::move(check_time)) {}

bool Shrinker::is_short() const {
    return best_.size() <= kShortInput;
}

bool Shrinker::offer(const std::string& input) {
    if (!is_simpler(input, best_) || !tried_.insert(std::hash<std::string>{}(input)).second || !fails_(input))
        return false;
    best_ = input;
    return true;
}

bool Shrinker::try_edit(const Draft& edited, const Cut& cut) {
    check_time_();
    Draft repaired = repair(shape_, edited, cut);
    if (!offer(write_draft(shape_, repaired))) return false;
    draft_ = std::move(repaired);
    return true;
}

void Shrinker::minimize() {
    std::optional<Draft> draft = read_draft(shape_, best_);
    if (!draft) return;
    draft_ = std::move(*draft);
    for (std::string before; before != best_;) {
        before = best_;
        for (const auto pass :
             {drop_items, make_words_uniform, lower_numbers, cut_words_together, cut_words, merge_letters})
            pass(*this);
    }
}

}  // namespace judge::explain
