#pragma once

// Hashes of what a verdict depends on. They are made of contents, never of paths or times, so machines agree on them.

#include <string>

#include "core/grader/grader.hpp"

namespace judge {

// Covers the checker, interactor and harness, the cases in order, the groups and the mistakes' names. Throws InputError
// if a file of the problem is missing.
std::string fingerprint(const Problem& problem, const Languages& languages);
std::string fingerprint(const Language& language);
std::string fingerprint(const Limits& limits);
std::string fingerprint(const Submission& source);  // without its name

// These two also cover what is installed here, and the headers that the source includes. They start no process, and
// are empty until a C or C++ source has been built: see platform/toolchain/build.hpp. So ask again after judging, for
// the key under which to store the result. Neither depends on the source's name or folder.

// All that building and running `solution` reads.
std::string program_key(const Jury& jury, const Submission& solution, const BuildOptions& options);
// All that decides the report of grade(): the above, the problem, the limits, the choice of cases and this judge.
std::string verdict_key(const Jury& jury, const Submission& solution, const GradeOptions& options);

}  // namespace judge
