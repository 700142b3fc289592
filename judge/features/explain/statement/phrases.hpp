#pragma once

#include "features/explain/statement/constraints.hpp"

namespace judge::explain::prose {

// The steps in which a statement's sentences are read. Each needs the results of those before it.
enum class Stage {
    Words,       // which items are words, with their letters and the names of their lengths
    Bounds,      // formulas, and bounds in prose
    Properties,  // these need every number to have a range, since that shows which rows are edges
};

// Applies the phrases and the formulas of one stage, and marks the tokens that were understood.
void read_stage(Stage stage, std::vector<Sentence>& sentences, Constraints& constraints);

// Whether all of a sentence has been read, apart from glosses and the words that only describe a layout.
bool is_understood(const Sentence& sentence, const Constraints& constraints);

}  // namespace judge::explain::prose
