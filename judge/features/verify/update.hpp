#pragma once

#include "core/grader/jury.hpp"

namespace judge::verify {

struct Update {
    int cases = 0;    // how many changed
    fs::path backup;  // holds the old file if that had comments, which the new one lacks
};

// Rewrites the problem's cases file with the main reference's answer wherever one is missing, and fresh pins for every
// generated case. An answer that is written out is never replaced.
Update update_cases(const Workbench& workbench, const Problem& problem, int jobs);

}  // namespace judge::verify
