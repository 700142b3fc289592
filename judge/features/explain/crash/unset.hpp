#pragma once

#include "features/explain/search/search.hpp"

namespace judge::explain {

// Whether each of two builds is steady on `sample`, and they differ.
bool behave_differently(TestedProgram& first, TestedProgram& second, const Sample& sample);

// Builds a C or C++ submission so that its local variables start as zero, and as junk. Gives a fault if that matters on
// `sample`, with the variable and the line if the compiler warns of one. `warnings` are those of an earlier build.
std::optional<Fault> find_unset_local(Search& search, const Sample& sample, const std::string& warnings);

}  // namespace judge::explain
