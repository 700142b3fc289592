#pragma once

#include "features/explain/crash/sanitizers.hpp"

namespace judge::explain {

// For WA, and for OLE from a program that does end. It starts the build of `sanitizers`, for the annotator that
// follows.
Explanation explain_wrong_answer(Search& search, Sanitizers& sanitizers);

}  // namespace judge::explain
