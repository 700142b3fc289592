#pragma once

#include "features/explain/search/search.hpp"

namespace judge::explain {

// Some slips fail on every input, so shrinking tells nothing: files in place of the streams, a missing entry point,
// or an answer in the wrong form. This gives the explanation for one of those.
std::optional<Explanation> explain_slip(Search& search);

// The annotator for a program whose output is right and whose exit code is not.
void note_exit_code(Search& search, Explanation& explanation);

// Finds out whether the program uses the files and streams that the problem gives it.
std::optional<MisplacedStreams> find_misplaced_streams(Search& search);

}  // namespace judge::explain
