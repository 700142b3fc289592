#pragma once

// Names a submission's mistake.
//
// Programs that make the same mistake print the same wrong answers, in any language. A Record contains what each wrong
// solution of the problem does on the cases and on generated probes. The submission is run on the probes that Suspects
// chooses, until one wrong solution is left that it has matched on every one, or none is.

#include "features/explain/search/search.hpp"

namespace judge::explain {

// The annotator that sets Explanation::mistake. Throws InputError for a damaged mistakes.json.
void name_mistake(Search& search, Explanation& explanation);

}  // namespace judge::explain
