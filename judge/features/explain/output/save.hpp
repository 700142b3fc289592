#pragma once

#include "features/explain/explain.hpp"

namespace judge::explain {

// Writes `example` as a cases file, and sets the explanation's paths and commands. A long input goes into a file of its
// own beside it. Without a `file`, it is named after its contents, in a folder that keeps only the newest examples.
// If it cannot be written, a note says so.
void save_example(Explanation& explanation, const Example& example, const Problem& problem, const Options& options,
                  const fs::path& file = {});

}  // namespace judge::explain
