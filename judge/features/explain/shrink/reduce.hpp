#pragma once

#include "explain/descent.hpp"
#include "explain/inquiry.hpp"

namespace judge::explain {

struct Reduction {
    std::string input;
    Example::Extent extent = Example::Extent::AsFound;
};

// Quick stops where no edit helps. Thorough goes on to look for a shorter input elsewhere.
enum class Effort { Quick, Thorough };

// The smallest input that can be found within the budget for which `shows` holds, as it does for `input`. Every input
// that `shows` is asked about comes from the generator or has passed the validator.
Reduction reduce(Inquiry& inquiry, const std::string& input, const std::optional<Recipe>& recipe, const Fails& shows,
                 Effort effort);

// Why an input was left as it was, or what its size means. Empty where there is nothing to add.
std::string remark_on(const Example& example, Inquiry& inquiry);

}  // namespace judge::explain
