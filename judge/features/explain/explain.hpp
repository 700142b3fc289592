#pragma once

// Says why a submission failed.
//
// Theory of operation
//
// A Search (search/) starts from the first case that failed. It runs the submission as a TestedProgram, asks the
// problem's generator, validator and reference through a TimedJury, and ends when its Budget does, keeping what it has
// found by then. The verdict chooses the method:
//
//   WA, OLE   shrink/  reduces the input, as in delta debugging, while it stays valid and the answer stays wrong
//   RE        crash/   shrinks too, then reads the line and the cause from a traceback or a build with sanitizers
//   TLE, MLE  growth/  measures the program at rising sizes and fits a power law; a sudden jump is shrunk as a hang
//
// shape/ describes the input. It tells the shrinker what may be cut, and stands in for a generator or a validator.
//
// A finding is run again before it is told, so every statement rests on a run that was made and repeated. What could
// not be shown is left out. output/ puts the Explanation into words, JSON and a cases file.

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/report/style.hpp"
#include "features/attempt/attempt.hpp"
#include "platform/support/json.hpp"

namespace judge::explain {

constexpr std::int64_t kJsonTextLimit = 8 * kMegabyte;

struct Explanation;

struct Options {
    GradeOptions grade;             // those that gave the report: its limits and its build are used again
    double seconds = 5;             // the budget, not counting compilation
    bool reference_points = false;  // for growth: measure the reference at the same sizes
    // Save the failing input as a cases file beneath data_home(), and give the commands that use it.
    bool save_files = false;
    std::string command_name = "judge";    // how those commands start
    std::string problem_argument;          // PROBLEM as the user gave it; the problem's id if empty
    std::vector<std::string> kit_options;  // for both commands, such as --root DIR
    std::vector<std::string> run_options;  // for the replay alone, such as --time-limit MS
    bool case_is_printed = false;          // the text follows that of the failed case, and need not repeat it
    // In place of the problem's own. They never change the verdict.
    fs::path reference;
    std::string shape;
    // Hears of a counterexample as soon as it is sure. Only a fault or a note can be added to it later.
    std::function<void(const Explanation&)> on_counterexample;
};

// An input on which the submission fails. The texts are raw bytes.
struct Example {
    enum class Extent {
        Shrunk,      // no edit that was tried gives a smaller failing input
        NeedsSize,   // it stays long, and no short input that was tried fails
        Unfinished,  // the budget ended while it was being shrunk
        AsFound,     // it was not edited
    };
    std::string input;
    std::optional<std::string> expected;  // absent without a reference
    std::string output;
    Verdict verdict = Verdict::WA;
    std::string message;  // the checker's, or how the run ended
    Extent extent = Extent::AsFound;
    bool needs_sanitizers = false;  // the run shown is that of the build with sanitizers
    std::string errors;             // stderr
};

// The lines around a place in a long text.
struct Excerpt {
    std::size_t first_line = 1;
    std::vector<std::string> lines;
    std::size_t marked_line = 0;      // among those
    std::string before, mark, after;  // its three parts; there is no mark where the text has ended
    std::size_t lines_in_all = 0;
};

// Where a long output was rejected.
struct Difference {
    std::string of_case;  // the failed case's name; empty if this is of the example
    std::size_t line = 0;
    std::size_t token = 0;                       // in that line
    std::optional<std::size_t> lines_differing;  // if both have as many
    Excerpt expected, found;
    std::string output;  // all of it
};

// A crash or undefined behaviour.
struct Fault {
    int line = 0;            // in the submitted file; 0 if unknown
    std::string cause;       // in plain words
    std::string source;      // the text of that line
    bool sanitizer = false;  // seen in the build with sanitizers
};

struct GrowthPoint {
    std::int64_t bytes = 0;  // of the input
    double cpu_ms = 0;
    std::int64_t memory_kib = 0;
    std::int64_t size = 0;  // the n of the fit: the generator's SIZE, or else the bytes or the input's largest number
};

struct Growth {
    enum class Measure { Time, Memory };
    enum class Cause { Algorithm, SlowIo, ConstantFactor, FixedCost };
    Measure measure = Measure::Time;
    Cause cause = Cause::Algorithm;
    double exponent = 0;
    std::string family;
    std::int64_t full_bytes = 0;    // the size of the case that failed
    std::int64_t full_size = 0;     // the same as n
    double at_full_size = 0;        // the estimate there, in ms or KiB
    std::int64_t largest_size = 0;  // the problem's largest n
    double at_largest_size = 0;
    double limit = 0;  // in the same unit
    std::vector<GrowthPoint> points;
    std::vector<GrowthPoint> reference_points;
};

struct Explanation {
    enum class Kind { Counterexample, Crash, Growth, Hang, None };
    Kind kind = Kind::None;
    std::string summary;             // one sentence; for None, the reason
    std::vector<std::string> notes;  // further sentences
    std::optional<Example> example;  // always for Counterexample and Hang
    std::optional<Fault> fault;      // always for Crash; for the others, undefined behaviour behind the failure
    std::optional<Growth> growth;    // always for Growth
    bool at_end_of_input = false;    // for Hang: it keeps reading after the input has ended
    std::optional<Difference> difference;
    std::size_t test = 0;  // which of the many tests in the failed case went wrong first, from 1; else 0
    std::size_t tests = 0;
    std::string shape;            // by which the inputs were made, unless it is the manifest's `input`
    std::size_t shape_cases = 0;  // that it was learnt from
    bool repeats_case = false;    // the example has just been printed as the failed case

    std::string file;            // Submission::name
    fs::path saved;              // the cases file, under Options::save_files
    fs::path saved_input;        // the input alone, if it is long or its answer is unknown
    fs::path saved_output;       // the whole output of `difference`
    std::string replay_command;  // for a shell; empty if nothing was saved
    std::string keep_command;
    int runs = 0;   // of the submission
    double ms = 0;  // not counting compilation
};

// Whether the verdict is one that can be explained: WA, RE, TLE, MLE or OLE.
bool can_explain(const Report& report);

// `submission` is what was given to grade(). Any failure comes back as Kind::None, and so does Ctrl-C: the signal stays
// held back, so the caller can still print its report.
Explanation explain(Jury& jury, const Submission& submission, const Report& report, const Options& options);

// The step of an attempt that finds "explanation", if there is a failure to explain and `options` give it any time.
// The attempt's own options replace Options::grade.
Step explaining(Options options, Style style = {}, std::int64_t text_limit = kJsonTextLimit);

// Whole lines that are safe for a terminal.
std::string format_explanation(const Explanation& explanation, const Style& style);

// The lines for what `later` adds to an explanation that has been printed.
std::string format_additions(const Explanation& earlier, const Explanation& later, const Style& style);

// The form that docs/explanations.md describes. An input, answer or output longer than `text_limit` is left out, and
// only its compact description is given.
Json explanation_json(const Explanation& explanation, std::int64_t text_limit = kJsonTextLimit);

}  // namespace judge::explain
