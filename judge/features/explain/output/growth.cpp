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

}  // namespace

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

std::string describe_size(const Growth& growth, std::int64_t size) {
    return growth.size_name == "bytes" ? fmt::format("{} bytes", size) : fmt::format("{} = {}", growth.size_name, size);
}

std::string describe_estimate(const Growth& growth) {
    constexpr double kYearMs = 365 * 86400 * 1000.0;
    constexpr double kTerabyteKib = 1 << 30;
    const double amount = growth.at_largest_size;
    if (growth.measure == Growth::Measure::Time) {
        return amount > kYearMs ? "over a year" : "about " + describe_ms(two_digits(amount));
    }
    return amount > kTerabyteKib ? "over 1 TB" : "about " + describe_kib(1024 * two_digits(amount / 1024));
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
