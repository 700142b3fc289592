#pragma once

#include "features/explain/shape/draft.hpp"
#include "features/explain/shape/random.hpp"

namespace judge::explain {

// A random short input in the likeness of `model`: either a few edits away from it, or made anew from its letters, with
// lines that share pieces. It may be invalid.
Draft vary(const Shape& shape, const Draft& model, Random& random);

}  // namespace judge::explain
