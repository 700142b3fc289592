#pragma once

// Hashes of what a verdict depends on. They are made of contents, never of paths or times, so machines agree on them.

#include <string>
#include <vector>

#include "core/problem/problem.hpp"
#include "platform/toolchain/submission.hpp"

namespace judge {

struct ProblemFingerprint {
    std::string rules;                   // what bears on every case: checker and its arguments, interactor and harness
    std::vector<std::string> case_keys;  // one for each case
    std::string verdicts;                // all that decides the verdict of each case: the above, and the cases' order
    std::string whole;                   // the above, with the groups' scoring and the mistakes' names
};

// Throws InputError if a file of the problem is missing.
ProblemFingerprint fingerprint(const Problem& problem, const Languages& languages);
// One case's data and its own way of being checked. A generated case counts by its pins, so it need not be made.
std::string fingerprint(const Case& test);
std::string fingerprint(const Language& language);
std::string fingerprint(const Submission& source);  // without its name

}  // namespace judge
