#pragma once

// What the search for the reason of a failure has found, as plain data. output/ turns it into sentences.

#include <optional>
#include <string>
#include <vector>

#include "core/grader/result.hpp"
#include "features/explain/result/growth.hpp"
#include "platform/support/files.hpp"

namespace judge::explain {

// The number of edits grows with the source, and so does the cost of each.
constexpr std::size_t kMostSourceBytesToLocate = 32'000;

// The result of the search for one small edit that makes every case pass.
struct Location {
    enum class Outcome {
        Found,
        NoneWorks,  // every edit was tried
        OutOfTime,
        Interrupted,
        NotRepeatable,  // the program's runs differ, so an edit could pass by luck
        SourceTooLong,
    };
    struct Change {
        int line = 0;
        std::string before, after;  // the whole line
    };
    Outcome outcome = Outcome::NoneWorks;
    std::vector<Change> changes;  // each of them is enough; one for each line, the likeliest first
    std::size_t cases = 0;
    std::size_t generated_inputs = 0;  // on which each changed program agrees with the reference
    std::size_t tried = 0;
    double seconds = 0;  // the budget
    bool shows_change = false;

    // With fewer inputs than this, an edit often fits them by chance.
    bool is_weak() const { return cases + generated_inputs < 10; }
};

// The wrong solutions of the problem that the submission behaves exactly like.
struct Mistake {
    struct Solution {
        std::string program;  // its file name
        std::string text;     // the mistake in the author's words; it may be empty
    };
    std::vector<Solution> alike;  // in the order of the manifest; the first gives the name
    std::size_t inputs = 0;       // on which the two were compared
    std::string pitfall_command;  // for a shell: prints the text on the first of them. Empty if there is none
};

// An everyday slip that fails on every input. Its sentence quotes nothing of a case, so a student may be told it.
enum class Slip { Spacing, LetterCase, Punctuation, Prompt, Order, EntryPoint };

// How a program's use of files and streams differs from the problem's.
enum class MisplacedStreams {
    InputFileUnread,
    OutputFileMissing,
    MayBeRedirected,  // the problem uses the streams, and the program names a data file and prints nothing
};

// A person can trace an input of up to this many bytes by hand.
constexpr std::size_t kTraceableInput = 64;
// An input of up to this many bytes gets every kind of edit, and is shown in full.
constexpr std::size_t kShortInput = 160;

// An input on which the submission fails. The texts are raw bytes.
struct Example {
    enum class Extent {
        Shrunk,      // no edit that was tried gives a smaller failing input
        NeedsSize,   // it stays long, and no short input that was tried fails
        Unfinished,  // the time or the runs were used up while it was being shrunk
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
    bool needs_reference = false;   // a long wrong answer, which cannot be shrunk without one
    std::string why_no_shape;       // if that is why it was not edited
};

// What a program printed on an input, and what it should have printed.
struct WrongOutput {
    std::string found;
    std::string expected;
};

// The first line at which a long output was rejected.
struct WrongLine {
    std::int64_t number = 0;  // from 1
    std::string expected, found;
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

// Two runs on one input that went differently.
struct Disagreement {
    std::string input;
    Verdict first = Verdict::WA, second = Verdict::WA;
    std::string first_output, second_output;  // if the verdicts are equal
};

// Why a reference is not trusted.
struct BadReference {
    enum class Kind { DoesNotCompile, NeverFinishes, Differs };
    Kind kind = Kind::Differs;
    std::string file;
    std::string message;  // the compiler's or the checker's, or how the run ended
    std::string of_case;  // on which it differs
    bool has_checker = false;
};

// The shape by which inputs were made.
struct ShapeUsed {
    std::string text;
    std::size_t cases = 0;              // that it was learnt from
    std::string statement;              // the name of the file from which it was read
    std::vector<std::string> warnings;  // why an input of this shape may be invalid
    bool is_validated = false;          // a validator has accepted the inputs too
};

// What a finding rests on, so that the reader can tell a wrong guess from a real mistake.
struct Basis {
    std::string reference;  // the file that gave the expected answer, unless that is a case's own
    std::optional<BadReference> bad_reference;
    std::optional<ShapeUsed> shape;  // absent for the manifest's `input`
};

// The files in which an example was saved, and the shell commands that use them. Any of them may be empty.
struct SavedExample {
    fs::path cases;
    fs::path input;   // the input alone, if it is long or its answer is unknown
    fs::path output;  // a wrong output that is too long to be shown whole
    std::string replay_command;
    std::string keep_command;
    std::string error;
};

struct Explanation {
    enum class Kind { Counterexample, Crash, Growth, Hang, None };
    // Why a search ended without a finding.
    enum class Stop { None, TurnedOff, Interactive, OutOfTime, Interrupted, Error };
    Kind kind = Kind::None;
    // One sentence from output/, and further ones, for the findings that the fields below do not describe.
    std::string summary;
    std::vector<std::string> notes;
    std::optional<Example> example;       // always for Counterexample and Hang
    std::optional<Fault> fault;           // always for Crash; for the others, undefined behaviour behind the failure
    std::optional<Growth> growth;         // always for Growth
    std::optional<WrongLine> wrong_line;  // of the example
    std::optional<Mistake> mistake;
    std::optional<Slip> slip;
    std::optional<Location> location;
    bool offers_to_locate = false;
    std::optional<Disagreement> disagreement;
    Stop stop = Stop::None;
    std::string error;                  // for Stop::Error
    bool out_of_time = false;           // more time could give a better explanation
    std::vector<std::string> warnings;  // about the problem's own files, not about the submission
    Basis basis;
    SavedExample saved;
    std::string file;  // Submission::name
    int runs = 0;      // of the submission
    double ms = 0;     // not counting compilation
};

inline Explanation no_explanation(std::string reason) {
    return {.kind = Explanation::Kind::None, .summary = std::move(reason)};
}

inline Explanation no_explanation(Explanation::Stop stop, std::string error = "") {
    return {.stop = stop, .error = std::move(error), .out_of_time = stop == Explanation::Stop::OutOfTime};
}

}  // namespace judge::explain
