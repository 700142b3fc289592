#pragma once

#include "features/explain/search/search.hpp"

namespace judge::explain {

struct Confirmation {
    Example example;  // as the first run went
    CaseResult first;
    std::optional<Disagreement> disagreement;
};

// Runs `tested`, a build of `submission`, on `sample` several times. Each run must get `verdict`, and a wrong answer
// must not change.
Confirmation confirm(TestedProgram& tested, const Submission& submission, const Sample& sample, Verdict verdict);

// The failed case as an example, for a finding that needs no other input.
Example failed_case(Search& search);

}  // namespace judge::explain
