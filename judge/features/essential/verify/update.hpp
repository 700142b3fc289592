#pragma once

#include "features/essential/verify/verify.hpp"

namespace judge::verify {

struct Update {
    Verification verification;  // of the problem with its new answers and pins
    std::string summary;        // what was written, or why nothing was
};

// Gives the problem the main reference's answer wherever one is missing, and fresh pins for every generated case, and
// verifies it. The cases file is rewritten only if nothing puts the new data in doubt. An answer that is written out is
// never replaced.
Update update_cases(const Workbench& workbench, const Problem& problem, const Options& options);

}  // namespace judge::verify
