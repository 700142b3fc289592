#pragma once

#include "core/grader/case_runner.hpp"
#include "features/explain/search/budget.hpp"

namespace judge::explain {

// An input, and its answer if that is known or needed.
struct Sample {
    std::string input;
    std::optional<std::string> expected;
};

// One build of the submission, judged on one sample after another within a budget.
class TestedProgram {
public:
    // `model` says how an output is checked; it must outlive this. Each run adds one to `runs`.
    TestedProgram(Jury& jury, Program program, const Limits& limits, const Case& model, Budget& budget, int& runs);

    const Program& program() const { return program_; }
    Budget& budget() const { return budget_; }
    // For another variant of the same build, such as one that differs in its environment.
    void set_program(const Program& program) { program_ = program; }
    const Limits& limits() const { return limits_; }
    Limits limits_with_time(double ms) const;
    // The same with more memory, to see what a program needs beyond its limit.
    Limits generous_limits(double ms) const;

    // Without an answer, a run that ends well is AC. Its stderr is whole, and calls the source Program::source_file.
    // Throws OutOfTime if the budget ends the run before `limits` do.
    CaseResult run(const Sample& sample, const Limits& limits) { return run_as(program_, sample, limits); }
    CaseResult run(const Sample& sample) { return run(sample, limits_); }
    // The same for a search among many inputs, most of which pass. Python gets a quick warm run (sandbox.hpp) on a
    // short input, but only an ordinary run can fail.
    CaseResult screen(const Sample& sample, const Limits& limits);
    // What the last run printed.
    std::string output() const;
    // Free between runs.
    Sandbox& sandbox() { return runner_.sandbox(); }

private:
    CaseResult run_as(const Program& program, const Sample& sample, Limits limits);

    Program program_;
    Limits limits_;
    const Case& model_;
    Budget& budget_;
    int& runs_;
    CaseRunner runner_;
};

}  // namespace judge::explain
