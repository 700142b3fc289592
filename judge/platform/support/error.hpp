#pragma once

#include <stdexcept>
#include <string>

namespace judge {

// Bad usage, or a bad problem or file: exit status 2. The message names the file and the cause.
struct InputError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

// The judge, or one of a problem's own programs, failed: exit status 3, or JE within a case.
struct JudgeError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

// Work was cut short by Ctrl-C or by Sandbox::cancel.
struct Interrupted : std::runtime_error {
    Interrupted() : std::runtime_error("interrupted") {}
};

// "what: <the text for errno>".
std::string with_errno(const std::string& what);

}  // namespace judge
