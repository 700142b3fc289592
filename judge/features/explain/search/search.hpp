#pragma once

#include "features/explain/explain.hpp"
#include "features/explain/search/tested_program.hpp"
#include "features/explain/search/timed_jury.hpp"

namespace judge::explain {

// A run that went wrong.
struct Failure {
    Case test;  // gives the checker's options
    CaseResult result;
    Sample sample;
    std::optional<GeneratorCall> call;
    std::optional<double> startup_ms;  // the least time that the program took on any input
};

// All that the search for one explanation works with.
struct Search {
    Search(Jury& jury, const Submission& submission, const Options& options, Generator generator, Failure failure);

    // Builds `source` in the way that the submission was built. Any thread may call it.
    std::optional<Program> compile(const Submission& source, bool sanitizers) const;
    // The time that a run takes when it has next to nothing to do: measured, or else a generous guess.
    double startup_ms() const;
    // The text of a line of the submitted file.
    std::string source_line(int line) const;

    // Adds what every explanation says: the file, the shape that it rests on, and what it cost.
    Explanation completed(Explanation explanation) const;

    Jury& jury;
    const Submission& submission;
    const Options& options;
    const Failure failure;
    int runs = 0;
    std::vector<std::string> notes;  // for whatever explanation is found
    Budget budget;
    TimedJury timed_jury;
    TestedProgram tested;
};

// Chooses the kind of explanation. Any failure or interruption comes back as Kind::None.
Explanation explain_failure(Jury& jury, const Submission& submission, const Options& options, Generator generator,
                            Failure failure);

Explanation explain_wrong_answer(Search& search);
Explanation explain_crash(Search& search);
// For TLE and MLE.
Explanation explain_growth(Search& search);
// Shrinks an input on which the program seems never to end. Gives nothing if it does end after all.
std::optional<Explanation> explain_runaway(Search& search, const std::string& input,
                                           const std::optional<GeneratorCall>& call);
// For a program that sleeps or blocks.
Explanation explain_waiting(Search& search, const std::string& smallest_input);

inline Explanation no_explanation(std::string reason) {
    return {.kind = Explanation::Kind::None, .summary = std::move(reason)};
}
Explanation out_of_time(const Budget& budget);

}  // namespace judge::explain
