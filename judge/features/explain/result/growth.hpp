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

// What a program costs on one kind of input at rising sizes. Amounts are in ms or in KiB.
struct Growth {
    enum class Measure { Time, Memory };
    enum class Cause {
        Algorithm,       // the cost is clearly more than linear
        ConstantFactor,  // the cost is linear
        FixedCost,       // the smallest input passes the limit, or costs most of what the failed one does
        // The rest explain nothing.
        WithinLimit,  // the failed input itself stayed within the limit this time
        Unsteady,     // no power law fits, or it does not account for the verdict
        Undecided,    // the law could be that of a slow algorithm or of slow steps
    };
    Measure measure = Measure::Time;
    Cause cause = Cause::Unsteady;
    double exponent = 0;
    std::string family;
    // What the sizes count: "n" for the generator's SIZE, the name of a number in the input, or "bytes".
    std::string size_name = "n";
    std::int64_t full_bytes = 0;    // the size of the case that failed
    std::int64_t full_size = 0;     // the same in that unit
    double at_full_size = 0;        // the estimate there
    std::int64_t largest_size = 0;  // the problem's largest size
    double at_largest_size = 0;
    double limit = 0;
    std::vector<GrowthPoint> points;  // by rising size

    bool has_cause() const { return cause <= Cause::FixedCost; }
    double amount(const GrowthPoint& point) const {
        return measure == Measure::Time ? point.cpu_ms : static_cast<double>(point.memory_kib);
    }
};

// Why no growth could be measured.
enum class GrowthObstacle { Interactive, NoSmallerInput };

}  // namespace judge::explain
