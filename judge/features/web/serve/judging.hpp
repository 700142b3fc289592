#pragma once

#include <optional>

#include "features/explain/explain.hpp"
#include "features/history/history.hpp"
#include "features/practice/new_case.hpp"
#include "features/web/serve/event_stream.hpp"

namespace judge::serve {

// Code that a client sent.
struct SentCode {
    Problem problem;
    Submission submission;
    GradeOptions grading;
    explain::Options explaining;
    std::optional<history::Recording> recording;  // for submit
    std::optional<std::string> input;             // for try_out, in place of the samples
    bool kept = false;                            // for try_out: the user's kept cases follow the samples
};

// Grades it, records it and explains a failure. If the client has gone, it is still graded and recorded.
void submit(const Workbench& workbench, const SentCode& sent, EventStream& events);

// Runs it on the samples or on its own input, and sends what it printed. Nothing is recorded, and the run
// ends when the client has gone. Only a crash or a slip, such as a prompt, is explained.
void try_out(const Workbench& workbench, const SentCode& sent, EventStream& events);

// Keeps a case as `judge case add` does. Without an answer, it takes the reference's.
void keep_case(const Workbench& workbench, const Problem& problem, const practice::NewCase& test, EventStream& events);

}  // namespace judge::serve
