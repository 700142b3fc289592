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

// What to say of a confirmation with a doubt.
Explanation not_deterministic(const Confirmation& confirmation);

// `input` with its answer: the case's own, or the reference's.
Sample with_answer(Search& search, const std::string& input);

}  // namespace judge::explain
