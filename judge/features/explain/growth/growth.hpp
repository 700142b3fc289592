#pragma once

#include "features/explain/search/search.hpp"

namespace judge::explain {

// For TLE and MLE. The kind of input that failed is measured at sizes that double, and a pure function decides what the
// measurements show (decision.hpp). A cost that jumps from nothing to the limit is a hang (runaway.hpp).
Explanation explain_growth(Search& search);

}  // namespace judge::explain
