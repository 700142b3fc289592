#pragma once

#include <optional>
#include <set>
#include <string>

#include "core/problem/problem.hpp"

namespace judge::formats {

// Where a problem is known to be AtCoder's, these replace the judge's lower defaults.
constexpr Limits kUsualAtcoderLimits = {.time_ms = 2000, .memory_mb = 1024};

// The metadata.json that atcoder-tools writes beside a problem's samples.
struct AtcoderTools {
    std::string input_pattern;
    std::string answer_pattern;
    std::optional<std::int64_t> time_limit_ms;
    std::optional<Comparison> comparison;

    bool is_sample(const std::string& file_name) const;
    // Sets the time limit and the tolerance, and takes them out of Problem::unstated unless they are `declared`.
    void apply_to(Problem& problem, const std::set<std::string>& declared) const;
};

// Gives nothing if `folder` has no metadata.json, or that of another tool. Throws InputError for a damaged one.
std::optional<AtcoderTools> read_atcoder_tools(const fs::path& folder);

}  // namespace judge::formats
