#pragma once

#include <string>

namespace judge {

// The line of `file` that the first error in a compiler's log lies on or was reached from, or 0 if the log names none.
int first_error_line(const std::string& log, const std::string& file);

}  // namespace judge
