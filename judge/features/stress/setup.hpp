#pragma once

#include <optional>
#include <string>
#include <vector>

#include "features/stress/stress.hpp"

namespace judge::explain {

// What the user brings to a stress test in place of the problem's own. Each field is the flag of its name, and each
// function throws InputError.
struct StressSetup {
    std::optional<std::string> generator;
    std::optional<std::string> generator_args;
    std::optional<std::string> reference;
    std::optional<std::string> validator;
    std::vector<std::string> families;
    std::optional<std::int64_t> max_size;

    // Puts the user's generator and validator into `problem`.
    void apply_to(Problem& problem, const Languages& languages) const;
    // Builds those programs, and finds out how the generator is called. It sets
    // Options::needs_no_answers.
    Generator prepare(Jury& jury, Options& options) const;
    // A search that judged nothing proves nothing. The fault is the judge's if all the programs were the problem's.
    void require_inputs(const StressReport& report, const Problem& problem) const;
};

}  // namespace judge::explain
