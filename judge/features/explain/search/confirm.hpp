#pragma once

#include "explain/inquiry.hpp"

namespace judge::explain {

struct Confirmation {
    Example example;    // as the first run went
    std::string doubt;  // how the runs differed, if they did
    CaseResult first;
};

// Runs the program on `sample` several times. Each run must get `verdict`, and a wrong answer must not change.
Confirmation confirm(Inquiry& inquiry, Subject& subject, const Sample& sample, Verdict verdict);

// What to say of a confirmation with a doubt.
Explanation not_deterministic(const Confirmation& confirmation);

// `input` with its answer: the case's own, or the reference's.
Sample with_answer(Inquiry& inquiry, const std::string& input);

}  // namespace judge::explain
