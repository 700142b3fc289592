// Editing a long input is slow, and may end far from the smallest one. So before and between its rounds of edits the
// shrinker is offered fresh inputs: the same generator call at smaller sizes, the problem's short cases, and small
// random inputs.

#include "features/explain/shrink/shrink.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "features/explain/shrink/passes.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// How many small inputs one step offers. A generator and its validator cost two more runs for each than a shape does.
constexpr std::size_t kSmallInputsFromGenerator = 150;
constexpr std::size_t kSmallInputsFromShape = 400;
// A mistake is said to need size only after this many short inputs have passed. A generator's families were written
// to show mistakes, so fewer of them suffice.
constexpr std::size_t kEnoughFromGenerator = 15;
constexpr std::size_t kEnoughFromShape = 50;
// Where inputs cannot be edited, the search ends after this many seeds in a row without a shorter input.
constexpr std::size_t kSeedsTried = 200;

// Offers the shrinker inputs that are not edits of its best one.
class FreshInputs {
public:
    FreshInputs(Search& search, Shrinker& shrinker, std::optional<GeneratorCall> call)
        : search_(search), inputs_(search.inputs), shrinker_(shrinker), call_(std::move(call)) {}

    bool best_is_traceable() const { return shrinker_.best().size() <= kTraceableInput; }
    bool has_tried_enough_short_inputs() const {
        return short_inputs_ >= (inputs_.has_whole_shape() ? kEnoughFromShape : kEnoughFromGenerator);
    }

    // The family and the seed stay the same. All these runs together cost less than the one that failed.
    void offer_smaller_sizes() {
        if (!call_ || !inputs_.can_generate() || !inputs_.generator().takes("{size}") || best_is_traceable()) return;
        const GeneratorCall found = *call_;
        for (std::int64_t size = 4; size < found.size; size *= 4) {
            if (offer_generated({found.family, size, found.seed})) return;
        }
    }

    // Most mistakes show on some small input, and a slow reference can answer no other.
    void offer_small_inputs() {
        const bool by_shape = inputs_.has_whole_shape();
        for (const Case& test : search_.jury.problem().cases) {
            const std::string& input = test.input.text;
            if (by_shape || best_is_traceable() || short_inputs_ >= kSmallInputsFromGenerator / 2) break;
            if (!input.empty() && input.size() <= kTraceableInput) offer(input);
        }
        const std::size_t end = turn_ + (by_shape ? kSmallInputsFromShape : kSmallInputsFromGenerator);
        while (turn_ < end && !best_is_traceable()) {
            const std::optional<std::string> input = inputs_.generate_small(turn_++);
            if (input && offer(*input) && by_shape) return;
        }
    }

    // Sizes sweep from 1 up to that of the best input. Most inputs are not shorter, and cost no run of the program.
    void offer_other_seeds() {
        constexpr std::int64_t kSweep = 16;
        std::uint64_t seed = 0;
        for (std::size_t misses = 0; call_ && misses < kSeedsTried;) {
            const std::int64_t step = static_cast<std::int64_t>(misses) % kSweep + 1;
            const std::int64_t size = (call_->size * step + kSweep - 1) / kSweep;
            misses = offer_generated({call_->family, size, ++seed}) ? 0 : misses + 1;
        }
    }

private:
    // Returns whether `input` is the new best.
    bool offer(const std::string& input) {
        if (input.size() >= shrinker_.best().size() || shrinker_.has_tried(input)) return false;
        const bool failed = shrinker_.still_fails(input);
        if (input.size() <= kTraceableInput) ++short_inputs_;
        return failed;
    }

    bool offer_generated(const GeneratorCall& call) {
        const std::optional<std::string> input = inputs_.generate(call);
        if (!input || !offer(*input)) return false;
        call_ = call;
        return true;
    }

    Search& search_;
    Inputs& inputs_;
    Shrinker& shrinker_;
    std::optional<GeneratorCall> call_;
    std::size_t short_inputs_ = 0;
    std::size_t turn_ = 0;
};

// A lone space or an empty line may be the least that fails, but "a b" shows a person what is meant.
std::string more_readable(Shrinker& shrinker) {
    const std::string best = shrinker.best();
    const std::optional<Draft> draft =
        best.size() <= kTraceableInput ? read_draft(shrinker.shape(), best) : std::nullopt;
    if (!draft) return shrinker.best();
    for (const bool fills_empty : {true, false}) {
        Draft padded = *draft;
        for (const Spot spot : words_of(padded)) {
            std::string& word = word_at(padded, spot);
            if (word.empty() ? fills_empty && contains(letters_of(*draft), " ") : word.front() == ' ')
                word.insert(0, "a");
            if (word.ends_with(' ')) word += 'b';
        }
        std::string input = write_draft(shrinker.shape(), repair(shrinker.shape(), padded));
        if (input.size() > best.size() && shrinker.still_fails(input)) return input;
    }
    return shrinker.best();
}

FailingInput shrink_by_editing(Search& search, Shrinker& shrinker, FreshInputs& fresh, bool explores) {
    Budget& budget = search.budget;
    const bool by_shape = search.inputs.has_whole_shape();
    budget.within(share::kSmallerSizes, [&] { fresh.offer_smaller_sizes(); });
    if (by_shape) budget.within(share::kRandomInputs, [&] { fresh.offer_small_inputs(); });
    bool settled = budget.within(share::kFirstEdits, [&] { shrinker.minimize(); });

    const std::string edited = shrinker.best();
    budget.within(share::kShortInputs, [&] { fresh.offer_small_inputs(); });
    if (!settled || shrinker.best() != edited) settled = budget.within(share::kAll, [&] { shrinker.minimize(); });
    if (settled && explores && !by_shape) budget.within(share::kVariations, [&] { shrinker.explore(); });

    FailingInput result{shrinker.best(), settled ? Example::Extent::Shrunk : Example::Extent::Unfinished};
    if (!fresh.best_is_traceable() && fresh.has_tried_enough_short_inputs()) result.extent = Example::Extent::NeedsSize;
    budget.within(share::kAll, [&] { result.text = more_readable(shrinker); });
    return result;
}

FailingInput shrink_by_generating(Search& search, const Shrinker& shrinker, FreshInputs& fresh) {
    const std::size_t bytes = shrinker.best().size();
    const bool finished = search.budget.within(share::kAll, [&] {
        fresh.offer_smaller_sizes();
        fresh.offer_other_seeds();
    });
    const bool is_useful = shrinker.best().size() < bytes || fresh.best_is_traceable();
    return {shrinker.best(), finished || is_useful ? Example::Extent::AsFound : Example::Extent::Unfinished};
}

bool passes_validator(Search& search, const std::string& input) {
    bool valid = false;
    search.budget.overtime([&] { valid = !search.inputs.has_validator() || search.inputs.is_valid(input); });
    return valid;
}

std::string why_left_as_found(Search& search, const std::string& input) {
    if (search.failure.result.verdict == Verdict::WA && !search.oracle.has_reference()) {
        return input.size() <= kTraceableInput
                   ? ""
                   : "A smaller input needs a right program, however slow: give one with --reference FILE.";
    }
    if (!search.inputs.can_edit()) return search.inputs.generator().known->trouble;
    if (passes_validator(search, input)) return "";
    return fmt::format("The problem's validator rejects this input ({}).", search.inputs.complaint());
}

}  // namespace

FailingInput shrink(Search& search, const std::string& input, const std::optional<GeneratorCall>& call,
                    const ShrinkPlan& plan) {
    Inputs& inputs = search.inputs;
    // A short case is surely valid and has an answer. An edit of it by a doubtful shape would have neither merit.
    const bool is_short_case = search.failure.report != nullptr && input.size() <= kTraceableInput;
    if (is_short_case && !inputs.generator().known->warnings.empty() && !search.oracle.has_reference())
        return {input, Example::Extent::Shrunk};
    const Fails fails = [&](const std::string& candidate) {
        return inputs.is_valid(candidate) && plan.shows_failure(candidate) && search.oracle.vouches_for(candidate);
    };
    Shrinker shrinker(inputs.shape() != nullptr ? *inputs.shape() : shape_of_fields({}), input, fails,
                      [&] { search.budget.check(); });
    FreshInputs fresh(search, shrinker, call);
    FailingInput result{input};
    search.budget.within(plan.share, [&] {
        if (inputs.can_edit() && (call || passes_validator(search, input))) {
            result = shrink_by_editing(search, shrinker, fresh, plan.explores);
        } else if (call && inputs.can_generate()) {
            result = shrink_by_generating(search, shrinker, fresh);
        }
    });
    return result;
}

void set_extent(Search& search, Explanation& explanation, Example::Extent extent) {
    Example& example = *explanation.example;
    example.extent = extent;
    std::string note;
    if (extent == Example::Extent::NeedsSize) {
        note = fmt::format("No short input that was tried shows the mistake. The smallest one found has {} bytes.",
                           example.input.size());
    } else if (extent == Example::Extent::Unfinished) {
        note = "The budget ended before the input was fully shrunk; --explain-seconds raises it.";
    } else if (extent == Example::Extent::AsFound) {
        note = why_left_as_found(search, example.input);
    }
    if (!note.empty()) explanation.notes.push_back(note);
}

}  // namespace judge::explain
