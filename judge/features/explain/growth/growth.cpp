#include "features/explain/growth/growth.hpp"

#include <algorithm>
#include <cmath>

#include "features/explain/output/sentences.hpp"
#include "features/explain/shape/repair.hpp"

namespace judge::explain {
namespace {

// The kind of input that failed, at any smaller size: from the generator, or else by cutting the input down.
class InputScaler {
public:
    explicit InputScaler(Search& search) : search_(search) {
        const Failure& failure = search.failure;
        const Inputs& inputs = search.inputs;
        if (failure.call && inputs.can_generate() && inputs.generator().takes("{size}")) {
            call_ = failure.call;
            full_size_ = call_->size;
            return;
        }
        full_size_ = static_cast<std::int64_t>(failure.sample.input.size());
        size_name_ = "bytes";
        if (!inputs.can_edit() || inputs.shape() == nullptr) return;
        const Shape& shape = *inputs.shape();
        const std::optional<Draft> draft = read_draft(shape, failure.sample.input);
        if (!draft || scaler_.emplace(shape, *draft, full_size_).full_size() == full_size_) return;
        // A short input is scaled by its largest number.
        full_size_ = scaler_->full_size();
        for (NodeId id = shape.nodes.size() - 1; id > kRoot; --id) {
            if (shape[id].is_number() && std::ranges::count((*draft)[id].numbers, full_size_) > 0)
                size_name_ = shape[id].name;
        }
    }

    bool is_possible() const { return call_ || scaler_; }
    // What the sizes count: see Growth::size_name.
    const std::string& size_name() const { return size_name_; }
    std::int64_t full_size() const { return full_size_; }
    // The largest size that the problem has. The case that failed first is often far smaller.
    std::int64_t largest_size() const {
        const Problem& problem = search_.jury.problem();
        if (call_ && problem.max_size > 0) return std::max(full_size_, problem.max_size);
        if (!call_ && size_name_ != "bytes") return full_size_;
        std::int64_t largest = full_size_;
        for (const Case& test : problem.cases)
            largest =
                std::max(largest, call_ ? call_of(test, problem).value_or(GeneratorCall()).size : test.input.size());
        return largest;
    }

    std::optional<GeneratorCall> call_at(std::int64_t size) const {
        if (!call_) return std::nullopt;
        return GeneratorCall{call_->family, size, call_->seed};
    }

    // A valid input, or nothing.
    std::optional<std::string> input_at(std::int64_t size) {
        if (size >= full_size_) return search_.failure.sample.input;
        if (const std::optional<GeneratorCall> call = call_at(size)) return search_.inputs.generate(*call);
        if (!scaler_) return std::nullopt;
        std::string input = scaler_->at(size);
        if (!search_.inputs.is_valid(input)) return std::nullopt;
        return input;
    }

private:
    Search& search_;
    std::optional<GeneratorCall> call_;
    std::optional<Scaler> scaler_;
    std::int64_t full_size_ = 0;
    std::string size_name_ = "n";
};

constexpr std::ptrdiff_t kPointsKept = 8;
constexpr std::int64_t kMostExponentialSize = 200;

// Adds a point, unless a run takes longer than `most_ms` or fails. Returns the first run's result. Noise only ever adds
// to a time, and matters most in a short one, so a short run is repeated and the least time is kept.
CaseResult add_point(Search& search, Growth& growth, std::int64_t size, const std::string& input, double most_ms) {
    const Limits limits = search.tested.generous_limits(most_ms);
    CaseResult result = search.tested.run({input}, limits);
    if (result.verdict != Verdict::AC) return result;
    GrowthPoint& point =
        growth.points.emplace_back(GrowthPoint{std::ssize(input), result.run.cpu_ms, result.run.memory_kib, size});
    const int repeats = growth.measure == Growth::Measure::Memory ? 0
                        : point.cpu_ms < 30                       ? 3
                        : point.cpu_ms < 500                      ? 1
                                                                  : 0;
    for (int repeat = 0; repeat < repeats; ++repeat)
        point.cpu_ms = std::min(point.cpu_ms, search.tested.run({input}, limits).run.cpu_ms);
    return result;
}

// Measures ever larger sizes, until the cause is certain or the size that failed is reached. If `watch_for_jumps`, it
// stops at a size whose cost is out of all proportion to the last, and returns that size.
std::optional<std::int64_t> climb(Search& search, InputScaler& scaler, Growth& growth, bool watch_for_jumps) {
    const std::vector<GrowthPoint>& points = growth.points;
    const double most_ms = std::max(4 * static_cast<double>(search.tested.limits().time_ms), 500.0);
    const auto full = static_cast<double>(growth.full_size);
    // A size is the full size after so many halvings. The steps shrink where doubling is too much, as it is for 2^n.
    double halvings = std::max(1.0, std::floor(std::log2(full)));
    for (double step = 1; halvings > 0 && step > 0.03;) {
        const double next = std::max(0.0, halvings - step);
        const std::int64_t size = std::llround(full / std::exp2(next));
        const bool is_new = points.empty() || size > points.back().size;
        const std::optional<std::string> input = is_new ? scaler.input_at(size) : std::nullopt;
        if (!input) {
            halvings = next;
            continue;
        }
        // A jump is a rise in one step that is four times as steep as a cubic, which is the most that people write by
        // mistake. A run is stopped there, so that a hang does not cost a whole limit.
        const double steepest = 4 * std::pow(8, step);
        const double start_ms = points.empty() ? 3 * search.startup_ms() : points.front().cpu_ms;
        const double rise_ms = points.empty() ? 0 : std::max(0.0, points.back().cpu_ms - start_ms);
        const double jump_ms = watch_for_jumps ? 60 + 4 * start_ms + steepest * rise_ms : most_ms;
        const double rise = points.empty() ? 0 : growth.amount(points.back()) - growth.amount(points.front());

        const Verdict verdict = add_point(search, growth, size, *input, std::min(jump_ms, most_ms)).verdict;
        if (verdict == Verdict::TLE || verdict == Verdict::MLE) {
            if (watch_for_jumps && steepest * rise < growth.limit) return size;
            if (points.empty() || (step <= 1 && size > kMostExponentialSize)) break;
            step /= 2;
            continue;
        }
        halvings = next;
        if (verdict != Verdict::AC) continue;
        if (decide_growth(growth, search.tested.program().language)) break;
        // While the cost stays flat, every second size is skipped.
        const bool is_flat = growth.amount(points.back()) < 1.3 * growth.amount(points.front()) + 1;
        if (step >= 1) step = is_flat && halvings > 4 ? 2 : 1;
    }
    return std::nullopt;
}

}  // namespace

Explanation explain_growth(Search& search) {
    const Failure& failure = search.failure;
    if (search.jury.problem().interactor) return no_growth(GrowthObstacle::Interactive);
    const RunStatus& run = failure.result.run;
    if (run.exceeded == Exceeded::Wall && run.cpu_ms < run.wall_ms / 4) return waiting_explanation(run);
    InputScaler scaler(search);
    const Explanation no_sizes = no_growth(GrowthObstacle::NoSmallerInput);
    if (!scaler.is_possible()) return explain_runaway(search, failure.sample.input, failure.call).value_or(no_sizes);

    const bool time = failure.result.verdict != Verdict::MLE;
    const Limits& limits = search.tested.limits();
    Growth growth{.measure = time ? Growth::Measure::Time : Growth::Measure::Memory,
                  .family = failure.call && search.inputs.generator().takes("{family}") ? failure.call->family : "",
                  .size_name = scaler.size_name(),
                  .full_bytes = std::ssize(failure.sample.input),
                  .full_size = std::max<std::int64_t>(scaler.full_size(), 1),
                  .largest_size = scaler.largest_size(),
                  .limit = static_cast<double>(time ? limits.time_ms : limits.memory_mb * 1024)};
    std::optional<Explanation> hang;
    const bool finished = search.budget.attempt([&] {
        const std::optional<std::int64_t> jump = climb(search, scaler, growth, true);
        if (!jump) return;
        hang = explain_runaway(search, scaler.input_at(*jump).value_or(failure.sample.input), scaler.call_at(*jump));
        if (!hang) climb(search, scaler, growth, false);
    });
    if (hang) return *hang;
    if (growth.points.empty()) return finished ? no_sizes : no_explanation(Explanation::Stop::OutOfTime);

    decide_growth(growth, search.tested.program().language);
    growth.points.erase(growth.points.begin(), growth.points.end() - std::min(std::ssize(growth.points), kPointsKept));
    Explanation explanation = growth_explanation(growth);
    explanation.out_of_time = !finished && !growth.has_cause();
    return explanation;
}

}  // namespace judge::explain
