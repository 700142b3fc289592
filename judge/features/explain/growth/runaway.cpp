#include "features/explain/growth/runaway.hpp"

#include <algorithm>

#include "features/explain/crash/fault.hpp"
#include "features/explain/crash/sanitizers.hpp"
#include "features/explain/output/growth.hpp"
#include "features/explain/output/hang.hpp"
#include "features/explain/shrink/shrink.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// Added to the end of a C or C++ source. Every 5 ms it clears the end-of-file flag of stdin and of cin. A flag that
// keeps coming back shows that the program reads on at the end of its input. After a quarter of a second it hands its
// signal to AddressSanitizer, whose report shows where the program is.
constexpr const char* kWatchdog = R"(
#line 1 "watchdog"
#undef int
#undef endl
#include <signal.h>
#include <stdio.h>
#include <sys/time.h>
#include <unistd.h>
#ifdef __cplusplus
#include <iostream>
#endif
static void judge_watchdog_tick(int judge_signal) {
    static int judge_ticks, judge_ends;
    struct sigaction judge_report;
    struct itimerval judge_once = {{0, 0}, {0, 5000}};
    if (++judge_ticks == 50 && sigaction(SIGABRT, 0, &judge_report) == 0) {
        setitimer(ITIMER_PROF, &judge_once, 0);
        sigaction(judge_signal, &judge_report, 0);
    }
    int judge_at_end = feof(stdin);
    clearerr(stdin);
#ifdef __cplusplus
    if (std::cin.eof()) judge_at_end = 1, std::cin.clear();
#endif
    if (judge_at_end && ++judge_ends == 10) write(2, "judge: reads at the end\n", 24);
}
__attribute__((constructor(101))) static void judge_watchdog_start(void) {
    struct itimerval judge_period = {{0, 5000}, {0, 5000}};
    signal(SIGPROF, judge_watchdog_tick);
    setitimer(ITIMER_PROF, &judge_period, 0);
}
)";

constexpr std::size_t kFramesOfRecursion = 50;

bool passed_a_limit(const CaseResult& result) {
    return result.verdict == Verdict::TLE || result.verdict == Verdict::MLE || result.verdict == Verdict::OLE;
}

struct InsideView {
    bool reads_at_end = false;
    std::optional<Fault> fault;
};

// Runs a C or C++ program with the watchdog.
InsideView look_inside(Search& search, const std::string& input) {
    constexpr double kWatchedMs = 1200;
    if (!search.tested.program().language.c_family) return {};
    Submission source = search.submission;
    source.text += kWatchdog;
    BuildOptions how = search.options.grade.build;
    how.sanitizers = true;
    const std::optional<Program> program = search.build(source, how).program;
    if (!program) return {};
    TestedProgram watched = search.test(for_inspection(*program), search.tested.limits_with_time(kWatchedMs));
    std::string errors;
    search.budget.overtime([&] { errors = watched.run({input}).errors; });

    InsideView view{contains(errors, "judge: reads at the end")};
    const std::optional<Fault> fault = read_sanitizer_report(errors);
    const std::vector<int> lines = fault ? Symbolizer(*program).lines(watched.sandbox(), errors) : std::vector<int>();
    if (lines.empty()) return view;
    const bool in_recursion = lines.size() >= kFramesOfRecursion;
    view.fault = contains(errors, "UNKNOWN SIGNAL")
                     ? stopped_at(lines[in_recursion ? lines.size() / 2 : 0], in_recursion)
                     : Fault{.line = lines[0], .cause = fault->cause, .sanitizer = true};
    return view;
}

// A number such as 1000000 may ask for a lot of work in few bytes.
bool contains_a_large_number(const std::string& input) {
    const auto is_digit = [](char letter, char) { return letter >= '0' && letter <= '9'; };
    return std::search_n(input.begin(), input.end(), 2, '0', is_digit) != input.end();
}

Hang kind_of_hang(const Example& example, bool on_every_case) {
    if (example.verdict == Verdict::MLE) return Hang::FillsMemory;
    if (example.input.size() > kShortInput) return Hang::SuddenJump;
    if (contains_a_large_number(example.input)) return Hang::LargeNumbers;
    return on_every_case ? Hang::EveryInput : Hang::SmallInput;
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
    // Each run that does not end costs a whole limit, which is longer for a runtime that starts slowly.
    const FailingInput shrunk =
        shrink(search, input, call,
               {.shows_failure = runs_away, .most_runs = tested.program().language.c_family ? 300U : 40U});

    // A program that ends when it gets somewhat more than its limits is slow, not endless.
    // One that failed on every input may be building a large table, and gets longer.
    const bool always = !search.failure.startup_ms;
    const auto time_limit = static_cast<double>(tested.limits().time_ms);
    constexpr double kLongRunMs = 3000;  // allowed even after the deadline
    const Limits ample = tested.generous_limits(
        std::min((always ? 6 : 1.5) * time_limit, std::max(search.budget.left_ms(), kLongRunMs)));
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

    const InsideView inside = look_inside(search, shrunk.text);
    // A long input proves a hang only if shrinking finished: otherwise its size may be the cause.
    const bool jumps = !gradual && shrunk.extent != Example::Extent::AsFound &&
                       shrunk.extent != Example::Extent::Unfinished && result.verdict != Verdict::OLE;
    if (!inside.reads_at_end && shrunk.text.size() > kShortInput && !jumps) return std::nullopt;

    constexpr std::size_t kMostOutputKept = 200;
    const Example example{.input = shrunk.text,
                          .expected = search.with_answer(shrunk.text).expected,
                          .output = tested.output().substr(0, kMostOutputKept),
                          .verdict = result.verdict,
                          .message = result.message};
    Explanation explanation =
        hang_explanation(inside.reads_at_end ? Hang::ReadsAtEnd : kind_of_hang(example, always), example, ample);
    explanation.fault = inside.fault;
    set_extent(search, explanation, shrunk.extent);
    return explanation;
}

Explanation explain_fixed_cost(Growth growth) {
    growth.cause = Growth::Cause::FixedCost;
    growth.largest_size = growth.full_size;
    growth.at_largest_size = growth.at_full_size = growth.amount(growth.points.back());
    return growth_explanation(std::move(growth));
}

}  // namespace judge::explain
