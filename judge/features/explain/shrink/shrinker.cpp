#include "explain/shrinker.hpp"

#include <algorithm>

#include "explain/variation.hpp"

namespace judge::explain {
namespace {

constexpr std::size_t kMostRepeats = 200;  // variations in a row that were known: nearly all have then been seen

// How many inputs to try without finding a shorter one. The room for a shorter one grows with the length.
std::size_t patience(std::size_t bytes) {
    if (bytes <= 4) return 0;
    return bytes <= 8 ? 30 : std::min<std::size_t>(70 * (bytes - 8), 900);
}

}  // namespace

Shrinker::Shrinker(const std::vector<InputField>& fields, std::string failing, Fails fails)
    : shape_(fields, failing), best_(std::move(failing)), fails_(std::move(fails)) {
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

Descent Shrinker::descent_from(Draft draft) {
    return {shape_, std::move(draft), [this](const std::string& input) { return test(input); }};
}

void Shrinker::descend() {
    for (std::string before; before != best_;) {
        before = best_;
        std::optional<Draft> draft = shape_.parse(best_);
        if (!draft) return;
        Descent descent = descent_from(std::move(*draft));
        descent.cut_thoroughly();
        descent.tidy();
    }
}

void Shrinker::explore() {
    std::optional<Draft> start = shape_.parse(best_);
    if (!start || best_.size() > kTraceableInput) return;
    Draft model = std::move(*start);
    Random random(1);
    std::size_t tried_at_last_gain = known_.size();
    std::size_t repeats = 0;
    while (known_.size() - tried_at_last_gain < patience(best_.size()) && repeats < kMostRepeats) {
        const std::size_t bytes = best_.size();
        Draft draft = vary(model, random);
        const std::string input = shape_.render(draft);
        repeats = known_.contains(std::hash<std::string>{}(input)) ? repeats + 1 : 0;
        if (repeats > 0 || !test(input)) continue;

        Descent descent = descent_from(std::move(draft));
        descent.cut();
        if (descent.input().size() < bytes) {
            descent.cut_thoroughly();
            tried_at_last_gain = known_.size();
        }
        if (descent.input().size() <= best_.size()) model = descent.draft();
    }
    descend();
}

}  // namespace judge::explain
