#pragma once

#include <functional>

#include "features/explain/search/search.hpp"

namespace judge::explain {

// Some slips fail on every input, so shrinking tells nothing: files in place of the streams, or an exit code by
// accident. Looks for those, and otherwise gives what `method` finds.
Explanation explain_with_clues(Search& search, const std::function<Explanation(Search&)>& method);

// A sentence on how the program's use of files and streams differs from the problem's, or "".
std::string find_misplaced_streams(Search& search);

}  // namespace judge::explain
