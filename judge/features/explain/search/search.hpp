#pragma once

#include "core/grader/grader.hpp"
#include "features/explain/output/save.hpp"
#include "features/explain/search/inputs.hpp"
#include "features/explain/search/oracle.hpp"
#include "features/explain/search/tested_program.hpp"

namespace judge::explain {

enum class Locate {
    Never,
    Offer,     // mention the flag
    Line,      // search for the line to change
    ShowEdit,  // and print the change too
};

struct Options {
    GradeOptions grade;               // those that gave the report: its limits and its build are used again
    double seconds = 5;               // the budget, not counting compilation
    std::optional<SaveOptions> save;  // save the failing input, and give the commands that use it
    // These three replace the problem's own. They never change the verdict.
    std::optional<OwnReference> reference;
    std::string shape;
    fs::path statement;
    bool needs_no_answers = false;  // the checker or the interactor decides without a reference
    // Hears of what is sure so far, before a slow step begins. Later steps only add to it.
    std::function<void(const Explanation& so_far, std::string_view activity)> on_progress;
    bool is_brief = false;  // as in TextOptions
    bool quick = false;     // explain only slips and crashes, and otherwise say nothing
    Locate locate = Locate::Never;
    double locate_seconds = 0;  // the budget for the reason and the line together
};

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

struct Confirmation {
    Example example;  // as the first run went
    CaseResult first;
    std::optional<Disagreement> disagreement;
};

// Runs `tested`, a build of `submission`, on `sample` several times. Each run must get `verdict`, and a wrong answer
// must not change.
Confirmation confirm(TestedProgram& tested, const Submission& submission, const Sample& sample, Verdict verdict);

// The failed case as an example, for a finding that needs no other input.
Example failed_case(Search& search);

}  // namespace judge::explain
