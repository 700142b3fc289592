#pragma once

#include "features/explain/shape/layout.hpp"
#include "features/explain/statement/sentences.hpp"

namespace judge::explain::prose {

// The lines that the input section describes. It marks the tokens that it reads.
InputLines input_lines(std::vector<Sentence>& sentences);

// The parts of a name's subscript, such as "i" and "j" for a[i,j] and for a[ij].
std::vector<std::string> subscripts_of(const std::string& name);
// Whether a part of a subscript runs over a list, as "i", "j+1" and "1..n" do.
bool is_running(const std::string& subscript);
// A name without the subscripts that run, such as "x[1]" for x[i,1] and "a" for a[1..n].
std::string key_of(const std::string& name);

}  // namespace judge::explain::prose
