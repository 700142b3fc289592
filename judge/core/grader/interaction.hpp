#pragma once

#include "core/grader/jury.hpp"

namespace judge {

struct Interaction {
    RunResult run;                  // the submission's
    Ruling ruling;                  // the interactor's
    bool interactor_first = false;  // it had ended before the submission did
    std::string transcript;
};

// Runs `command` in `sandbox` and the problem's interactor in `other`, each under its own limits. Their words pass
// through the judge, and neither sees the end of its input before the other's ending is on record. So a side that
// fails only because the other has gone is never taken for the first to fail.
Interaction interact(Jury& jury, Sandbox& sandbox, Command command, Sandbox& other, const Case& test,
                     const CaseFiles& files);

}  // namespace judge
