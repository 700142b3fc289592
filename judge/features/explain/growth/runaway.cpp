#include "features/explain/growth/runaway.hpp"

#include <algorithm>

#include "features/explain/crash/fault.hpp"
#include "features/explain/crash/sanitizers.hpp"
#include "features/explain/output/growth.hpp"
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

bool passed_a_limit(const CaseResult& result) {
    return result.verdict == Verdict::TLE || result.verdict == Verdict::MLE || result.verdict == Verdict::OLE;
}

// Runs a C or C++ program with the watchdog. Gives what the run wrote to stderr, and sets `fault` to where it was.
std::string watch(Search& search, const std::string& input, std::optional<Fault>& fault) {
    constexpr double kWatchedMs = 1200;
    Submission source = search.submission;
    source.text += kWatchdog;
    BuildOptions how = search.options.grade.build;
    how.sanitizers = true;
    const std::optional<Program> program = search.build(source, how).program;
    if (!program) return "";
    TestedProgram watched = search.test(for_inspection(*program), search.tested.limits_with_time(kWatchedMs));
    std::string errors;
    search.budget.overtime([&] { errors = watched.run({input}).errors; });
    const std::optional<Fault> reported = read_sanitizer_report(errors);
    const std::vector<int> lines =
        reported ? Symbolizer(*program).lines(watched.sandbox(), errors) : std::vector<int>();
    if (!lines.empty())
        fault = contains(errors, "UNKNOWN SIGNAL")
                    ? stopped_at(lines[0])
                    : Fault{.line = lines[0], .cause = reported->cause, .sanitizer = true};
    return errors;
}

}  // namespace

std::optional<Explanation> explain_runaway(Search& search, const std::string& input,
                                           const std::optional<GeneratorCall>& call) {
    TestedProgram& tested = search.tested;
    const bool c_family = tested.program().language.c_family;
    Limits tight = tested.limits_with_time(20 + 3 * search.startup_ms());
    tight.output_mb = 1;
    const Fails runs_away = [&](const std::string& candidate) {
        return passed_a_limit(tested.run({candidate}, tight));
    };
    // Each run that does not end costs a whole limit, which is longer for a runtime that starts slowly.
    const FailingInput shrunk =
        shrink(search, input, call, {.shows_failure = runs_away, .most_runs = c_family ? 300U : 40U});
    // On a long input, the size may be the cause.
    if (shrunk.text.size() > kShortInput) return std::nullopt;

    // A program that ends when it gets somewhat more than its limits is slow, not endless. One that has failed on every
    // input may be building a large table, and gets longer.
    constexpr double kLongRunMs = 3000;  // allowed even after the deadline
    const std::optional<double>& least_ms = search.failure.startup_ms;
    const Limits ample =
        tested.generous_limits(std::min((least_ms ? 1.5 : 4) * static_cast<double>(tested.limits().time_ms),
                                        std::max(search.budget.left_ms(), kLongRunMs)));
    if (3 * least_ms.value_or(0) > static_cast<double>(ample.time_ms)) return std::nullopt;
    CaseResult result;
    search.budget.overtime([&] { result = tested.run({shrunk.text}, ample); });
    if (!passed_a_limit(result)) return std::nullopt;

    constexpr std::size_t kMostOutputKept = 200;
    const Example example{.input = shrunk.text,
                          .expected = search.with_answer(shrunk.text).expected,
                          .output = tested.output().substr(0, kMostOutputKept),
                          .verdict = result.verdict,
                          .message = result.message};
    std::optional<Fault> fault;
    const bool reads_at_end = c_family && contains(watch(search, shrunk.text, fault), "judge: reads at the end");
    Explanation explanation = hang_explanation(example, ample, reads_at_end);
    explanation.fault = fault;
    set_extent(search, explanation, shrunk.extent);
    return explanation;
}

}  // namespace judge::explain
