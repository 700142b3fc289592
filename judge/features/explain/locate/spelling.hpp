#pragma once

#include "features/explain/locate/edits.hpp"

namespace judge::explain {

// The texts that a string literal may have been meant to have, going by the lines that were printed wrongly.
// `text` and the results are written as in the source, without the quotes.
std::vector<std::string> respellings(const std::string& text, const std::vector<WrongOutput>& outputs);

}  // namespace judge::explain
