#pragma once

#include "features/explain/search/inputs.hpp"
#include "features/explain/search/options.hpp"
#include "features/explain/search/tested_program.hpp"

namespace judge::explain {

// A run that went wrong.
struct Failure {
    Case test;  // says how an output is checked
    CaseResult result;
    Sample sample;
    std::optional<GeneratorCall> call;
    std::optional<double> startup_ms;  // the least time that the program took on any input
    const Report* report = nullptr;    // null unless `test` is one of the problem's cases
};

// All that the search for one explanation works with.
struct Search {
    // Finds the problem's shape, within the budget, unless `generator` has it.
    Search(Jury& jury, const Submission& submission, const Options& options, Generator generator, Failure failure);

    // Compiles while the budget's clock stands still.
    Build build(const Submission& source, const BuildOptions& how);
    // Another build of the submission, whose runs count towards this search.
    TestedProgram test(Program program, const Limits& limits);
    // The limits for a smaller input than the one that failed. A run that takes much longer shows some other mistake.
    Limits limits_for_shrinking() const;
    // Makes the few runs that add to a finding. If the failure was quick, they are made even after the deadline.
    void follow_up(const std::function<void()>& work);
    // `input` with its answer: the case's own, or the reference's if it can be trusted there.
    Sample with_answer(const std::string& input);
    // The time that a run takes when it has next to nothing to do: measured, or else a generous guess.
    double startup_ms() const;
    // The text of a line of the submitted file.
    std::string source_line(int line) const;

    Jury& jury;
    const Submission& submission;
    const Options& options;
    const Failure failure;
    int runs = 0;
    std::vector<std::string> notes;  // for whatever explanation is found
    Budget budget;
    Inputs inputs;
    Oracle oracle;
    TestedProgram tested;
};

}  // namespace judge::explain
