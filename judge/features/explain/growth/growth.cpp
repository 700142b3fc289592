#include "features/explain/growth/growth.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "features/explain/growth/ladder.hpp"
#include "features/explain/growth/probes.hpp"
#include "features/explain/growth/runaway.hpp"
#include "features/explain/output/growth.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr std::ptrdiff_t kPointsKept = 8;

// A way to read that is known to be slow, or "".
std::string slow_reader(const Search& search) {
    const Language& language = search.tested.program().language;
    const std::string& source = search.submission.text;
    if (language.c_family && contains(source, "cin") && !contains(source, "sync_with_stdio"))
        return "cin is slow without ios::sync_with_stdio(false)";
    if (language.jvm && contains(source, "Scanner")) return "Scanner is slow; use a BufferedReader";
    if (contains_any(source, {"read(1)", "cin.get(", "scanf(\"%c", "scanf(\" %c", "in.read()"}))
        return "one call for each character is slow; read in blocks";
    return "";
}

// What is slow about the program's reading or writing, or "". The runs are made at the second largest size of the law,
// which is cheaper than the largest and still well above the noise.
std::string find_slow_io(Search& search, InputScaler& scaler, const PowerLaw& law, const Growth& growth, bool linear) {
    const auto size = static_cast<std::int64_t>(law.sizes[law.sizes.size() - 2]);
    const double cpu_ms = std::ranges::find(growth.points, size, &GrowthPoint::size)->cpu_ms;
    const std::optional<std::string> input = scaler.input_at(size);
    if (!input) return "";
    const Limits limits = search.tested.limits_with_time(9000 + 2 * cpu_ms);
    StreamUse use = probe_streams(search, limits, *input);
    use.work_ms = cpu_ms - law.base;
    if (linear && use.writes > 1) use.output_ms = cpu_ms - cpu_ms_without_output(search, limits, *input);

    switch (decide_slow_io(use, linear)) {
        case SlowIo::DebugOutput:
            return fmt::format(
                "its debug output takes the time: it wrote {} to stderr, in {} separate writes, at {}. Remove that",
                describe_kib(static_cast<double>(use.error_bytes) / 1024), use.error_writes,
                describe_size(growth, size));
        case SlowIo::Flushes:
            return fmt::format(
                "its output is slow: it made {} separate writes at {}. Do not flush after each line (endl, println, "
                "flush=True); collect the output and print it once",
                use.writes, describe_size(growth, size));
        case SlowIo::SmallReads:
            return "its input is slow: it asks the system for a few bytes at a time; read in blocks";
        case SlowIo::LongReading:
            if (slow_reader(search).empty()) return "";
            return fmt::format("{:.0f}% of its time passes while it reads the input, and {}", 100 * use.reading_share,
                               slow_reader(search));
        default:
            return "";
    }
}

std::string advice_on(const Growth& growth, const PowerLaw& law) {
    const bool linear = growth.cause == Growth::Cause::ConstantFactor;
    if (growth.measure == Growth::Measure::Memory) {
        if (!linear) return "The algorithm stores too much: smaller types will not be enough.";
        return fmt::format("That is linear, but it keeps about {:.2g} bytes for each byte of input.",
                           (growth.at_full_size - law.base) * 1024 / static_cast<double>(growth.full_bytes));
    }
    if (linear) return "That is about linear, but each step costs too much.";
    if (growth.at_largest_size < 4 * growth.limit) return "The algorithm is too slow, though not by much.";
    return "The algorithm is too slow: faster input, output or inner loops will not be enough.";
}

Explanation explain_law(Search& search, InputScaler& scaler, const Ladder& ladder, bool linear) {
    const PowerLaw law = *ladder.measurements().fit();
    Growth growth = ladder.measurements().growth;
    const bool time = growth.measure == Growth::Measure::Time;
    growth.cause = linear ? Growth::Cause::ConstantFactor : Growth::Cause::Algorithm;
    growth.exponent = law.exponent;
    growth.at_full_size = std::min(law.at(static_cast<double>(growth.full_size)), 1e18);
    growth.largest_size = scaler.largest_size();
    growth.at_largest_size = std::min(law.at(static_cast<double>(growth.largest_size)), 1e18);

    std::string advice = advice_on(growth, law);
    std::string slow_io;
    if (time && (linear || ladder.floods_stderr()))
        search.budget.overtime([&] { slow_io = find_slow_io(search, scaler, law, growth, linear); });
    if (!slow_io.empty()) {
        growth.cause = Growth::Cause::SlowIo;
        advice = (linear ? "That is about linear, but " : "Whatever the algorithm costs, ") + slow_io + ".";
    }
    const std::string name = growth.size_name == "bytes" ? "n" : growth.size_name;
    const std::string pace = law.exponent > kMostPolynomial ? "faster than " + name + "^4"
                                                            : fmt::format("like {}^{:.1f}", name, law.exponent);
    return {.kind = Explanation::Kind::Growth,
            .summary = fmt::format("{} grows {} on this kind of input{}; {} at {}, against a limit of {}.",
                                   time ? "Time" : "Memory", pace, growth.size_name == "bytes" ? " of n bytes" : "",
                                   describe_estimate(growth), describe_size(growth, growth.largest_size),
                                   describe_amount(growth, growth.limit)),
            .notes = {advice},
            .growth = growth};
}

// `cut_short` is whether the budget kept the ladder from measuring more.
Explanation explain_trend(Search& search, InputScaler& scaler, const Ladder& ladder, bool cut_short) {
    const Measurements& measurements = ladder.measurements();
    const Growth& growth = measurements.growth;
    if (growth.points.empty()) {
        return cut_short ? no_explanation(Explanation::Stop::OutOfTime)
                         : no_explanation("No smaller input of this kind could be made and measured.");
    }
    const Trend trend = decide_growth(measurements);
    if (trend == Trend::FixedCost) return explain_fixed_cost(growth);
    if (trend == Trend::Linear || trend == Trend::Superlinear)
        return explain_law(search, scaler, ladder, trend == Trend::Linear);

    const std::string amount = describe_amount(growth, growth.amount(measurements.top()));
    if (trend == Trend::WithinLimit) {
        return no_explanation(
            fmt::format("The same input took {} when it was run again, against a limit of {}: the program is close to "
                        "the limit, or not deterministic.",
                        amount, describe_amount(growth, growth.limit)));
    }
    const std::string finding =
        trend == Trend::Unsteady
            ? "show no steady growth that accounts for the verdict"
            : fmt::format("fit an exponent of {:.1f}, but do not tell a slow algorithm from slow steps",
                          measurements.fit()->exponent);
    return no_explanation(fmt::format("The runs {}: the largest, at {} of {}, took {}.{}", finding,
                                      describe_size(growth, measurements.top().size), growth.full_size, amount,
                                      cut_short ? " A larger budget (--explain-seconds) allows more runs." : ""));
}

void measure_reference(Search& search, InputScaler& scaler, Growth& growth) {
    for (const GrowthPoint& point : growth.points) {
        const std::optional<std::string> input = scaler.input_at(point.size);
        const Oracle::Answer answer = input ? search.oracle.solve(*input) : Oracle::Answer();
        if (!answer.text) return;
        growth.reference_points.push_back({point.bytes, answer.run.cpu_ms, answer.run.memory_kib, point.size});
    }
}

}  // namespace

Explanation explain_growth(Search& search) {
    const Failure& failure = search.failure;
    if (search.jury.problem().interactor) {
        return no_explanation("The problem is interactive: check that the program flushes its output after each line.");
    }
    InputScaler scaler(search);
    const RunStatus& run = failure.result.run;
    if (run.exceeded == Exceeded::Wall && run.cpu_ms < run.wall_ms / 4)
        return explain_waiting(search, scaler.input_at(1).value_or(failure.sample.input));
    if (!scaler.is_possible()) {
        if (auto endless = explain_runaway(search, failure.sample.input, failure.call)) return *endless;
        return no_explanation(
            "Growth cannot be measured: the problem has no generator that takes a size, and no validator for smaller "
            "inputs.");
    }

    Ladder ladder(search, scaler);
    std::optional<std::int64_t> jump;
    bool finished = search.budget.within(share::kClimb, [&] { jump = ladder.climb(true); });
    if (jump) {
        const std::string input = scaler.input_at(*jump).value_or(failure.sample.input);
        if (auto endless = explain_runaway(search, input, scaler.call_at(*jump))) return *endless;
        finished = search.budget.within(share::kClimb, [&] { ladder.climb(false); });
    }
    finished = search.budget.within(share::kRefine, [&] { ladder.refine(); }) && finished;

    Explanation explanation = explain_trend(search, scaler, ladder, !finished);
    std::optional<Growth>& growth = explanation.growth;
    if (ladder.floods_stderr() && failure.result.verdict == Verdict::TLE &&
        !(growth && growth->cause == Growth::Cause::SlowIo)) {
        explanation.notes.emplace_back(
            "It writes a great deal of debug output to stderr, which costs time: remove that first.");
    }
    if (!growth) return explanation;
    std::vector<GrowthPoint>& points = growth->points;
    points.erase(points.begin(), points.end() - std::min(std::ssize(points), kPointsKept));
    if (search.options.reference_points)
        search.budget.at_least(500, [&] { measure_reference(search, scaler, *growth); });
    return explanation;
}

}  // namespace judge::explain
