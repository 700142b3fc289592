#pragma once

// The sentences for the findings of result/explanation.hpp. The text for a terminal and the JSON share them.

#include "features/explain/result/explanation.hpp"

namespace judge::explain {

// The finding in one sentence, or the reason why there is none.
std::string summary_of(const Explanation& explanation);
// Whether that sentence describes the explanation's fault.
bool fault_is_summary(const Explanation& explanation);
// The further sentences. `with_shape` is false if the reader has already been shown the shape.
std::vector<std::string> notes_of(const Explanation& explanation, bool with_shape = true);

// "Line 7 divides by zero.", or "The program divides by zero." if the line is unknown.
std::string describe_fault(const Fault& fault);
std::string describe_bad_reference(const BadReference& reference);

}  // namespace judge::explain
