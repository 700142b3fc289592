#pragma once

#include <functional>
#include <string>

#include "problem/problem.hpp"

namespace judge::import {

// How a package that states no time limit wants it found: the time of its slowest accepted submission, multiplied,
// then rounded up to a whole number of steps.
struct TimeRule {
    double multiplier = 5;
    double step_seconds = 1;
};

struct ReadOptions {
    // Receives what the user should know of a source that could be read all the same.
    std::function<void(std::string_view)> notify = [](std::string_view) {};
    // Receives "NAME: REASON" for each of a package's solutions that becomes neither a reference nor a wrong solution.
    std::function<void(std::string_view)> unchecked = [](std::string_view) {};
    // The caller supplies an interactor, so inputs are enough.
    bool has_interactor = false;
    // The caller supplies a checker, so none is looked for beside a folder's cases.
    bool has_checker = false;
    // Sets the limit of an otherwise complete problem. Without this, such a problem gets kUnknownTimeLimitMs.
    std::function<void(Problem&, const TimeRule&)> find_time_limit;
};

constexpr std::int64_t kUnknownTimeLimitMs = 10'000;

}  // namespace judge::import
