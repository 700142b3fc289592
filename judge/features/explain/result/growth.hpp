#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace judge::explain {

// An exponent above this is taken for exponential growth.
constexpr double kMostPolynomial = 4.5;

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
    double at_start = 0;
    double output_share = 0;  // of the time, which goes away when the output is discarded
    bool floods_stderr = false;
    std::vector<GrowthPoint> points;
    std::vector<GrowthPoint> reference_points;

    double amount(const GrowthPoint& point) const {
        return measure == Measure::Time ? point.cpu_ms : static_cast<double>(point.memory_kib);
    }
};

// What the measurements at rising sizes show.
enum class Trend {
    FixedCost,    // the smallest input passes the limit, or costs most of what the failed one does
    WithinLimit,  // the failed input itself stayed within the limit this time
    Unsteady,     // no power law fits, or it does not account for the verdict
    Undecided,    // the law could be that of a slow algorithm or of slow steps
    Linear,
    Superlinear,
};

// Why nothing could be measured.
enum class GrowthObstacle { Interactive, NoSizes, NoSmallerInput };

// What is known of a program that does not end on an input.
enum class Hang {
    ReadsAtEnd,  // it keeps reading after the input has ended
    FillsMemory,
    SuddenJump,    // the input is long, but a slightly shorter one is quick
    LargeNumbers,  // the input is short, but its numbers may ask for much work
    EveryInput,    // it has not ended on any case
    SmallInput,
};

}  // namespace judge::explain
