#include "features/explain/growth/runaway.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "features/explain/crash/fault.hpp"
#include "features/explain/crash/sanitizers.hpp"
#include "features/explain/growth/probes.hpp"
#include "features/explain/output/growth.hpp"
#include "features/explain/shrink/shrink.hpp"

namespace judge::explain {
namespace {

// Added to the end of a C or C++ source. Their streams stop asking the kernel once the input has ended, so it makes
// them forget that. After a quarter of a second it hands its signal to AddressSanitizer, whose report shows where the
// program is.
constexpr const char* kWatchdog = R"(
#line 1 "watchdog"
#undef int
#undef endl
#include <signal.h>
#include <stdio.h>
#include <sys/time.h>
#ifdef __cplusplus
#include <iostream>
#endif
static void judge_watchdog_tick(int judge_signal) {
    static int judge_ticks;
    struct sigaction judge_report;
    struct itimerval judge_once = {{0, 0}, {0, 5000}};
    if (++judge_ticks == 50 && sigaction(SIGABRT, 0, &judge_report) == 0) {
        setitimer(ITIMER_PROF, &judge_once, 0);
        sigaction(judge_signal, &judge_report, 0);
    }
    clearerr(stdin);
#ifdef __cplusplus
    std::cin.clear();
#endif
}
__attribute__((constructor(101))) static void judge_watchdog_start(void) {
    struct itimerval judge_period = {{0, 5000}, {0, 5000}};
    signal(SIGPROF, judge_watchdog_tick);
    setitimer(ITIMER_PROF, &judge_period, 0);
}
)";

constexpr double kProbeMs = 400;
constexpr std::size_t kFramesOfRecursion = 50;

bool passed_a_limit(const CaseResult& result) {
    return result.verdict == Verdict::TLE || result.verdict == Verdict::MLE || result.verdict == Verdict::OLE;
}

// Finds out whether the program reads on at the end of its input and, in C and C++, where it is.
void look_inside(Search& search, Explanation& explanation) {
    TestedProgram& tested = search.tested;
    std::optional<Program> watched;
    if (tested.program().language.c_family) {
        Submission source = search.submission;
        source.text += kWatchdog;
        BuildOptions how = search.options.grade.build;
        how.sanitizers = true;
        watched = search.build(source, how).program;
    }
    const Limits limits = tested.limits_with_time(watched ? 3 * kProbeMs : kProbeMs + 2 * search.startup_ms());

    const auto [reads_on, result] = probe_end_of_input(search, watched ? for_inspection(*watched) : tested.program(),
                                                       limits, explanation.example->input);
    explanation.at_end_of_input = reads_on;

    const std::optional<Fault> fault = watched ? read_sanitizer_report(result.errors) : std::nullopt;
    if (!fault) return;
    const std::vector<int> lines = Symbolizer(*watched).lines(tested.sandbox(), result.errors);
    if (lines.empty()) return;
    if (result.errors.find("UNKNOWN SIGNAL") == std::string::npos) {
        // Input that was read twice may have led to a fault that the real input does not.
        if (!reads_on) explanation.fault = {.line = lines[0], .cause = fault->cause, .sanitizer = true};
    } else if (lines.size() >= kFramesOfRecursion) {
        explanation.fault = {.line = lines[lines.size() / 2], .cause = "was deep in recursion when it was stopped"};
    } else {
        explanation.fault = {.line = lines[0], .cause = "was running when the program was stopped"};
    }
}

// A number such as 1000000 may ask for a lot of work in few bytes.
bool contains_a_large_number(const std::string& input) {
    const auto is_digit = [](char letter, char) { return letter >= '0' && letter <= '9'; };
    return std::search_n(input.begin(), input.end(), 2, '0', is_digit) != input.end();
}

std::string symptom(const CaseResult& result, const Limits& limits) {
    if (result.verdict == Verdict::OLE) return fmt::format("prints more than {} MB", limits.output_mb);
    if (result.verdict == Verdict::MLE) return fmt::format("wants more than {} MB", limits.memory_mb);
    return "is still running after " + describe_ms(static_cast<double>(limits.time_ms));
}

std::string likely_cause(const Example& example, bool always) {
    if (example.verdict == Verdict::MLE) {
        return "Look for a huge array, or for recursion or a loop that does not end.";
    }
    if (example.input.size() > kShortInput) {
        return "A slightly smaller input takes next to no time, which points to an endless loop.";
    }
    if (contains_a_large_number(example.input)) {
        return "That is an endless loop, or work that grows with the numbers in the input.";
    }
    if (always) return "At this size that is an endless loop, or a great deal of work that is done whatever the input.";
    return "At this size that points to an endless loop, not to a slow algorithm.";
}

Example example_of(Search& search, const std::string& input, const CaseResult& result) {
    constexpr std::size_t kMostOutputKept = 200;
    Example example{.input = input, .verdict = result.verdict, .message = result.message};
    example.output = search.tested.output().substr(0, kMostOutputKept);
    example.expected = search.with_answer(input).expected;
    return example;
}

}  // namespace

std::optional<Explanation> explain_runaway(Search& search, const std::string& input,
                                           const std::optional<GeneratorCall>& call) {
    TestedProgram& tested = search.tested;
    Limits tight = tested.limits_with_time(20 + 3 * search.startup_ms());
    tight.output_mb = 1;
    // An input that ends, but only just in time, shows that the time rises with size instead of jumping.
    bool gradual = false;
    const Fails runs_away = [&](const std::string& candidate) {
        const CaseResult result =
            tested.run({candidate}, candidate.size() > kShortInput ? tested.limits_with_time(tight.time_ms) : tight);
        gradual |= result.run.ok() && result.run.cpu_ms > 10 + 2 * search.startup_ms();
        return passed_a_limit(result);
    };
    const FailingInput shrunk = shrink(search, input, call, {.shows_failure = runs_away, .most_runs = 60});

    // A program that ends when it gets somewhat more than its limits is slow, not endless.
    // One that failed on every input may be building a large table, and gets longer.
    const bool always = !search.failure.startup_ms;
    const auto time_limit = static_cast<double>(tested.limits().time_ms);
    const Limits ample = tested.generous_limits(
        std::min((always ? 6 : 1.5) * time_limit, std::max(share::kLastLongRun * search.budget.left_ms(), kProbeMs)));
    if (3 * search.failure.startup_ms.value_or(0) > static_cast<double>(ample.time_ms)) return std::nullopt;
    CaseResult result;
    search.budget.overtime([&] { result = tested.run({shrunk.text}, ample); });
    const bool is_tiny =
        (shrunk.extent == Example::Extent::Shrunk || shrunk.text.size() <= 16) && !contains_a_large_number(shrunk.text);
    if (always && is_tiny && result.run.ok() && result.run.cpu_ms > time_limit) {
        const auto bytes = static_cast<std::int64_t>(shrunk.text.size());
        const auto full = static_cast<std::int64_t>(search.failure.sample.input.size());
        return explain_fixed_cost({.size_name = "bytes",
                                   .full_bytes = full,
                                   .full_size = full,
                                   .limit = time_limit,
                                   .points = {{bytes, result.run.cpu_ms, result.run.memory_kib, bytes}}});
    }
    if (!passed_a_limit(result)) return std::nullopt;

    Explanation explanation{.kind = Explanation::Kind::Hang, .example = example_of(search, shrunk.text, result)};
    const Example& example = *explanation.example;
    look_inside(search, explanation);
    // A long input proves a hang only if shrinking finished: otherwise its size may be the cause.
    const bool jumps = !gradual && shrunk.extent != Example::Extent::AsFound &&
                       shrunk.extent != Example::Extent::Unfinished && result.verdict != Verdict::OLE;
    if (!explanation.at_end_of_input && example.input.size() > kShortInput && !jumps) return std::nullopt;

    explanation.summary =
        fmt::format("The program {} on this input of {} bytes.", symptom(result, ample), example.input.size());
    explanation.notes.push_back(explanation.at_end_of_input
                                    ? "It loops at the end of its input: it keeps reading when nothing is left."
                                    : likely_cause(example, always));
    set_extent(search, explanation, shrunk.extent);
    return explanation;
}

Explanation explain_fixed_cost(Growth growth) {
    const GrowthPoint first = growth.points.front();
    growth.cause = Growth::Cause::FixedCost;
    growth.largest_size = growth.full_size;
    growth.at_largest_size = growth.at_full_size = growth.amount(growth.points.back());
    const std::string summary =
        fmt::format("The program takes {} even on {} bytes. This {} does not depend on the input's size.",
                    describe_amount(growth, growth.amount(first)), first.bytes,
                    growth.measure == Growth::Measure::Time ? "time" : "memory");
    return {.kind = Explanation::Kind::Growth,
            .summary = summary,
            .notes = {"Look for an array that is filled, or a loop that runs, whatever the input is."},
            .growth = std::move(growth)};
}

Explanation explain_waiting(Search& search, const std::string& smallest_input) {
    const auto account = [](const RunStatus& run) {
        return fmt::format("The program waits instead of computing: it used {} of CPU time in {}",
                           describe_ms(run.cpu_ms), describe_ms(run.wall_ms));
    };
    const std::string advice = "Look for a sleep, or for a thread or a lock that it waits for.";
    CaseResult result = search.failure.result;
    if (smallest_input != search.failure.sample.input) {
        // A run may wait for twice its time limit.
        const double ms =
            std::clamp<double>(share::kWaitingRun * search.budget.left_ms(), 1, search.tested.limits().time_ms);
        result = search.tested.run({smallest_input}, search.tested.limits_with_time(ms));
    }
    if (result.run.exceeded != Exceeded::Wall) {
        return {.summary = account(search.failure.result.run) + ".", .notes = {advice}};
    }
    return {.kind = Explanation::Kind::Hang,
            .summary = fmt::format("{} on this input of {} bytes.", account(result.run), smallest_input.size()),
            .notes = {advice},
            .example = example_of(search, smallest_input, result)};
}

}  // namespace judge::explain
