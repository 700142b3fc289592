#include "features/explain/growth/growth.hpp"

#include <fcntl.h>

#include <algorithm>

#include "features/explain/growth/ladder.hpp"
#include "features/explain/growth/runaway.hpp"
#include "features/explain/output/growth.hpp"
#include "features/explain/output/hang.hpp"

namespace judge::explain {
namespace {

constexpr std::ptrdiff_t kPointsKept = 8;
constexpr double kLeastOutputShare = 0.4;

// The share of the time at `point` that goes away when stdout and stderr are discarded.
double measure_output_share(Search& search, const std::string& input, const GrowthPoint& point, double startup_ms) {
    const NamedFiles& named = search.jury.problem().files;
    if (!named.input.empty() || !named.output.empty()) return 0;
    const Fd text = memory_file(input);
    const Fd nowhere(open("/dev/null", O_WRONLY | O_CLOEXEC));
    Command command = search.tested.program().command(search.tested.limits().memory_mb);
    command.limits.cpu_ms = point.cpu_ms;
    command.limits.wall_ms = 1000 + 2 * point.cpu_ms;
    command.input = text.get();
    command.output = command.errors = nowhere.get();
    command.direct_output = true;
    ++search.runs;
    const RunResult run = search.tested.sandbox().run(command);
    return run.ok() ? std::min(1.0, (point.cpu_ms - run.cpu_ms) / (point.cpu_ms - startup_ms)) : 0;
}

Explanation explain_law(Search& search, InputScaler& scaler, const Measurements& measurements, bool linear) {
    const PowerLaw law = *measurements.fit();
    Growth growth = measurements.growth;
    growth.cause = linear ? Growth::Cause::ConstantFactor : Growth::Cause::Algorithm;
    growth.exponent = law.exponent;
    growth.at_start = law.base;
    growth.at_full_size = std::min(law.at(static_cast<double>(growth.full_size)), 1e18);
    growth.largest_size = scaler.largest_size();
    growth.at_largest_size = std::min(law.at(static_cast<double>(growth.largest_size)), 1e18);
    if (linear && growth.measure == Growth::Measure::Time) {
        // The second largest size is cheaper than the largest, and still well above the noise.
        const GrowthPoint& point = growth.points[growth.points.size() - 2];
        search.budget.overtime([&] {
            if (const std::optional<std::string> input = scaler.input_at(point.size))
                growth.output_share = measure_output_share(search, *input, point, law.base);
        });
        if (growth.output_share >= kLeastOutputShare) growth.cause = Growth::Cause::SlowIo;
    }
    return growth_explanation(std::move(growth));
}

// `cut_short` is whether the deadline kept the ladder from measuring more.
Explanation explain_trend(Search& search, InputScaler& scaler, const Measurements& measurements, bool cut_short) {
    if (measurements.growth.points.empty())
        return cut_short ? no_explanation(Explanation::Stop::OutOfTime) : no_growth(GrowthObstacle::NoSmallerInput);
    const Trend trend = decide_growth(measurements);
    if (trend == Trend::FixedCost) return explain_fixed_cost(measurements.growth);
    if (trend == Trend::Linear || trend == Trend::Superlinear)
        return explain_law(search, scaler, measurements, trend == Trend::Linear);
    Growth growth = measurements.growth;
    growth.exponent = measurements.fit().value_or(PowerLaw()).exponent;
    Explanation explanation = no_growth(growth, trend);
    explanation.out_of_time = cut_short && trend != Trend::WithinLimit;
    return explanation;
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
    if (search.jury.problem().interactor) return no_growth(GrowthObstacle::Interactive);
    InputScaler scaler(search);
    const RunStatus& run = failure.result.run;
    if (run.exceeded == Exceeded::Wall && run.cpu_ms < run.wall_ms / 4) return waiting_explanation(run);
    if (!scaler.is_possible())
        return explain_runaway(search, failure.sample.input, failure.call).value_or(no_growth(GrowthObstacle::NoSizes));

    Ladder ladder(search, scaler);
    std::optional<std::int64_t> jump;
    bool finished = search.budget.attempt([&] { jump = ladder.climb(true); });
    if (jump) {
        const std::string input = scaler.input_at(*jump).value_or(failure.sample.input);
        if (auto endless = explain_runaway(search, input, scaler.call_at(*jump))) return *endless;
        finished = search.budget.attempt([&] { ladder.climb(false); });
    }
    finished = search.budget.attempt([&] { ladder.refine(); }) && finished;

    Explanation explanation = explain_trend(search, scaler, ladder.measurements(), !finished);
    std::optional<Growth>& growth = explanation.growth;
    if (!growth) return explanation;
    std::vector<GrowthPoint>& points = growth->points;
    points.erase(points.begin(), points.end() - std::min(std::ssize(points), kPointsKept));
    if (search.options.reference_points) search.budget.attempt([&] { measure_reference(search, scaler, *growth); });
    return explanation;
}

}  // namespace judge::explain
