#include "features/explain/output/growth.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr int kBarWidth = 40;
constexpr const char* kCauseNames[] = {"algorithm", "slow-io", "constant-factor", "fixed-cost"};

double hundredths(double value) {
    return std::round(value * 100) / 100;
}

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

Json points_json(const std::vector<GrowthPoint>& points) {
    Json list = Json::array();
    for (const GrowthPoint& point : points) {
        list.push_back({{"bytes", point.bytes},
                        {"cpu_ms", hundredths(point.cpu_ms)},
                        {"memory_kib", point.memory_kib},
                        {"size", point.size}});
    }
    return list;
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
    const bool time = growth.measure == Growth::Measure::Time;
    if (growth.cause == Growth::Cause::FixedCost) {
        const GrowthPoint& first = growth.points.front();
        return fmt::format("The program takes {} even on {} bytes. This {} does not depend on the input's size.",
                           describe_amount(growth, growth.amount(first)), first.bytes, time ? "time" : "memory");
    }
    const std::string name = growth.size_name == "bytes" ? "n" : growth.size_name;
    const std::string rate = growth.exponent > kMostPolynomial ? "faster than " + name + "^4"
                                                               : fmt::format("like {}^{:.1f}", name, growth.exponent);
    return fmt::format("{} grows {} on this kind of input{}; {} at {}, against a limit of {}.",
                       time ? "Time" : "Memory", rate, growth.size_name == "bytes" ? " of n bytes" : "",
                       describe_estimate(growth), describe_size(growth, growth.largest_size),
                       describe_amount(growth, growth.limit));
}

std::string advice_on(const Growth& growth) {
    const bool linear = growth.cause == Growth::Cause::ConstantFactor;
    if (growth.cause == Growth::Cause::FixedCost)
        return "Look for an array that is filled, or a loop that runs, whatever the input is.";
    if (growth.cause == Growth::Cause::SlowIo) {
        return fmt::format(
            "That is about linear, but {:.0f}% of the time goes away when its output is discarded.{}",
            100 * growth.output_share,
            growth.floods_stderr ? "" : " Collect the output and print it at once, without a flush after each line.");
    }
    if (growth.measure == Growth::Measure::Memory) {
        if (!linear) return "The algorithm stores too much: smaller types will not be enough.";
        return fmt::format("That is linear, but it keeps about {:.2g} bytes for each byte of input.",
                           (growth.at_full_size - growth.at_start) * 1024 / static_cast<double>(growth.full_bytes));
    }
    if (linear) return "That is about linear, so reading, working on or printing each item costs too much.";
    if (growth.at_largest_size < 4 * growth.limit) return "The algorithm is too slow, though not by much.";
    return "The algorithm is too slow: faster input, output or inner loops will not be enough.";
}

void note_debug_output(Explanation& explanation, const Growth& growth) {
    if (growth.floods_stderr && growth.measure == Growth::Measure::Time)
        explanation.notes.emplace_back("It writes a great deal of debug output to stderr: remove that first.");
}

}  // namespace

std::string describe_ms(double ms) {
    const double seconds = ms / 1000;
    if (ms < 1000) return with_unit(ms, "ms");
    if (seconds < 200) return with_unit(seconds, "s");
    if (seconds < 7200) return with_unit(seconds / 60, "min");
    return seconds < 48 * 3600 ? with_unit(seconds / 3600, "hours") : with_unit(seconds / 86400, "days");
}

Explanation growth_explanation(Growth growth) {
    Explanation explanation{
        .kind = Explanation::Kind::Growth, .summary = describe_law(growth), .notes = {advice_on(growth)}};
    note_debug_output(explanation, growth);
    explanation.growth = std::move(growth);
    return explanation;
}

Explanation no_growth(GrowthObstacle obstacle) {
    constexpr const char* kSentences[] = {
        "The problem is interactive: check that the program flushes its output after each line.",
        "Growth cannot be measured without a generator that takes a size, or a validator for smaller inputs.",
        "No smaller input of this kind could be made and measured."};
    return no_explanation(kSentences[static_cast<int>(obstacle)]);
}

Explanation no_growth(const Growth& growth, Trend trend) {
    const GrowthPoint& top = growth.points.back();
    const std::string amount = describe_amount(growth, growth.amount(top));
    const std::string finding =
        trend == Trend::Unsteady
            ? "show no steady growth that accounts for the verdict"
            : fmt::format("fit an exponent of {:.1f}, but do not tell a slow algorithm from slow steps",
                          growth.exponent);
    Explanation explanation = no_explanation(
        trend == Trend::WithinLimit
            ? fmt::format("The same input took {} when it was run again, against a limit of {}: the program is close "
                          "to the limit, or not deterministic.",
                          amount, describe_amount(growth, growth.limit))
            : fmt::format("The runs {}: the largest, at {} of {}, took {}.", finding, describe_size(growth, top.size),
                          growth.full_size, amount));
    note_debug_output(explanation, growth);
    return explanation;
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
    json["exponent"] = hundredths(growth.exponent);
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
    json["points"] = points_json(growth.points);
    if (!growth.reference_points.empty()) json["reference_points"] = points_json(growth.reference_points);
}

}  // namespace judge::explain
