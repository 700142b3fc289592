#pragma once

// Reading what a program leaves on stderr when it dies. A cause completes "Line 7 ..." or "The program ...".

#include "features/explain/result/explanation.hpp"
#include "platform/toolchain/program.hpp"

namespace judge::explain {

// The line and the cause by the language's own traceback. Without one, the cause is how the run ended.
Fault read_traceback(const Program& program, const CaseResult& result);

// The fault that a sanitizer, an assertion or an uncaught C++ exception reports, if one does. It has no line yet.
std::optional<Fault> read_sanitizer_report(const std::string& errors);

// The N of the first "FILE:N" in `text` whose file is called `file`, or 0.
int first_line_in(std::string_view text, const std::string& file);

}  // namespace judge::explain
