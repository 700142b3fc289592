#pragma once

// Feedback that is safe to hand out. A run on a hidden case can carry that case in its output, its stderr or the
// checker's message, so nothing of such a run is shown: the program is run again on samples and generated inputs. An
// input that was shrunk from a hidden case is still a part of it, so it is not shown either.

#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "core/grader/grader.hpp"

namespace judge::classroom {

// The small inputs of one problem that students may see. Threads may share it.
class OpenInputs {
public:
    explicit OpenInputs(Jury& jury) : jury_(jury) {}

    // The failure on the shortest sample or generated input that shows one. Throws JudgeError or InputError.
    std::optional<CaseResult> counterexample(const Submission& submission, const GradeOptions& options);

private:
    void prepare();

    Jury& jury_;
    std::mutex mutex_;
    bool prepared_ = false;
    std::vector<Case> inputs_;  // the shortest first
};

// The compiler's messages, and each sample that failed.
std::string describe_open_failures(const Report& report, const Problem& problem);

}  // namespace judge::classroom
