#pragma once

#include <functional>
#include <set>
#include <string>

#include "core/problem/cases_file.hpp"

namespace judge::formats {

// How a package that states no time limit wants it found: the time of its slowest accepted submission, multiplied,
// then rounded up to a whole number of steps.
struct TimeRule {
    double multiplier = 5;
    double step_seconds = 1;
};

struct ReadOptions {
    // Receives what the user should know of a source that could be read all the same.
    std::function<void(std::string_view)> notify = [](std::string_view) {};
    // For a cases file.
    Answers answers = Answers::Required;
    // The caller supplies an interactor, so inputs are enough.
    bool has_interactor = false;
    // The fields that the user declares by a flag or beside a folder's cases, which win over what is found there.
    std::set<std::string> declared;
    // An input without an answer is named in a notice and left out, where it would otherwise be an error.
    bool skips_unanswered = false;
    // Finds the limit of an otherwise complete problem. If it gives none, the problem gets kUnknownTimeLimitMs.
    std::function<std::optional<std::int64_t>(const Problem&, const TimeRule&)> find_time_limit =
        [](const Problem&, const TimeRule&) { return std::nullopt; };
};

constexpr std::int64_t kUnknownTimeLimitMs = 10'000;

}  // namespace judge::formats
