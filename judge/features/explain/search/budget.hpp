#pragma once

#include <atomic>
#include <cmath>
#include <exception>
#include <functional>

#include "features/explain/search/shares.hpp"
#include "platform/support/stopwatch.hpp"

namespace judge::explain {

struct OutOfTime : std::exception {};

// Wall-clock time to spend. A search ends when check() throws, and keeps what it has found.
// By default there is no limit.
class Budget {
public:
    explicit Budget(double seconds = HUGE_VAL) : seconds_(seconds), deadline_ms_(seconds * 1000) {}

    double seconds() const { return seconds_; }
    double spent_ms() const { return clock_.ms() - excluded_ms_; }
    double left_ms() const { return deadline_ms_ - spent_ms(); }
    void check() const;  // throws OutOfTime or Interrupted

    // Leaves at most `ms` for the work that is under way. Other threads may be checking the budget meanwhile.
    void shorten(double ms);

    // Does `work` until the deadline. Returns whether it finished.
    bool attempt(const std::function<void()>& work) { return until(deadline_ms_, work); }
    // Gives `work` a share of what is left. Returns whether that was enough.
    bool within(double part, const std::function<void()>& work);
    // Gives `work` what is left, or `ms` if that is more.
    bool at_least(double ms, const std::function<void()>& work);
    // For the few runs that confirm a finding: they are made even when no time is left.
    void overtime(const std::function<void()>& work);
    // The clock stands still, as it does for compilation.
    void exclude(const std::function<void()>& work);

private:
    bool until(double deadline_ms, const std::function<void()>& work);

    Stopwatch clock_;
    double seconds_;
    std::atomic<double> deadline_ms_;
    double excluded_ms_ = 0;
};

}  // namespace judge::explain
