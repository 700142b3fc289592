#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace judge::explain {

struct GrowthPoint {
    std::int64_t bytes = 0;  // of the input
    double cpu_ms = 0;
    std::int64_t memory_kib = 0;
    std::int64_t size = 0;  // in the unit of Growth::size_name
};

struct Growth {
    enum class Measure { Time, Memory };
    enum class Cause { Algorithm, SlowIo, ConstantFactor, FixedCost };
    Measure measure = Measure::Time;
    Cause cause = Cause::Algorithm;
    double exponent = 0;
    std::string family;
    // What the sizes count: "n" for the generator's SIZE, the name of a number in the input, or "bytes".
    std::string size_name = "n";
    std::int64_t full_bytes = 0;    // the size of the case that failed
    std::int64_t full_size = 0;     // the same in that unit
    double at_full_size = 0;        // the estimate there, in ms or KiB
    std::int64_t largest_size = 0;  // the problem's largest size
    double at_largest_size = 0;
    double limit = 0;  // in the same unit
    std::vector<GrowthPoint> points;
    std::vector<GrowthPoint> reference_points;

    double amount(const GrowthPoint& point) const {
        return measure == Measure::Time ? point.cpu_ms : static_cast<double>(point.memory_kib);
    }
};

}  // namespace judge::explain
