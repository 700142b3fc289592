#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "features/explain/growth/measurements.hpp"
#include "features/explain/growth/probes.hpp"
#include "features/explain/output/describe.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr double kMostPolynomial = 4.5;  // exponents above this are exponential
constexpr double kMostMisfit = 1.6;
constexpr double kNarrowestRange = 2.5;
constexpr double kMostExponentialSize = 200;
constexpr std::size_t kPointsKept = 8;

// Over a narrow range of sizes, noise alone could give any exponent.
bool is_steady(const PowerLaw& law) {
    if (law.exponent > kMostPolynomial) return law.top_size < kMostExponentialSize;
    return law.misfit <= kMostMisfit && law.top_size >= kNarrowestRange * law.sizes.front();
}

// A gentle law of time must hold up to the largest size measured, and that must be large. On the JVM, compiling and a
// growing heap flatten a quadratic for seconds, so there it counts only if it is linear and measured close to the full
// size.
bool is_decided(const PowerLaw& law, const Measurements& measurements, bool jvm, const Growth& growth) {
    constexpr double kMostBend = 0.15;
    if (growth.measure == Growth::Measure::Memory)
        return law.exponent <= kMostLinear || law.exponent >= kLeastSuperlinear;
    if (law.exponent >= kLeastSteep) return law.last_exponent >= kLeastSuperlinear;
    if (!measurements.reaches_far()) return false;
    if (law.exponent >= kLeastSuperlinear) {
        return !jvm && law.sizes.size() >= 3 && std::abs(law.last_exponent - law.exponent) <= kMostBend;
    }
    if (jvm && 4 * (law.top_size + 1) < static_cast<double>(growth.full_size)) return false;
    return law.exponent > 0.7 && std::max(law.exponent, law.last_exponent - 0.1) <= kMostLinear;
}

bool mentions(const Search& search, const char* word) {
    return contains(search.submission.text, word);
}

// A way to read that is known to be slow, or "".
std::string slow_reader(const Search& search) {
    const Language& language = search.tested.program().language;
    if (language.c_family && mentions(search, "cin") && !mentions(search, "sync_with_stdio")) {
        return "cin is slow without ios::sync_with_stdio(false)";
    }
    if (language.jvm && mentions(search, "Scanner")) return "Scanner is slow; use a BufferedReader";
    for (const char* call : {"read(1)", "cin.get(", "scanf(\"%c", "scanf(\" %c", "in.read()"}) {
        if (mentions(search, call)) return "one call for each character is slow; read in blocks";
    }
    return "";
}

// What a run on `input` shows to be slow about the program's reading or writing, or "".
std::string find_slow_io(Search& search, const std::string& input, const GrowthPoint& point, double startup_ms,
                         bool linear) {
    // What a system call and a flush cost at the least, and what it costs to format a byte.
    const double ms_per_write = search.tested.program().language.c_family ? 0.002 : 0.005;
    constexpr double kMsPerByte = 0.00001;
    const Limits limits = search.tested.limits_with_time(
        std::clamp(search.budget.left_ms() / 2, 200 + 2 * point.cpu_ms, 9000.0 + 2 * point.cpu_ms));
    const StreamProbe probe = probe_streams(search, limits, input);
    const double work_ms = point.cpu_ms - startup_ms;
    const double debug_ms =
        ms_per_write * static_cast<double>(probe.error_writes) + kMsPerByte * static_cast<double>(probe.error_bytes);
    if (debug_ms >= (linear ? 0.25 : 0.5) * work_ms) {
        return fmt::format(
            "its debug output takes the time: it wrote {} to stderr, in {} separate writes, at n = {}. Remove that",
            describe_kib(static_cast<double>(probe.error_bytes) / 1024), probe.error_writes, point.size);
    }
    if (!linear) return "";
    if (probe.writes >= 1000) {
        const double saved_ms = point.cpu_ms - cpu_ms_without_output(search, limits, input);
        if (std::max(saved_ms, ms_per_write * static_cast<double>(probe.writes)) >= 0.25 * work_ms) {
            return fmt::format(
                "its output is slow: it made {} separate writes at n = {}. Do not flush after each line "
                "(endl, println, flush=True); collect the output and print it once",
                probe.writes, point.size);
        }
    }
    if (probe.reads_bytewise) return "its input is slow: it asks the system for a few bytes at a time; read in blocks";
    const std::string reader = slow_reader(search);
    if (probe.reading_share < 0.6 || reader.empty()) return "";
    return fmt::format("{:.0f}% of its time passes while it reads the input, and {}", 100 * probe.reading_share,
                       reader);
}

// Sets the cause, and says it.
std::string name_cause(Search& search, InputScaler& scaler, const Measurements& measurements, const PowerLaw& law,
                       Growth& growth) {
    const bool linear = growth.exponent <= kMostLinear;
    if (linear) growth.cause = Growth::Cause::ConstantFactor;
    if (growth.measure == Growth::Measure::Memory) {
        if (!linear) return "The algorithm stores too much: smaller types will not be enough.";
        return fmt::format("That is linear, but it keeps about {:.2g} bytes for each byte of input.",
                           (growth.at_full_size - law.base) * 1024 / static_cast<double>(growth.full_bytes));
    }
    std::string slow_io;
    const auto size = static_cast<std::int64_t>(law.sizes[law.sizes.size() - 2]);
    const auto point = std::ranges::find(growth.points, size, &GrowthPoint::size);
    search.budget.overtime([&] {
        const auto input = linear || measurements.floods_stderr() ? scaler.input_at(size) : std::nullopt;
        if (input) slow_io = find_slow_io(search, *input, *point, law.base, linear);
    });
    if (!slow_io.empty()) {
        growth.cause = Growth::Cause::SlowIo;
        return (linear ? "That is about linear, but " : "Whatever the algorithm costs, ") + slow_io + ".";
    }
    if (linear) return "That is about linear, but each step costs too much.";
    if (growth.at_largest_size < 4 * growth.limit) return "The algorithm is too slow, though not by much.";
    return "The algorithm is too slow: faster input, output or inner loops will not be enough.";
}

// The problem's largest n, in the unit of the fit. The case that failed first is often far smaller.
std::int64_t largest_size(Search& search, const InputScaler& scaler) {
    const Problem& problem = search.jury.problem();
    std::int64_t largest = scaler.full_size();
    const Case* largest_generated = nullptr;
    std::int64_t most = 0;
    const bool in_bytes =
        largest == static_cast<std::int64_t>(search.failure.sample.input.size()) && !scaler.call_at(1);
    for (const Case& test : problem.cases) {
        if (const auto call = call_of(test, problem); call && call->size > most) {
            most = call->size;
            largest_generated = &test;
        }
        if (!in_bytes || !test.generator.empty()) continue;
        largest = std::max<std::int64_t>(
            largest, test.input.file.empty() ? test.input.text.size() : fs::file_size(test.input.file));
    }
    if (scaler.call_at(1)) return std::max(largest, problem.max_size > 0 ? problem.max_size : most);
    if (!in_bytes || largest_generated == nullptr) return largest;
    return std::max(largest, search.jury.open(search.tested.sandbox(), *largest_generated).input.size());
}

void measure_reference(Search& search, InputScaler& scaler, Growth& growth) {
    for (const GrowthPoint& point : growth.points) {
        const std::optional<std::string> input = scaler.input_at(point.size);
        if (!input || !search.timed_jury.solve(*input)) return;
        const RunStatus& run = search.timed_jury.last_run();
        growth.reference_points.push_back({point.bytes, run.cpu_ms, run.memory_kib, point.size});
    }
}

Explanation conclude(Search& search, InputScaler& scaler, const Measurements& measurements, Growth growth) {
    const bool time = growth.measure == Growth::Measure::Time;
    const auto in_units = [&](double amount) { return time ? describe_ms(amount) : describe_kib(amount); };
    const char* quantity = time ? "Time" : "Memory";
    const GrowthPoint top = growth.points.back();
    Explanation explanation{.kind = Explanation::Kind::Growth};
    const std::optional<PowerLaw> law = measurements.fit();

    if (measurements.is_fixed()) {
        explanation = fixed_cost(growth);
        growth = *explanation.growth;
    } else if (top.size == growth.full_size && measurements.amount(top) <= growth.limit) {
        return no_explanation(
            fmt::format("The same input took {} when it was run again, against a limit of {}: the "
                        "program is close to the limit, or not deterministic.",
                        in_units(measurements.amount(top)), in_units(growth.limit)));
    } else if (!law || !is_steady(*law) || law->at(static_cast<double>(growth.full_size)) < 0.6 * growth.limit) {
        return no_explanation(
            fmt::format("The runs made within the budget show no steady growth that accounts for the verdict: the "
                        "largest, at n = {} of {}, took {}.",
                        top.size, growth.full_size, in_units(measurements.amount(top))));
    } else if (!is_decided(*law, measurements, search.tested.program().language.jvm, growth)) {
        return no_explanation(
            fmt::format("The runs made within the budget do not tell a slow algorithm from slow steps: the largest, at "
                        "n = {} of {}, took {}. --explain-seconds raises the budget.",
                        top.size, growth.full_size, in_units(measurements.amount(top))));
    } else {
        growth.exponent = law->exponent;
        growth.at_full_size = std::min(law->at(static_cast<double>(growth.full_size)), 1e18);
        growth.largest_size = largest_size(search, scaler);
        growth.at_largest_size = std::min(law->at(static_cast<double>(growth.largest_size)), 1e18);
        explanation.summary = fmt::format(
            "{} grows {} on this kind of input; {} at n = {}, against a limit of {}.", quantity,
            law->exponent > kMostPolynomial ? "faster than n^4" : fmt::format("like n^{:.1f}", law->exponent),
            describe_estimate(growth), growth.largest_size, in_units(growth.limit));
        explanation.notes = {name_cause(search, scaler, measurements, *law, growth)};
    }
    if (search.options.reference_points)
        search.budget.at_least(500, [&] { measure_reference(search, scaler, growth); });
    explanation.growth = std::move(growth);
    return explanation;
}

Explanation explain_idleness(Search& search, InputScaler& scaler) {
    return explain_waiting(search, scaler.input_at(1).value_or(search.failure.sample.input));
}

}  // namespace

Explanation fixed_cost(Growth growth) {
    const bool time = growth.measure == Growth::Measure::Time;
    const GrowthPoint first = growth.points.front();
    growth.cause = Growth::Cause::FixedCost;
    growth.largest_size = growth.full_size;
    growth.at_largest_size = growth.at_full_size =
        time ? growth.points.back().cpu_ms : static_cast<double>(growth.points.back().memory_kib);
    return {.kind = Explanation::Kind::Growth,
            .summary = fmt::format(
                "Most of the {} does not come from the input's size: the program takes {} even on {} bytes.",
                time ? "time" : "memory",
                time ? describe_ms(first.cpu_ms) : describe_kib(static_cast<double>(first.memory_kib)), first.bytes),
            .notes = {"Look for an array that is filled, or a loop that runs, whatever the input is."},
            .growth = std::move(growth)};
}

Explanation explain_growth(Search& search) {
    const Failure& failure = search.failure;
    if (search.jury.problem().interactor) {
        return no_explanation("The problem is interactive: check that the program flushes its output after each line.");
    }
    InputScaler scaler(search);
    const RunStatus& run = failure.result.run;
    if (run.exceeded == Exceeded::Wall && run.cpu_ms < run.wall_ms / 4) return explain_idleness(search, scaler);
    if (!scaler.is_possible()) {
        if (auto endless = explain_runaway(search, failure.sample.input, failure.call)) return *endless;
        return no_explanation(
            "Growth cannot be measured: the problem has no generator that takes a size, and no "
            "validator for smaller inputs.");
    }

    const auto measure = failure.result.verdict == Verdict::MLE ? Growth::Measure::Memory : Growth::Measure::Time;
    Measurements measurements(search, scaler, measure);
    std::optional<std::int64_t> jump;
    search.budget.within(share::kClimb, [&] { jump = measurements.climb(true); });
    if (jump) {
        const std::string input = scaler.input_at(*jump).value_or(failure.sample.input);
        if (auto endless = explain_runaway(search, input, scaler.call_at(*jump))) return *endless;
        search.budget.within(share::kClimb, [&] { measurements.climb(false); });
    }
    search.budget.within(share::kRefine, [&] { measurements.refine(); });

    Growth growth{.measure = measure,
                  .family = failure.call && search.timed_jury.generator().takes("{family}") ? failure.call->family : "",
                  .full_bytes = static_cast<std::int64_t>(failure.sample.input.size()),
                  .full_size = scaler.full_size(),
                  .limit = measurements.limit(),
                  .points = measurements.points()};
    if (growth.points.empty()) {
        return no_explanation("No smaller input of this kind could be made and measured within the budget.");
    }
    if (growth.points.size() > kPointsKept)
        growth.points.erase(growth.points.begin(), growth.points.end() - kPointsKept);
    Explanation explanation = conclude(search, scaler, measurements, std::move(growth));
    const bool named = !explanation.notes.empty() && contains(explanation.notes[0], "stderr");
    if (measure == Growth::Measure::Time && measurements.floods_stderr() && !named) {
        explanation.notes.emplace_back(
            "It writes a great deal of debug output to stderr, which costs time: remove that first.");
    }
    return explanation;
}

}  // namespace judge::explain
