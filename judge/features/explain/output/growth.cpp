#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "core/report/json_report.hpp"
#include "features/explain/output/sentences.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr int kBarWidth = 40;
constexpr const char* kCauseNames[] = {"algorithm", "constant-factor", "fixed-cost"};

// Two digits are all that an estimate deserves.
double two_digits(double value) {
    if (value <= 0) return 0;
    const double unit = std::pow(10, std::floor(std::log10(value)) - 1);
    return std::round(value / unit) * unit;
}

std::string with_unit(double value, const char* unit) {
    std::string number = fmt::format("{:.{}f}", value, value < 10 ? 1 : 0);
    if (number.ends_with(".0")) number.resize(number.size() - 2);
    return number + ' ' + unit;
}

std::string describe_ms(double ms) {
    const double seconds = ms / 1000;
    if (ms < 1000) return with_unit(ms, "ms");
    if (seconds < 200) return with_unit(seconds, "s");
    if (seconds < 7200) return with_unit(seconds / 60, "min");
    return seconds < 48 * 3600 ? with_unit(seconds / 3600, "hours") : with_unit(seconds / 86400, "days");
}

std::string describe_kib(double kib) {
    const double megabytes = kib / 1024;
    return megabytes < 2048 ? with_unit(megabytes, "MB") : with_unit(megabytes / 1024, "GB");
}

std::string describe_amount(const Growth& growth, double amount) {
    return growth.measure == Growth::Measure::Time ? describe_ms(amount) : describe_kib(amount);
}

// "n = 5000" or "5000 bytes".
std::string describe_size(const Growth& growth, std::int64_t size) {
    return growth.size_name == "bytes" ? fmt::format("{} bytes", size) : fmt::format("{} = {}", growth.size_name, size);
}

// What is expected at the largest size: "about 90 s".
std::string describe_estimate(const Growth& growth) {
    constexpr double kYearMs = 365 * 86400 * 1000.0;
    constexpr double kTerabyteKib = 1 << 30;
    const double amount = growth.at_largest_size;
    if (growth.measure == Growth::Measure::Time) {
        return amount > kYearMs ? "over a year" : "about " + describe_ms(two_digits(amount));
    }
    return amount > kTerabyteKib ? "over 1 TB" : "about " + describe_kib(1024 * two_digits(amount / 1024));
}

std::string describe_law(const Growth& growth) {
    constexpr double kMostPolynomial = 4.5;
    const std::string name = growth.size_name == "bytes" ? "n" : growth.size_name;
    const std::string rate = growth.exponent > kMostPolynomial ? "faster than " + name + "^4"
                                                               : fmt::format("like {}^{:.1f}", name, growth.exponent);
    return fmt::format("{} grows {} on this kind of input{}; {} at {}, against a limit of {}.",
                       growth.measure == Growth::Measure::Time ? "Time" : "Memory", rate,
                       growth.size_name == "bytes" ? " of n bytes" : "", describe_estimate(growth),
                       describe_size(growth, growth.largest_size), describe_amount(growth, growth.limit));
}

std::string describe_growth(const Growth& growth) {
    const GrowthPoint& first = growth.points.front();
    const std::string top_amount = describe_amount(growth, growth.amount(growth.points.back()));
    if (growth.cause == Growth::Cause::FixedCost) {
        return fmt::format("The program takes {} even on {} bytes. This does not depend on the input's size.",
                           describe_amount(growth, growth.amount(first)), first.bytes);
    }
    if (growth.has_cause()) return describe_law(growth);
    if (growth.cause == Growth::Cause::WithinLimit) {
        return "The same input took " + top_amount +
               " when it was run again: the program is close to the limit, or not deterministic.";
    }
    const bool is_unsteady = growth.cause == Growth::Cause::Unsteady || growth.measure == Growth::Measure::Memory;
    return fmt::format("The runs {}: the largest, at {} of {}, took {}.",
                       is_unsteady ? "show no steady growth that accounts for the verdict"
                                   : "do not tell a slow algorithm from slow steps",
                       describe_size(growth, growth.points.back().size), growth.full_size, top_amount);
}

const char* advice_on(const Growth& growth) {
    const bool linear = growth.cause == Growth::Cause::ConstantFactor;
    if (growth.cause == Growth::Cause::FixedCost)
        return "Look for an array that is filled, or a loop that runs, whatever the input is.";
    if (growth.measure == Growth::Measure::Memory) {
        return linear ? "That is linear, so each item takes too much room."
                      : "The algorithm stores too much: smaller types will not be enough.";
    }
    if (linear) return "That is about linear, so reading, working on or printing each item costs too much.";
    if (growth.at_largest_size < 4 * growth.limit) return "The algorithm is too slow, though not by much.";
    return "The algorithm is too slow: faster input, output or inner loops will not be enough.";
}

}  // namespace

Explanation growth_explanation(const Growth& growth) {
    Explanation explanation = no_explanation(describe_growth(growth));
    if (growth.has_cause()) {
        explanation.kind = Explanation::Kind::Growth;
        explanation.growth = growth;
        explanation.notes = {advice_on(growth)};
    }
    return explanation;
}

Explanation no_growth(GrowthObstacle obstacle) {
    return no_explanation(obstacle == GrowthObstacle::Interactive
                              ? "The problem is interactive: check that the program flushes its output after each line."
                              : "Growth cannot be measured: no smaller input of this kind could be made and run.");
}

Explanation hang_explanation(Example example, const Limits& limits) {
    const bool memory = example.verdict == Verdict::MLE;
    const std::string symptom = example.verdict == Verdict::OLE
                                    ? fmt::format("prints more than {} MB", limits.output_mb)
                                : memory ? fmt::format("wants more than {} MB", limits.memory_mb)
                                         : "is still running after " + describe_ms(static_cast<double>(limits.time_ms));
    return {.kind = Explanation::Kind::Hang,
            .summary = fmt::format("The program {} on this input of {} bytes.", symptom, example.input.size()),
            .notes = {memory ? "Look for a huge array, or for recursion or a loop that does not end."
                             : "Look for an endless loop, or for a great deal of work that grows with the numbers "
                               "in the input or is done whatever the input."},
            .example = std::move(example)};
}

Explanation waiting_explanation(const RunStatus& run) {
    return {.summary = fmt::format("The program waits instead of computing: it used {} of CPU time in {}.",
                                   describe_ms(run.cpu_ms), describe_ms(run.wall_ms)),
            .notes = {"Look for a sleep, or for a thread or a lock that it waits for."}};
}

std::string format_plot(const Growth& growth, const Style& style) {
    const bool time = growth.measure == Growth::Measure::Time;
    double most = 1e-9;
    for (const GrowthPoint& point : growth.points) most = std::max(most, growth.amount(point));

    const std::string family = growth.family.empty() ? "" : "  family " + one_line(growth.family);
    std::string lines = style.dim(fmt::format("    {:>10} {:>15}{}", one_line(growth.size_name),
                                              time ? "CPU time" : "memory", family)) +
                        '\n';
    for (const GrowthPoint& point : growth.points) {
        const std::string bar(std::lround(kBarWidth * growth.amount(point) / most), '#');
        lines += fmt::format("    {:>10} {:>15}  |{}\n", point.size, describe_amount(growth, growth.amount(point)),
                             style.yellow(bar));
    }
    if (growth.cause == Growth::Cause::FixedCost || growth.points.back().size == growth.largest_size) return lines;
    return lines + fmt::format("    {:>10} {:>15}  |{}\n", growth.largest_size, describe_estimate(growth),
                               style.dim(std::string(kBarWidth, '.') + '>'));
}

void add_growth(Json& json, const Growth& growth) {
    json["exponent"] = to_hundredths(growth.exponent);
    json["measure"] = growth.measure == Growth::Measure::Time ? "time" : "memory";
    json["cause"] = kCauseNames[static_cast<int>(growth.cause)];
    json["family"] = growth.family;
    json["size_name"] = growth.size_name;
    json["full_bytes"] = growth.full_bytes;
    json["full_size"] = growth.full_size;
    json["at_full_size"] = std::round(growth.at_full_size);
    json["largest_size"] = growth.largest_size;
    json["at_largest_size"] = std::round(growth.at_largest_size);
    json["limit"] = growth.limit;
    for (const auto& [bytes, cpu_ms, memory_kib, size] : growth.points)
        json["points"].push_back(
            {{"bytes", bytes}, {"cpu_ms", to_hundredths(cpu_ms)}, {"memory_kib", memory_kib}, {"size", size}});
}

}  // namespace judge::explain
