#pragma once

#include <string>

namespace judge {

// Files in a program's own folder that take the place of stdin and stdout. An empty name leaves the stream in use.
struct NamedFiles {
    std::string input;
    std::string output;

    bool any() const { return !input.empty() || !output.empty(); }
};

}  // namespace judge
