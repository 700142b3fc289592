#pragma once

#include <optional>

#include "core/problem/problem.hpp"
#include "features/web/serve/job_queue.hpp"
#include "platform/toolchain/submission.hpp"
#include "platform/toolchain/workbench.hpp"

namespace judge::serve {

// Code that a client sent.
struct SentCode {
    Problem problem;
    Submission submission;
    bool explain = true;
    std::optional<std::string> input;  // for try_out, in place of the samples
};

// Grades it, records it and explains a failure. If the client has gone, it is still graded and recorded.
void submit(const Workbench& workbench, const SentCode& sent, EventStream& events);

// Runs it on the samples or on its own input, and sends what it printed. Nothing is recorded, and the run
// ends when the client has gone.
void try_out(const Workbench& workbench, const SentCode& sent, EventStream& events);

}  // namespace judge::serve
