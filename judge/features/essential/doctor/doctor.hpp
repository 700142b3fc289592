#pragma once

#include <string>

#include "platform/sandbox/sandbox.hpp"
#include "platform/toolchain/workbench.hpp"

namespace judge::doctor {

struct Finding {
    std::string lines;
    bool ok = true;
};

// Judges each installed language's sample program in the sandbox. A language that is not installed is no fault.
Finding try_languages(const Workbench& workbench);
std::string describe_isolation(const Isolation& isolation);

}  // namespace judge::doctor
