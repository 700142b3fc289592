#include "features/explain/shrink/reduce.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>

#include "features/explain/search/reference.hpp"
#include "features/explain/shrink/shrinker.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr std::size_t kShortInputsTried = 150;   // before a mistake is said to need size
constexpr std::size_t kRandomInputsTried = 400;  // in one step
constexpr std::size_t kMostBytesChecked = 1000;
constexpr std::size_t kSeedsTried = 200;  // in a row without a shorter input, where inputs cannot be edited

// The shortest failing input so far, and the ways to improve on it.
class Reducer {
public:
    Reducer(Search& search, std::string input, std::optional<GeneratorCall> call, const Fails& shows)
        : budget_(search.budget),
          timed_jury_(search.timed_jury),
          shape_(timed_jury_.shape() != nullptr ? *timed_jury_.shape() : shape_of_fields({})),
          shows_(shows),
          best_(std::move(input)),
          call_(std::move(call)) {}

    Reduction by_generator() {
        const std::size_t bytes = best_.size();
        const bool finished = budget_.within(share::kAll, [&] {
            try_smaller_sizes();
            try_other_seeds();
        });
        if (best_.size() == bytes && !finished) return {best_, Example::Extent::Unfinished};
        return {best_, Example::Extent::AsFound};
    }

    Reduction by_editing(Effort effort) {
        budget_.within(share::kSmallerSizes, [&] { try_smaller_sizes(); });
        const bool by_shape = timed_jury_.has_whole_shape();
        if (by_shape && !is_short())
            budget_.within(share::kRandomInputs, [&] { try_random_inputs(kRandomInputsTried); });
        bool settled = shrink(share::kFirstEdits, &Shrinker::minimize);
        bool no_short_input = false;
        if (!is_short()) {
            budget_.within(share::kShortInputs,
                           [&] { by_shape ? try_random_inputs(kRandomInputsTried) : try_short_inputs(); });
            no_short_input = short_inputs_ >= kShortInputsTried / (by_shape ? 3 : 10);
        }
        if (!settled || shrinker_->best() != best_) settled = shrink(share::kAll, &Shrinker::minimize);
        if (settled && effort == Effort::Thorough && !by_shape) shrink(share::kVariations, &Shrinker::explore);
        budget_.within(share::kAll, [&] { make_readable(); });

        if (!is_short() && no_short_input) return {best_, Example::Extent::NeedsSize};
        return {best_, settled ? Example::Extent::Shrunk : Example::Extent::Unfinished};
    }

private:
    bool is_short() const { return best_.size() <= kTraceableInput; }

    // Where only a shape vouches for an input, a reference that crashes on it is the better judge.
    bool shows(const std::string& input) {
        if (!shows_(input)) return false;
        if (timed_jury_.has_validator() || !timed_jury_.can_solve() || input.size() > kMostBytesChecked) return true;
        return timed_jury_.solve(input) || timed_jury_.last_run().exceeded != Exceeded::Nothing;
    }

    bool shrink(double part, void (Shrinker::*step)()) {
        if (!shrinker_ || shrinker_->best() != best_) {
            shrinker_.emplace(
                shape_, best_, [this](const std::string& input) { return timed_jury_.is_valid(input) && shows(input); },
                [this] { budget_.check(); });
        }
        const bool finished = budget_.within(part, [&] { (*shrinker_.*step)(); });
        best_ = shrinker_->best();
        return finished;
    }

    bool attempt(const std::string& input) {
        if (input.size() >= best_.size() || !seen_.insert(std::hash<std::string>{}(input)).second) return false;
        const bool failed = shows(input);
        if (input.size() <= kTraceableInput) ++short_inputs_;
        if (failed) best_ = input;
        return failed;
    }

    bool attempt(const GeneratorCall& call) {
        const std::optional<std::string> input = timed_jury_.generate(call);
        if (!input || !attempt(*input)) return false;
        call_ = call;
        return true;
    }

    // The same family and seed: all these runs together cost less than the one that failed.
    void try_smaller_sizes() {
        if (!call_ || !timed_jury_.can_generate() || !timed_jury_.generator().takes("{size}") || is_short()) return;
        const GeneratorCall found = *call_;
        for (std::int64_t size = 4; size < found.size; size *= 4) {
            if (attempt(GeneratorCall{found.family, size, found.seed})) return;
        }
    }

    // The problem's short cases, then small inputs of every family.
    void try_short_inputs() {
        for (const Case& test : timed_jury_.problem().cases) {
            const std::string& input = test.input.text;
            if (input.empty() || input.size() > kTraceableInput || short_inputs_ >= kShortInputsTried / 2) continue;
            if (timed_jury_.is_valid(input) && attempt(input)) return;
        }
        if (!timed_jury_.can_generate()) return;
        const std::vector<std::string>& families = timed_jury_.generator().families;
        constexpr std::int64_t kSizes[] = {24, 12, 40, 6, 70};
        for (std::size_t i = 0; i < kShortInputsTried && !is_short(); ++i) {
            const std::int64_t size = kSizes[i / families.size() % std::size(kSizes)];
            attempt(GeneratorCall{families[i % families.size()], size, i + 1});
        }
    }

    // A slow reference cannot take the case that failed, and most mistakes show on a small input anyway. Every other
    // turn of the sizes goes on to larger ones.
    void try_random_inputs(std::size_t count) {
        constexpr std::int64_t kSizes[] = {3, 4, 2, 5, 6, 4, 8, 1, 5, 12, 7, 30, 3, 6, 10, 100, 5, 8, 20, 500};
        for (const std::size_t end = seed_ + count; seed_ < end;) {
            const std::size_t turn = seed_++;
            const std::size_t families = std::size(kShapeFamilies);
            const auto input = timed_jury_.generate_by_shape(
                {kShapeFamilies[turn % families], kSizes[turn / families % std::size(kSizes)], seed_});
            if (input && attempt(*input)) return;
        }
    }

    // A lone space or an empty line is the least that fails, but "a b" shows a person what is meant.
    void make_readable() {
        const std::optional<Draft> draft = is_short() ? read_draft(shape_, best_) : std::nullopt;
        if (!draft) return;
        for (const bool fills_empty : {true, false}) {
            Draft padded = *draft;
            for (const Spot spot : words_of(padded)) {
                std::string& word = word_at(padded, spot);
                if (word.empty() ? fills_empty && contains(letters_of(*draft), " ") : word.front() == ' ')
                    word.insert(0, "a");
                if (word.ends_with(' ')) word += 'b';
            }
            const std::string input = write_draft(shape_, repair(shape_, padded));
            if (input.size() <= best_.size() || !timed_jury_.is_valid(input) || !shows(input)) continue;
            best_ = input;
            return;
        }
    }

    // Sizes sweep from 1 up to that of the best input. Most inputs are not shorter, and cost no run of the program.
    void try_other_seeds() {
        if (!call_) return;
        constexpr std::int64_t kSweep = 16;
        std::uint64_t seed = 0;
        for (std::size_t misses = 0; misses < kSeedsTried;) {
            const std::int64_t step = static_cast<std::int64_t>(misses) % kSweep + 1;
            const std::int64_t size = (call_->size * step + kSweep - 1) / kSweep;
            misses = attempt(GeneratorCall{call_->family, size, ++seed}) ? 0 : misses + 1;
        }
    }

    Budget& budget_;
    TimedJury& timed_jury_;
    Shape shape_;
    const Fails& shows_;
    std::string best_;
    std::optional<GeneratorCall> call_;
    std::optional<Shrinker> shrinker_;
    std::unordered_set<std::size_t> seen_;
    std::size_t short_inputs_ = 0;
    std::size_t seed_ = 0;
};

// A crash or a hang on an input that gives the reference undefined behaviour too most likely breaks an unknown rule.
void use_careful_reference(Search& search) {
    TimedJury& timed_jury = search.timed_jury;
    if (timed_jury.has_validator() || !timed_jury.has_whole_shape() || !timed_jury.can_solve()) return;
    search.budget.exclude([&] {
        if (auto careful = build_careful_reference(search.jury, false).get())
            timed_jury.replace_reference(std::move(careful));
    });
}

bool is_fair(Search& search, const std::string& input) {
    bool valid = false;
    search.budget.overtime([&] { valid = !search.timed_jury.has_validator() || search.timed_jury.is_valid(input); });
    return valid;
}

}  // namespace

Reduction reduce(Search& search, const std::string& input, const std::optional<GeneratorCall>& call, const Fails& shows,
                 Effort effort) {
    if (effort == Effort::Quick) use_careful_reference(search);
    Reducer reducer(search, input, call, shows);
    if (search.timed_jury.can_edit() && (call || is_fair(search, input))) return reducer.by_editing(effort);
    if (call && search.timed_jury.can_generate()) return reducer.by_generator();
    return {input};
}

std::string remark_on(const Example& example, Search& search) {
    switch (example.extent) {
        case Example::Extent::NeedsSize:
            return fmt::format(
                "The mistake needs size: no short input that was tried shows it, and the smallest found "
                "has {} bytes.",
                example.input.size());
        case Example::Extent::Unfinished:
            return "The budget ended before the input was fully shrunk; --explain-seconds raises it.";
        case Example::Extent::AsFound:
            if (search.failure.result.verdict == Verdict::WA && search.jury.problem().main_reference() == nullptr) {
                return example.input.size() <= kTraceableInput
                           ? ""
                           : "A smaller input needs a right program, however slow: give one with --reference FILE.";
            }
            if (!search.timed_jury.can_edit()) return search.timed_jury.generator().known->trouble;
            if (!is_fair(search, example.input)) {
                return fmt::format("The problem's validator rejects this input ({}).", search.timed_jury.complaint());
            }
            break;
        case Example::Extent::Shrunk:
            break;
    }
    return "";
}

}  // namespace judge::explain
