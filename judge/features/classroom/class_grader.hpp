#pragma once

#include <functional>

#include "features/classroom/marker.hpp"

namespace judge::classroom {

struct ClassOptions {
    MarkingOptions marking;
    Shard shard;
    int jobs = 1;
    fs::path feedback;  // if not empty, the folder that gets each student's file as soon as it is complete
    std::function<void(const Gradebook&)> check_plan;  // sees the rows before anything is judged, and may throw
    std::function<void(std::size_t done, std::size_t total)> on_progress;  // never called concurrently
};

// Judges the shard's students, one submission on each thread. Only a Mark for each submission stays in memory.
Gradebook grade_class(const Workbench& workbench, const Assignment& assignment, const Intake& intake,
                      const ClassOptions& options);

}  // namespace judge::classroom
