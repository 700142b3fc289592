#pragma once

#include <string>

#include "cli/context.hpp"
#include "features/practice/find_problem.hpp"

namespace judge {

// For `run`: the problem whose harness or named files the source is written for, or an empty one.
Problem guess_problem(const std::string& file, const Submission& submission, const Context& context,
                      const Languages& languages);

// The PROBLEM that a source file is meant for. Says on stderr what it chose and why. Throws InputError.
std::string announce_problem_for(const fs::path& source, const Context& context, const Languages& languages,
                                 const practice::Usage& usage = {});

}  // namespace judge
