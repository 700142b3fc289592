#pragma once

// Reading what a program leaves on stderr when it dies. A cause completes "Line 7 ..." or "The program ...".

#include <map>

#include "features/explain/result/explanation.hpp"
#include "platform/sandbox/sandbox.hpp"
#include "platform/toolchain/program.hpp"

namespace judge::explain {

// The line and the cause by the language's own traceback. Without one, the cause is how the run ended.
Fault read_traceback(const Program& program, const CaseResult& result);

// The fault that a sanitizer, an assertion or an uncaught C++ exception reports, if one does. It has no line yet.
std::optional<Fault> read_sanitizer_report(const std::string& errors);

// The N of the first "FILE:N" in `text` whose file is called `file`, or 0.
int first_line_in(std::string_view text, const std::string& file);

// Turns a sanitizer's stack of addresses into lines of the submitted file. A sandboxed program cannot start a
// symbolizer itself, so addr2line is run afterwards, and once for each address: that keeps shrinking quick.
// The languages ask for DWARF 4, because with DWARF 5 addr2line 2.40 gives some lines of headers the name of the
// source.
class Symbolizer {
public:
    explicit Symbolizer(Program program) : program_(std::move(program)) {}

    // The line of the innermost frame that is in the submitted file, of the first stack in `errors`; or 0.
    int line(Sandbox& sandbox, const std::string& errors);

private:
    void look_up(Sandbox& sandbox, const std::vector<std::string>& addresses);

    Program program_;
    std::map<std::string, int> known_;  // 0 for an address elsewhere
};

}  // namespace judge::explain
