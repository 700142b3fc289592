#pragma once

#include <optional>

#include "core/problem/problem.hpp"
#include "features/practice/new_case.hpp"
#include "features/web/serve/event_stream.hpp"
#include "platform/toolchain/submission.hpp"
#include "platform/toolchain/workbench.hpp"

namespace judge::serve {

// Code that a client sent.
struct SentCode {
    Problem problem;
    Submission submission;
    bool explain = true;
    std::optional<double> explain_seconds;  // in place of the settings' budget
    bool record = true;                     // for submit: add it to the history
    bool all_groups = false;                // for submit: a failure ends only its own group
    bool locate = false;  // for submit: the code was submitted before, and now its line to change is sought
    // For try_out:
    std::optional<std::string> input;  // in place of the samples
    bool kept = false;                 // the user's kept cases follow the samples
    bool debug = false;                // build with the sanitizers
};

// Grades it, records it and explains a failure. If the client has gone, it is still graded and recorded.
void submit(const Workbench& workbench, const SentCode& sent, EventStream& events);

// Runs it on the samples or on its own input, and sends what it printed. Nothing is recorded, and the run
// ends when the client has gone. Only a crash is explained.
void try_out(const Workbench& workbench, const SentCode& sent, EventStream& events);

// Keeps a case as `judge case add` does. Without an answer, it takes the reference's.
void keep_case(const Workbench& workbench, const Problem& problem, const practice::NewCase& test, EventStream& events);

}  // namespace judge::serve
