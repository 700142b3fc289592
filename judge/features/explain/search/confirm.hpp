#pragma once

#include "features/explain/search/search.hpp"

namespace judge::explain {

struct Confirmation {
    Example example;    // as the first run went
    std::string doubt;  // how the runs differed, if they did
    CaseResult first;
};

// Runs the program on `sample` several times. Each run must get `verdict`, and a wrong answer must not change.
Confirmation confirm(Search& search, TestedProgram& tested, const Sample& sample, Verdict verdict);

// The failed case as an example, for a finding that needs no other input.
Example failed_case(Search& search);

}  // namespace judge::explain
