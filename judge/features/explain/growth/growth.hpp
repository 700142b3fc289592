#pragma once

#include "features/explain/search/search.hpp"

namespace judge::explain {

// For TLE and MLE. The kind of input that failed is measured at sizes that double, and a pure function decides what the
// measurements show. A cost that jumps from nothing to the limit is a hang.
Explanation explain_growth(Search& search);

// Shrinks an input on which the program seems to loop, recurse or print for ever. Gives nothing if it does end after
// all.
std::optional<Explanation> explain_runaway(Search& search, const std::string& input,
                                           const std::optional<GeneratorCall>& call);

// Sets the cause, the exponent and the estimates of `growth` from its points, of which there must be at least one.
// Returns whether larger sizes could no longer change the cause. It runs nothing, so it is tested on recorded numbers.
bool decide_growth(Growth& growth, const Language& language);

}  // namespace judge::explain
