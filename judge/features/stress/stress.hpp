#pragma once

#include <functional>

#include "features/explain/explain.hpp"

namespace judge::explain {

// Sizes at which the generator, the validator or the reference needs longer are not tried again.
constexpr double kJuryPatienceMs = 3000;

struct StressOptions {
    Options explain;  // gives the reference too. With no seconds, what is found is left as it is
    SaveOptions save;
    Generator generator;
    double seconds = 10;  // for the hunt alone
    std::uint64_t seed = 1;
    std::function<void(int inputs, std::int64_t size)> on_input;
};

struct StressReport {
    Verdict verdict = Verdict::AC;  // AC if nothing was found
    std::string compile_log;
    int inputs = 0;  // on which the submission was judged
    std::int64_t largest_bytes = 0;
    int skipped = 0;  // inputs that the generator, the validator or the reference failed on
    std::string first_complaint;
    std::string message;                 // of the run that failed
    std::vector<std::string> arguments;  // the generator's, for that run
    std::optional<Explanation> explanation;
};

// Judges the submission on generated inputs until one fails, then shrinks, explains and saves that. The inputs and
// their order follow from the seed alone. The problem must have a reference, and a generator or a shape.
StressReport stress(Jury& jury, const Submission& submission, const StressOptions& options);

// The forms that docs/explanations.md describes.
Json stress_json(const StressReport& report, const Problem& problem, const Submission& submission, std::uint64_t seed);
std::string format_stress(const StressReport& report, std::uint64_t seed, const Style& style);

}  // namespace judge::explain
