#pragma once

#include <mutex>

#include "features/explain/search/search.hpp"

namespace judge::explain {

// Thrown when the unchanged submission passes the case that it had failed.
struct FailureDoesNotRepeat : std::exception {};

// Decides whether an edited program is right, in two steps: a quick screening, and a confirmation on which every claim
// rests. Both are thread-safe, and throw OutOfTime at the deadline of `budget`.
class Trial {
public:
    // `explanation` may offer a counterexample.
    Trial(Search& search, const Explanation& explanation, Budget& budget);

    std::size_t generated_inputs() const { return generated_.size(); }

    // Whether `edited` passes the failed case, the short cases and the generated inputs.
    bool screen(TestedProgram& edited);
    // Whether `edited` passes every case and every generated input when it is built and limited as a submission is,
    // and the sanitizers find nothing on the cases that the submission fails.
    bool confirm(const Submission& edited, const BuildOptions& how);

private:
    struct Probe {
        Sample sample;
        std::optional<double> limit_ms;  // for screening, once the submission's own time on it is known
    };
    void add_generated_inputs();
    double screening_limit_ms(double own_ms) const;
    double calibrated_limit_ms(Probe& probe);
    bool passes_every_time(CaseRunner& edited, CaseRunner& original) const;

    Search& search_;
    Budget& budget_;
    std::vector<Sample> generated_;
    std::vector<Probe> probes_;  // in the order that rejects a wrong edit soonest
    std::mutex calibrating_;
    int runs_ = 0;
    TestedProgram original_;
};

}  // namespace judge::explain
