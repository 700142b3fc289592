#pragma once

// Finds the line to change, by searching for one small edit that makes every case pass.
//
// It needs neither a reference nor a shape. edits.hpp lists the edits, batch.hpp compiles many of them at once, and
// trial.hpp screens each on a few small cases and confirms the survivors.

#include "features/explain/search/search.hpp"

namespace judge::explain {

// `options` with a search for the line. `seconds` is the whole budget, of which the search for the reason gets a part.
Options locating(Options options, Locate wish, std::optional<double> seconds = {});

// An annotator. It does nothing unless Options::locate asks for it.
void locate_line(Search& search, Explanation& explanation);

}  // namespace judge::explain
