#pragma once

#include "features/explain/search/search.hpp"
#include "features/explain/shrink/shrinker.hpp"

namespace judge::explain {

// A failing input, and how far it has been shrunk.
struct FailingInput {
    std::string text;
    Example::Extent extent = Example::Extent::AsFound;
};

// How an input is to be shrunk.
struct ShrinkPlan {
    Fails shows_failure;    // it is asked only about valid inputs
    double share = 1;       // of the budget that is left
    bool explores = false;  // go on to look for a shorter input where no edit helps
};

// The smallest input that shows the failure, as `input` does, that can be found within the plan's share of the budget.
// `call` is how the generator made `input`, if it did.
FailingInput shrink(Search& search, const std::string& input, const std::optional<GeneratorCall>& call,
                    const ShrinkPlan& plan);

// Sets the example's extent. Where that needs saying, it adds a note on why the input is no smaller.
void set_extent(Search& search, Explanation& explanation, Example::Extent extent);

}  // namespace judge::explain
