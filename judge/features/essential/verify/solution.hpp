#pragma once

#include "core/problem/problem.hpp"
#include "platform/toolchain/submission.hpp"
#include "platform/toolchain/workbench.hpp"

namespace judge::verify {

// Why this machine cannot build one of a problem's programs: it lacks the toolchain, or the judge lacks a language
// that contests use. Empty if it can, and for a file that is simply at fault.
std::string missing_toolchain(const Workbench& workbench, const fs::path& program, const std::string& language = "");

// One of a problem's solutions, in `language` if that is given. Throws InputError.
Submission read_solution(const Workbench& workbench, const Problem& problem, const fs::path& file,
                         const std::string& language);

}  // namespace judge::verify
