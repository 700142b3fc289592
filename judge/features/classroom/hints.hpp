#pragma once

// Feedback that is safe to hand out. A run on a hidden case can carry that case in its output, its stderr or the
// checker's message, so nothing of such a run is shown: the program is run anew on inputs that are no hidden case.

#include <mutex>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/grader/grader.hpp"
#include "features/explain/result/explanation.hpp"

namespace judge::classroom {

// The small inputs of one problem that students may see. Threads may share it.
class OpenInputs {
public:
    explicit OpenInputs(Jury& jury) : jury_(jury) {}

    // The failure on the shortest sample or generated input that shows one; or else on the explanation's
    // input, if it was shrunk until nothing of its case was left. Throws JudgeError or InputError.
    std::optional<CaseResult> counterexample(const Submission& submission, const GradeOptions& options,
                                             const Report& report, const explain::Explanation& explanation);

private:
    void prepare();
    Case new_case(const std::string& input, const std::string& answer) const;
    bool is_hidden(const std::string& input) const;
    bool has_part_of(const std::string& input, const Report& report) const;

    Jury& jury_;
    std::mutex mutex_;
    bool prepared_ = false;
    bool can_check_ = false;        // a new input has a reference, and a check that all cases share
    std::set<std::string> hidden_;  // the short hidden inputs, without their spacing
    std::vector<Case> inputs_;      // the shortest first
};

// The compiler's messages, and each sample that failed.
std::string describe_open_failures(const Report& report, const Problem& problem);

}  // namespace judge::classroom
