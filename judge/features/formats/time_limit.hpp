#pragma once

#include "features/essential/cases/read_options.hpp"
#include "platform/toolchain/workbench.hpp"

namespace judge::formats {

// The time limit that `rule` makes of the slowest case of the solutions that set it, or nothing if none runs here.
// They are timed once: the figure is cached. Throws Interrupted.
std::optional<std::int64_t> infer_time_limit(const Workbench& workbench, const Problem& problem, const TimeRule& rule,
                                             int jobs, const ReadOptions& options);

}  // namespace judge::formats
