#pragma once

#include <functional>

#include "features/explain/explain.hpp"

namespace judge::explain {

// A generator or a validator that needs longer is not run at that size again.
constexpr double kGeneratorLimitMs = 3000;

struct StressOptions {
    Options explain;  // gives the reference too. With no seconds, what is found is left as it is
    SaveOptions save;
    Generator generator;
    double seconds = 10;  // for the search alone, without the explanation
    std::uint64_t seed = 1;
    bool mutates = false;  // a shape's inputs include those of mutator.hpp
    std::function<void(int inputs, std::int64_t size)> on_input;
};

// The extremes of one of the shape's numbers or lengths, over the inputs that were judged.
struct Tried {
    std::string name;
    std::int64_t least = INT64_MAX;
    std::int64_t most = -INT64_MAX;
    int decimals = 0;
};

struct StressReport {
    Verdict verdict = Verdict::AC;  // AC if nothing was found
    std::string compile_log;
    int inputs = 0;  // on which the submission was judged
    std::int64_t largest_bytes = 0;
    std::int64_t largest_size = 0;
    std::vector<Tried> tried;  // by NodeId; empty without a shape
    int checked = 0;           // inputs on which the output was judged too
    std::int64_t largest_size_checked = 0;
    std::string reference;    // the file that gave the answers, if one did
    int small_unchecked = 0;  // small inputs for which the reference was too slow
    int repeats = 0;          // inputs from a generator program that it had printed before
    int skipped = 0;          // inputs that the generator, the validator or the reference failed on
    std::string first_complaint;
    bool out_of_time = false;            // as opposed to running out of new inputs
    std::string message;                 // of the run that failed
    std::string transcript;              // its dialogue with the interactor
    std::vector<std::string> arguments;  // the generator's, for that run
    std::optional<Explanation> explanation;
};

// Judges the submission on generated inputs until one fails, then shrinks, explains and saves that. The inputs and
// their order follow from the seed alone. The problem must have a generator or a shape. Where there is no answer to
// compare with, only crashes, limits and undefined behaviour are looked for.
StressReport stress(Jury& jury, const Submission& submission, const StressOptions& options);

// What weakens the result, such as the reason why few inputs were checked. The shape's own warnings are not included.
std::vector<std::string> stress_warnings(const StressReport& report, const Problem& problem);

// The forms that docs/stress.md and docs/json.md describe.
Json stress_json(const StressReport& report, const Problem& problem, const Submission& submission, std::uint64_t seed,
                 const std::vector<std::string>& warnings);
std::string format_stress(const StressReport& report, const Style& style);

}  // namespace judge::explain
