#pragma once

#include <functional>

#include "features/classroom/marker.hpp"

namespace judge::classroom {

// Gives the intake's gradebook its columns, and keeps only the shard's students.
void plan_shard(Gradebook& book, const Assignment& assignment, const Shard& shard);

using Progress = std::function<void(std::size_t done, std::size_t total)>;  // never called concurrently
// Fills in the intake's gradebook, one submission on each thread. Only a Mark for each submission stays in memory.
void grade_class(const Workbench& workbench, const Assignment& assignment, Intake& intake,
                 const MarkingOptions& options, const Progress& on_progress);

}  // namespace judge::classroom
