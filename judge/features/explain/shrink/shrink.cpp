// Editing a long input is slow, may end far from the smallest one, and needs answers that a brute force cannot give. So
// the shrinker is first offered fresh inputs: the same generator call at smaller sizes, and small random inputs.

#include "features/explain/shrink/shrink.hpp"

namespace judge::explain {
namespace {

// Most mistakes show on one of the first small inputs. The others are tried only if editing leaves the input long.
// An input that is short enough is edited at once, which takes fewer runs.
constexpr std::size_t kLongestEditedAtOnce = 1000;
constexpr std::size_t kSmallInputsBeforeEditing = 50;
constexpr std::size_t kSmallInputsInAll = 250;

// The family and the seed stay the same. All these runs together cost less than the one that failed.
void offer_smaller_sizes(Inputs& inputs, Shrinker& shrinker, const GeneratorCall& call) {
    if (!inputs.can_generate() || !inputs.generator().takes("{size}")) return;
    for (const std::int64_t size : sizes_below(call.size)) {
        const std::optional<std::string> input = inputs.generate({call.family, size, call.seed});
        if (input && shrinker.offer(*input)) return;
    }
}

// Where inputs can be edited, the first short one that fails is enough.
void offer_small_inputs(Inputs& inputs, Shrinker& shrinker, std::size_t first_turn, std::size_t end_turn) {
    for (std::size_t turn = first_turn; turn < end_turn; ++turn) {
        if (inputs.can_edit() && shrinker.best().size() <= kTraceableInput) return;
        if (const std::optional<std::string> input = inputs.generate_small(turn)) shrinker.offer(*input);
    }
}

}  // namespace

FailingInput shrink(Search& search, const std::string& input, const std::optional<GeneratorCall>& call,
                    const ShrinkPlan& plan) {
    using Extent = Example::Extent;
    Inputs& inputs = search.inputs;
    const bool is_case = search.failure.report != nullptr;
    // A short case is surely valid and has an answer. An edit of it by a doubtful shape would have neither merit.
    if (is_case && input.size() <= kTraceableInput && !inputs.generator().known->warnings.empty() &&
        !search.oracle.has_reference())
        return {input, Extent::Shrunk};
    bool edits = inputs.can_edit();
    if (edits && !call) search.budget.overtime([&] { edits = inputs.passes_validator(input); });
    if (!edits && !(call && inputs.can_generate())) return {input};

    // A stress test may have found an overflow that the reference shares, and that needs no answer.
    const bool needs_clean_reference = is_case || search.failure.result.verdict == Verdict::WA;
    std::size_t runs = 0;
    const Fails fails = [&](const std::string& candidate) {
        if (!inputs.is_valid(candidate)) return false;
        if (++runs > plan.most_runs) throw OutOfTime();
        return plan.shows_failure(candidate) &&
               (needs_clean_reference ? search.oracle.vouches_for(candidate) : search.oracle.runs_on(candidate));
    };
    Shrinker shrinker(inputs.shape() != nullptr ? *inputs.shape() : shape_of_fields({}), input, fails,
                      [&] { search.budget.check(); });
    const bool finished = search.budget.attempt([&] {
        if (call) offer_smaller_sizes(inputs, shrinker, *call);
        const std::size_t first = shrinker.best().size() > kLongestEditedAtOnce ? kSmallInputsBeforeEditing : 0;
        offer_small_inputs(inputs, shrinker, 0, first);
        if (edits) shrinker.minimize();
        offer_small_inputs(inputs, shrinker, first, kSmallInputsInAll);
        if (edits) shrinker.minimize();
    });
    const bool is_traceable = shrinker.best().size() <= kTraceableInput;
    if (!edits) return {shrinker.best(), finished || is_traceable ? Extent::AsFound : Extent::Unfinished};
    if (!finished) return {shrinker.best(), Extent::Unfinished};
    return {shrinker.best(), is_traceable || !inputs.can_generate() ? Extent::Shrunk : Extent::NeedsSize};
}

void set_extent(Search& search, Explanation& explanation, Example::Extent extent) {
    Example& example = *explanation.example;
    example.extent = extent;
    explanation.out_of_time = extent == Example::Extent::Unfinished && search.budget.left_ms() <= 0;
    if (extent != Example::Extent::AsFound) return;
    if (search.failure.result.verdict == Verdict::WA && !search.oracle.has_reference()) {
        example.needs_reference = example.input.size() > kTraceableInput;
    } else if (!search.inputs.can_edit()) {
        example.why_no_shape = search.inputs.generator().known->trouble;
    }
}

}  // namespace judge::explain
