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
    Fails shows_failure;               // it is asked only about valid inputs
    std::size_t most_runs = SIZE_MAX;  // how often it may be asked
};

// The smallest input that shows the failure, as `input` does, that can be found within the plan and the budget.
// `call` is how the generator made `input`, if it did.
FailingInput shrink(Search& search, const std::string& input, const std::optional<GeneratorCall>& call,
                    const ShrinkPlan& plan);

// Records the example's extent, and why the input is no smaller.
void set_extent(Search& search, Explanation& explanation, Example::Extent extent);

}  // namespace judge::explain
