#pragma once

#include "features/explain/search/search.hpp"
#include "features/explain/shrink/minimizer.hpp"

namespace judge::explain {

struct Reduction {
    std::string input;
    Example::Extent extent = Example::Extent::AsFound;
};

// Quick stops where no edit helps. Thorough goes on to look for a shorter input elsewhere.
enum class Effort { Quick, Thorough };

// The smallest input that can be found within the budget for which `shows` holds, as it does for `input`. Every input
// that `shows` is asked about comes from the generator or has passed the validator or, without one, has the shape.
Reduction reduce(Search& search, const std::string& input, const std::optional<GeneratorCall>& call, const Fails& shows,
                 Effort effort);

// Why an input was left as it was, or what its size means. Empty where there is nothing to add.
std::string remark_on(const Example& example, Search& search);

}  // namespace judge::explain
