#pragma once

// A program that passes a limit on an input that gives it no reason to: it loops, recurses or prints for ever.

#include "features/explain/search/search.hpp"

namespace judge::explain {

// Shrinks an input on which the program seems never to end. Gives nothing if it does end after all.
std::optional<Explanation> explain_runaway(Search& search, const std::string& input,
                                           const std::optional<GeneratorCall>& call);

}  // namespace judge::explain
