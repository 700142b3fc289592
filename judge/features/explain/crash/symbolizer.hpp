#pragma once

#include <map>

#include "platform/sandbox/sandbox.hpp"
#include "platform/toolchain/program.hpp"

namespace judge::explain {

// Turns a sanitizer's stack of addresses into lines of the submitted file. A sandboxed program cannot start a
// symbolizer itself, so addr2line is run afterwards, and once for each address: that keeps shrinking quick.
// The languages ask for DWARF 4, because with DWARF 5 addr2line 2.40 gives some lines of headers the name of the
// source.
class Symbolizer {
public:
    explicit Symbolizer(Program program) : program_(std::move(program)) {}

    // The frames of the first stack in `errors` that are in the submitted file, innermost first.
    std::vector<int> lines(Sandbox& sandbox, const std::string& errors);

private:
    void look_up(Sandbox& sandbox, const std::vector<std::string>& addresses);

    Program program_;
    std::map<std::string, int> known_;  // 0 for an address elsewhere
};

}  // namespace judge::explain
