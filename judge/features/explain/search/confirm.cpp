#include <algorithm>
#include <thread>

#include "features/explain/search/search.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// More runs expose a rarer difference between runs, but delay every explanation. A slow program gets fewer of them.
constexpr double kMostConfirmations = 20;
constexpr double kCpuMsForConfirmations = 400;
constexpr int kClockTicksAwaited = 3;

// A program that seeds its random numbers with the time repeats itself for a whole second.
bool may_seed_with_the_clock(const std::string& source) {
    const std::string text = lowercase(source);
    return contains(text, "time(") && (contains(text, "rand") || contains(text, "mt19937"));
}

void await_next_second(const Budget& budget) {
    for (const std::time_t start = std::time(nullptr); std::time(nullptr) == start;) {
        budget.check();
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
}

}  // namespace

Confirmation confirm(TestedProgram& tested, const Submission& submission, const Sample& sample, Verdict verdict) {
    Confirmation outcome;
    Budget& budget = tested.budget();
    const auto compare_with_first = [&](const CaseResult& result) {
        if (result.verdict != verdict || (verdict == Verdict::WA && tested.output() != outcome.example.output))
            outcome.disagreement = {sample.input, verdict, result.verdict, outcome.example.output, tested.output()};
    };
    budget.overtime([&] {
        const CaseResult& first = outcome.first = tested.run(sample);
        outcome.example = {sample.input, sample.expected, tested.output(), first.verdict, first.message};
        outcome.example.errors = first.errors;
        compare_with_first(first);
        const double cost_ms = std::max(first.run.cpu_ms, first.run.wall_ms / 4);  // a program may sleep
        const double runs = std::clamp(kCpuMsForConfirmations / std::max(cost_ms, 1.0), 2.0, kMostConfirmations);
        for (int run = 1; run < runs && !outcome.disagreement; ++run) compare_with_first(tested.run(sample));
    });
    if (!may_seed_with_the_clock(submission.text)) return outcome;
    budget.attempt([&] {
        for (int tick = 0; tick < kClockTicksAwaited && !outcome.disagreement; ++tick) {
            await_next_second(budget);
            compare_with_first(tested.run(sample));
        }
    });
    return outcome;
}

Example failed_case(Search& search) {
    return confirm(search.tested, search.submission, search.failure.sample, search.failure.result.verdict).example;
}

}  // namespace judge::explain
