#include "features/explain/shrink/shrinker.hpp"

#include <algorithm>

#include "features/explain/shrink/variation.hpp"

namespace judge::explain {
namespace {

constexpr std::size_t kMostRepeats = 200;  // variations in a row that were known: nearly all have then been seen

// How many inputs to try without finding a shorter one. The room for a shorter one grows with the length.
std::size_t patience(std::size_t bytes) {
    if (bytes <= 4) return 0;
    return bytes <= 8 ? 30 : std::min<std::size_t>(70 * (bytes - 8), 900);
}

}  // namespace

Shrinker::Shrinker(Shape shape, std::string failing, Fails fails, std::function<void()> pace)
    : shape_(std::move(shape)), best_(std::move(failing)), fails_(std::move(fails)), pace_(std::move(pace)) {
    known_[std::hash<std::string>{}(best_)] = true;
}

bool Shrinker::test(const std::string& input) {
    const std::size_t key = std::hash<std::string>{}(input);
    if (const auto found = known_.find(key); found != known_.end()) return found->second;
    const bool failed = fails_(input);
    known_[key] = failed;
    if (failed && is_simpler(input, best_)) best_ = input;
    return failed;
}

Minimizer Shrinker::minimizer_of(Draft draft) {
    return {shape_, std::move(draft), [this](const std::string& input) { return test(input); }, pace_};
}

void Shrinker::minimize() {
    for (std::string before; before != best_;) {
        before = best_;
        std::optional<Draft> draft = read_draft(shape_, best_);
        if (!draft) return;
        Minimizer minimizer = minimizer_of(std::move(*draft));
        minimizer.cut_thoroughly();
        minimizer.tidy();
    }
}

void Shrinker::explore() {
    std::optional<Draft> start = read_draft(shape_, best_);
    if (!start || best_.size() > kTraceableInput) return;
    Draft model = std::move(*start);
    Random random(1);
    std::size_t tried_at_last_gain = known_.size();
    std::size_t repeats = 0;
    while (known_.size() - tried_at_last_gain < patience(best_.size()) && repeats < kMostRepeats) {
        const std::size_t bytes = best_.size();
        Draft draft = vary(shape_, model, random);
        const std::string input = write_draft(shape_, draft);
        repeats = known_.contains(std::hash<std::string>{}(input)) ? repeats + 1 : 0;
        if (repeats > 0 || !test(input)) continue;

        Minimizer minimizer = minimizer_of(std::move(draft));
        minimizer.cut();
        if (minimizer.input().size() < bytes) {
            minimizer.cut_thoroughly();
            tried_at_last_gain = known_.size();
        }
        if (minimizer.input().size() <= best_.size()) model = minimizer.draft();
    }
    minimize();
}

}  // namespace judge::explain
