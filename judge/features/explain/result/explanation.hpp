#pragma once

// What the search for the reason of a failure has found, as plain data.

#include <optional>
#include <string>
#include <vector>

#include "core/grader/result.hpp"
#include "features/explain/result/growth.hpp"
#include "features/explain/result/location.hpp"
#include "features/explain/result/mistake.hpp"
#include "platform/support/files.hpp"

namespace judge::explain {

// A person can trace an input of up to this many bytes by hand.
constexpr std::size_t kTraceableInput = 64;
// An input of up to this many bytes gets every kind of edit, and is shown in full.
constexpr std::size_t kShortInput = 160;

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

// What a program printed on an input, and what it should have printed.
struct WrongOutput {
    std::string found;
    std::string expected;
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
    enum class Kind {
        Error,       // the program did something that it must not do
        UnsetValue,  // it read a variable or memory before setting it, so its runs may differ
    };
    int line = 0;            // in the submitted file; 0 if unknown
    std::string cause;       // in plain words
    std::string source;      // the text of that line
    bool sanitizer = false;  // seen in the build with sanitizers
    Kind kind = Kind::Error;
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
    std::optional<Mistake> mistake;
    std::string slip;  // names an everyday slip, such as "prompt"; the summary then quotes nothing of a case
    std::optional<Location> location;
    bool offers_to_locate = false;
    std::vector<std::string> warnings;  // about the problem's own files, not about the submission
    std::size_t test = 0;               // which of the many tests in the failed case went wrong first, from 1; else 0
    std::size_t tests = 0;
    std::string shape;            // by which the inputs were made, unless it is the manifest's `input`
    std::size_t shape_cases = 0;  // that it was learnt from
    bool is_own_case = false;     // the example is a case of the problem, and there is no reference to find another
    bool repeats_case = false;    // the example has just been printed as the failed case

    std::string file;            // Submission::name
    fs::path saved;              // the cases file, under Options::save
    fs::path saved_input;        // the input alone, if it is long or its answer is unknown
    fs::path saved_output;       // the whole output of `difference`
    std::string replay_command;  // for a shell; empty if nothing was saved
    std::string keep_command;
    bool is_brief = false;  // the text gives only one of those commands
    int runs = 0;           // of the submission
    double ms = 0;          // not counting compilation
};

inline Explanation no_explanation(std::string reason) {
    return {.kind = Explanation::Kind::None, .summary = std::move(reason)};
}

}  // namespace judge::explain
