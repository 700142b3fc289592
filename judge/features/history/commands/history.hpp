#pragma once

#include "core/problem/kit.hpp"
#include "features/essential/study/track.hpp"

namespace judge {

// What the history says of each problem of a kit. If the history cannot be read, this warns and returns nothing.
study::ProgressById recorded_progress(const Kit& kit);

}  // namespace judge
