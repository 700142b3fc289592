#include "features/explain/growth/fit.hpp"

#include <algorithm>
#include <cmath>

#include "features/explain/result/growth.hpp"

namespace judge::explain {
namespace {

// More sizes and a wider range of costs average out noise, but let terms of lower order pull the exponent down.
constexpr std::size_t kMostCostsFitted = 4;
constexpr double kWidestRange = 30;
constexpr double kStartupNoise = 0.4;     // as a share of the cost of starting
constexpr double kMostStepsDiffer = 0.5;  // in their exponents; a smaller difference is ordinary noise

// The exponent between two costs that are given as logarithms.
double slope(const Cost& one, const Cost& other) {
    return (one.amount - other.amount) / (one.size - other.size);
}

// When the input outgrows a processor cache, a quadratic program takes about eight times as long for one doubling, and
// four times as long for the others. A line through all of them gives an exponent of 2.5 and an estimate that is
// several times too high. So if one step is much steeper than the median step, the exponent is lowered towards the
// median, but not below 2, and the curve is moved to pass through the largest measurement. `logs` descend by size.
void discount_steep_step(PowerLaw& law, const std::vector<Cost>& logs) {
    std::vector<double> steps;
    for (std::size_t i = 1; i < logs.size(); ++i) steps.push_back(slope(logs[i - 1], logs[i]));
    std::ranges::sort(steps);
    const double middle = steps[(steps.size() - 1) / 2];
    if (law.exponent <= 2 || law.exponent > kMostPolynomial || steps.back() - middle <= kMostStepsDiffer) return;
    law.exponent = std::clamp(middle, 2.0, law.exponent);
    law.rise = std::exp(logs.front().amount);
}

}  // namespace

double PowerLaw::at(double size) const {
    return base + rise * std::pow(size / top_size, exponent);
}

std::optional<PowerLaw> fit_power_law(const std::vector<Cost>& costs, double noise) {
    if (costs.empty()) return std::nullopt;
    PowerLaw law{.base = std::ranges::min(costs, {}, &Cost::amount).amount, .top_size = costs.back().size};
    std::vector<Cost> logs;
    for (auto cost = costs.rbegin(); cost != costs.rend() && logs.size() < kMostCostsFitted; ++cost) {
        const double rise = cost->amount - law.base;
        if (rise < std::max(noise, kStartupNoise * law.base)) break;
        // Far below the top, terms of lower order weigh too much.
        const bool wide_enough = logs.size() >= 3 && law.top_size >= 3 * law.sizes.front();
        if (wide_enough && rise * kWidestRange < costs.back().amount - law.base) break;
        logs.push_back({std::log(cost->size / law.top_size), std::log(rise)});
        law.sizes.insert(law.sizes.begin(), cost->size);
    }
    if (logs.size() < 2) return std::nullopt;

    law.last_exponent = slope(logs[0], logs[1]);
    Cost mean;
    for (const Cost& point : logs) {
        mean.size += point.size / static_cast<double>(logs.size());
        mean.amount += point.amount / static_cast<double>(logs.size());
    }
    double covariance = 0;
    double variance = 0;
    for (const Cost& point : logs) {
        covariance += (point.size - mean.size) * (point.amount - mean.amount);
        variance += (point.size - mean.size) * (point.size - mean.size);
    }
    law.exponent = covariance / variance;
    const double intercept = mean.amount - law.exponent * mean.size;
    law.rise = std::exp(intercept);
    for (const Cost& point : logs) {
        law.misfit = std::max(law.misfit, std::exp(std::abs(point.amount - intercept - law.exponent * point.size)));
    }
    discount_steep_step(law, logs);
    return law;
}

}  // namespace judge::explain
