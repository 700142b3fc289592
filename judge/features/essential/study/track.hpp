#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "core/problem/problem.hpp"
#include "core/report/style.hpp"
#include "platform/support/json.hpp"

namespace judge::study {

// How far the user has come with a problem.
struct Progress {
    std::int64_t attempts = 0;
    bool solved = false;
    double score = 0;  // the best so far
    double max_score = 0;
};
using ProgressById = std::map<std::string, Progress>;

// A problem's title, limits and place in the track.
Json summary_json(const Problem& problem);
// Those summaries, each with the user's progress.
Json track_json(const std::vector<Problem>& track, ProgressById progress);
std::string format_track(const std::vector<Problem>& track, ProgressById progress, const Style& style);

}  // namespace judge::study
