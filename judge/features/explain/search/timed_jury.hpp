#pragma once

#include "core/grader/jury.hpp"
#include "features/explain/search/budget.hpp"

namespace judge::explain {

// Inputs, answers and outputs are held in memory, up to this size.
constexpr std::int64_t kMostBytesHeld = 64 * kMegabyte;

// On a longer input, the time that a warm run saves no longer matters.
constexpr std::size_t kLongestWarmInput = 20'000;

// Runs a generator, a validator or a reference within a budget.
struct TimedJury {
    TimedJury(Jury& jury, Budget& budget) : jury(jury), budget(budget), sandbox(jury.workbench().confined) {}

    // Calls `build` off the clock, and then `call` with limits that the budget allows. Returns whether the program
    // ended well; if it did not, `complaint` says why. A `warm` run that crashes is repeated in the ordinary way. A
    // program that does not compile throws JudgeError.
    bool run(const std::function<void()>& build, const std::function<void(const JuryLimits&)>& call, bool warm);

    Jury& jury;
    Budget& budget;
    Sandbox sandbox;
    double limit_ms = 10'000;  // for one run
    std::string complaint;
};

}  // namespace judge::explain
