#pragma once

// Checks a whole problem: its data, its programs and its statement against each other.

#include <functional>

#include "core/grader/grader.hpp"
#include "core/problem/problem.hpp"
#include "platform/support/json.hpp"
#include "platform/toolchain/submission.hpp"
#include "platform/toolchain/workbench.hpp"

namespace judge::verify {

struct Failure {
    std::string file;
    std::string test;  // the case, if one is at fault
    std::string message;
    std::string compile_log;  // the compiler's output, if the file does not compile
    int line = 0;             // of the first error in that log, or 0
};

struct Check {
    std::string name;
    bool ran = false;
    std::vector<Failure> failures;
    std::vector<std::string> skipped;  // what was not checked, and why
    std::vector<std::string> warnings;
};

// How a reference or a wrong solution fared.
struct Trial {
    fs::path file;
    bool is_reference = false;
    Verdict verdict = Verdict::AC;
    int passed = 0;
    int total = 0;
    double cpu_ms = 0;  // of its slowest case
    std::int64_t limit_ms = 0;
    bool stopped = false;  // so it would have taken longer still
    double score = 0;

    double share() const { return cpu_ms / static_cast<double>(limit_ms); }
};

struct Verification {
    std::string id;
    std::size_t cases = 0;
    double seconds = 0;
    std::vector<Check> checks;
    std::vector<Trial> trials;

    bool ok() const;
    // By their share of the time limit; null if there is none.
    const Trial* slowest_right() const;
    const Trial* fastest_too_slow() const;
};

// Says what is wrong with an input, or "".
using InputCheck = std::function<std::string(std::string_view input)>;

// The check of inputs against a stated shape. The explain feature defines it. Throws InputError for bad notation.
InputCheck shape_checker(const std::string& notation);

struct Options {
    int jobs = 1;
    bool references_only = false;
    double patience = 2;  // how many time limits a solution that must be too slow is watched for
    // Told of each solution as its turn comes, from one thread at a time.
    std::function<void(const std::string& name, std::size_t done, std::size_t total)> on_solution;
    // Makes the check of a stated shape. It is null in a build that cannot read shapes.
    InputCheck (*shape_checker)(const std::string& notation) = nullptr;
};

// A problem to verify. One that cannot be read fails like any other, so that the rest are still checked.
struct Candidate {
    std::string name;
    std::optional<Problem> problem;
    std::string error;

    std::string id() const { return problem ? problem->id : name; }
};

// Throws only Interrupted: whatever else goes wrong is a failure of some check.
Verification verify(const Workbench& workbench, const Problem& problem, const Options& options);

struct Update {
    Verification verification;  // of the problem with its new answers and pins
    std::string summary;        // what was written, or why nothing was
};

// Gives the problem the main reference's answer wherever one is missing, and fresh pins for every generated case, and
// verifies it. The cases file is rewritten only if nothing puts the new data in doubt. An answer that is written out is
// never replaced.
Update update_cases(const Workbench& workbench, const Problem& problem, const Options& options);

// The joined parts of `judge verify --shard I/N --json`.
struct Merged {
    bool ok = true;
    std::string text;  // a line for each problem
    std::string json;  // as one run would have printed it
};

// Throws InputError unless each problem is in exactly one of `parts`.
Merged merge(const std::vector<JsonValue>& parts);

// Why this machine cannot build one of a problem's programs: it lacks the toolchain, or the judge lacks a language
// that contests use. Empty if it can, and for a file that is simply at fault.
std::string missing_toolchain(const Workbench& workbench, const fs::path& program, const std::string& language = "");

// One of a problem's solutions, in `language` if that is given. Throws InputError.
Submission read_solution(const Workbench& workbench, const Problem& problem, const fs::path& file,
                         const std::string& language);

}  // namespace judge::verify
