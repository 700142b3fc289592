#include "features/explain/search/confirm.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <thread>

#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// More runs expose a rarer difference between runs, but delay every explanation.
constexpr int kMostConfirmations = 20;
constexpr double kMostMsConfirming = 600;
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

Confirmation confirm(Search& search, TestedProgram& tested, const Sample& sample, Verdict verdict) {
    Confirmation outcome{{.input = sample.input, .expected = sample.expected}};
    Example& example = outcome.example;
    int runs = 0;
    const auto run_once = [&] {
        const CaseResult result = tested.run(sample);
        if (runs++ == 0) {
            example.output = tested.output();
            example.verdict = result.verdict;
            example.message = result.message;
            example.errors = result.errors;
            outcome.first = result;
        }
        if (result.verdict != verdict) {
            outcome.doubt =
                fmt::format("one run got {} and another {}", verdict_code(verdict), verdict_code(result.verdict));
        } else if (verdict == Verdict::WA && tested.output() != example.output) {
            outcome.doubt =
                fmt::format("one run printed {} and another {}", quote(example.output, 40), quote(tested.output(), 40));
        }
    };
    const auto run_up_to = [&](int count) {
        while (runs < count && outcome.doubt.empty()) run_once();
    };
    Budget& budget = search.budget;
    budget.overtime([&] {
        run_once();
        if (outcome.first.run.cpu_ms < kMostMsConfirming) run_up_to(2);
    });
    const double part = std::min(share::kRepeats, kMostMsConfirming / std::max(budget.left_ms(), 1.0));
    budget.within(part, [&] { run_up_to(kMostConfirmations); });
    if (may_seed_with_the_clock(search.submission.text)) {
        budget.within(share::kAwaitClock, [&] {
            for (int tick = 0; tick < kClockTicksAwaited && outcome.doubt.empty(); ++tick) {
                await_next_second(budget);
                run_once();
            }
        });
    }
    return outcome;
}

Example failed_case(Search& search) {
    return confirm(search, search.tested, search.failure.sample, search.failure.result.verdict).example;
}

}  // namespace judge::explain
