#pragma once

#include "features/explain/crash/sanitizers.hpp"

namespace judge::explain {

// For RE: the line, the cause, and a small input on which the program crashes there.
Explanation explain_crash(Search& search, Sanitizers& sanitizers);

}  // namespace judge::explain
