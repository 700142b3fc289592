#include "explain/reduce.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>

#include "explain/shrinker.hpp"

namespace judge::explain {
namespace {

constexpr std::size_t kShortInputsTried = 150;  // before a mistake is said to need size
constexpr std::size_t kSeedsTried = 200;        // in a row without a shorter input, where inputs cannot be edited

// The shortest failing input so far, and the ways to improve on it.
class Reducer {
public:
    Reducer(Inquiry& inquiry, std::string input, std::optional<Recipe> recipe, const Fails& shows)
        : budget_(inquiry.budget),
          oracle_(inquiry.oracle),
          shows_(shows),
          best_(std::move(input)),
          recipe_(std::move(recipe)) {}

    Reduction by_generator() {
        const std::size_t bytes = best_.size();
        const bool finished = budget_.within(1, [&] {
            try_smaller_sizes();
            try_other_seeds();
        });
        if (best_.size() == bytes && !finished) return {best_, Example::Extent::Unfinished};
        return {best_, Example::Extent::AsFound};
    }

    Reduction by_editing(Effort effort) {
        budget_.within(0.4, [&] { try_smaller_sizes(); });
        bool settled = shrink(0.5, &Shrinker::descend);
        bool no_short_input = false;
        if (!is_short()) {
            budget_.within(0.5, [&] { try_short_inputs(); });
            no_short_input = short_inputs_ >= kShortInputsTried / 10;
        }
        if (!settled || shrinker_->best() != best_) settled = shrink(1, &Shrinker::descend);
        if (settled && effort == Effort::Thorough) shrink(0.8, &Shrinker::explore);

        if (!is_short() && no_short_input) return {best_, Example::Extent::NeedsSize};
        return {best_, settled ? Example::Extent::Shrunk : Example::Extent::Unfinished};
    }

private:
    bool is_short() const { return best_.size() <= kTraceableInput; }

    bool shrink(double share, void (Shrinker::*step)()) {
        if (!shrinker_ || shrinker_->best() != best_) {
            shrinker_.emplace(oracle_.problem().input, best_,
                              [this](const std::string& input) { return oracle_.is_valid(input) && shows_(input); });
        }
        const bool finished = budget_.within(share, [&] { (*shrinker_.*step)(); });
        best_ = shrinker_->best();
        return finished;
    }

    bool attempt(const std::string& input) {
        if (input.size() >= best_.size() || !seen_.insert(std::hash<std::string>{}(input)).second) return false;
        const bool failed = shows_(input);
        if (input.size() <= kTraceableInput) ++short_inputs_;
        if (failed) best_ = input;
        return failed;
    }

    bool attempt(const Recipe& recipe) {
        const std::optional<std::string> input = oracle_.generate(recipe);
        if (!input || !attempt(*input)) return false;
        recipe_ = recipe;
        return true;
    }

    // The same family and seed: all these runs together cost less than the one that failed.
    void try_smaller_sizes() {
        if (!recipe_ || !oracle_.can_generate() || !oracle_.generator().takes("{size}") || is_short()) return;
        const Recipe found = *recipe_;
        for (std::int64_t size = 4; size < found.size; size *= 4) {
            if (attempt(Recipe{found.family, size, found.seed})) return;
        }
    }

    // The problem's short cases, then small inputs of every family.
    void try_short_inputs() {
        for (const Case& test : oracle_.problem().cases) {
            const std::string& input = test.input.text;
            if (input.empty() || input.size() > kTraceableInput || short_inputs_ >= kShortInputsTried / 2) continue;
            if (oracle_.is_valid(input) && attempt(input)) return;
        }
        if (!oracle_.can_generate()) return;
        const std::vector<std::string>& families = oracle_.generator().families;
        constexpr std::int64_t kSizes[] = {24, 12, 40, 6, 70};
        for (std::size_t i = 0; i < kShortInputsTried && !is_short(); ++i) {
            const std::int64_t size = kSizes[i / families.size() % std::size(kSizes)];
            attempt(Recipe{families[i % families.size()], size, i + 1});
        }
    }

    // Sizes sweep from 1 up to that of the best input. Most inputs are not shorter, and cost no run of the program.
    void try_other_seeds() {
        if (!recipe_) return;
        constexpr std::int64_t kSweep = 16;
        std::uint64_t seed = 0;
        for (std::size_t misses = 0; misses < kSeedsTried;) {
            const std::int64_t step = static_cast<std::int64_t>(misses) % kSweep + 1;
            const std::int64_t size = (recipe_->size * step + kSweep - 1) / kSweep;
            misses = attempt(Recipe{recipe_->family, size, ++seed}) ? 0 : misses + 1;
        }
    }

    Budget& budget_;
    Oracle& oracle_;
    const Fails& shows_;
    std::string best_;
    std::optional<Recipe> recipe_;
    std::optional<Shrinker> shrinker_;
    std::unordered_set<std::size_t> seen_;
    std::size_t short_inputs_ = 0;
};

bool is_fair(Inquiry& inquiry, const std::string& input) {
    bool valid = false;
    inquiry.budget.overtime([&] { valid = inquiry.oracle.is_valid(input); });
    return valid;
}

}  // namespace

Reduction reduce(Inquiry& inquiry, const std::string& input, const std::optional<Recipe>& recipe, const Fails& shows,
                 Effort effort) {
    Reducer reducer(inquiry, input, recipe, shows);
    if (inquiry.oracle.can_edit() && (recipe || is_fair(inquiry, input))) return reducer.by_editing(effort);
    if (recipe && inquiry.oracle.can_generate()) return reducer.by_generator();
    return {input};
}

std::string remark_on(const Example& example, Inquiry& inquiry) {
    switch (example.extent) {
        case Example::Extent::NeedsSize:
            return fmt::format(
                "The mistake needs size: no short input that was tried shows it, and the smallest found "
                "has {} bytes.",
                example.input.size());
        case Example::Extent::Unfinished:
            return "The budget ended before the input was fully shrunk; --explain-seconds raises it.";
        case Example::Extent::AsFound:
            if (!inquiry.oracle.can_edit()) return "The problem has no validator, so the input was not edited.";
            if (!is_fair(inquiry, example.input)) {
                return fmt::format("The problem's validator rejects this input ({}).", inquiry.oracle.complaint());
            }
            return inquiry.oracle.can_solve() ? "" : "The problem has no reference, so the input was not edited.";
        case Example::Extent::Shrunk:
            break;
    }
    return "";
}

}  // namespace judge::explain
