#pragma once

// What measurements of time or memory show. These functions run nothing, so they are tested on recorded numbers.

#include "features/explain/growth/fit.hpp"
#include "features/explain/result/explanation.hpp"

namespace judge::explain {

// What a program costs on one kind of input at rising sizes.
struct Measurements {
    Growth growth;         // gives the measure, the limit, the failed size and the points, which ascend by size
    double allowance = 0;  // what the runtime may use beyond the limit
    bool jvm = false;

    // These need at least one point.
    const GrowthPoint& top() const { return growth.points.back(); }
    double base() const;  // the least amount, which is taken for the cost of starting
    double rise() const { return growth.amount(top()) - base(); }
    bool starts_above_limit() const { return base() > growth.limit + allowance; }

    double noise() const;  // a rise below this means nothing
    std::optional<PowerLaw> fit() const;
};

enum class Trend {
    FixedCost,    // the smallest input passes the limit, or costs most of what the failed one does
    WithinLimit,  // the failed input itself stayed within the limit this time
    Unsteady,     // no power law fits, or it does not account for the verdict
    Undecided,    // the law could be that of a slow algorithm or of slow steps
    Linear,
    Superlinear,
};
// There must be at least one point.
Trend decide_growth(const Measurements& measurements);

// Whether larger sizes could no longer change that decision, so that they need not be run.
bool is_conclusive(const Measurements& measurements);

// How a run used its streams.
struct StreamUse {
    std::int64_t writes = 0;
    std::int64_t error_writes = 0;  // to stderr
    std::int64_t error_bytes = 0;
    bool reads_bytewise = false;  // it asks the kernel for a few bytes at a time
    double reading_share = 0;     // how much of the run passed between its first read and its last
    double work_ms = 0;           // the CPU time of such a run, less the cost of starting
    double output_ms = 0;         // how much of that goes away when the output is discarded
    bool native = false;          // the program is in C or C++
};

enum class SlowIo { None, DebugOutput, Flushes, SmallReads, LongReading };
// Debug output can dwarf any algorithm. The other causes count only where the time is linear.
SlowIo decide_slow_io(const StreamUse& use, bool linear);

}  // namespace judge::explain
