#pragma once

#include <cmath>
#include <exception>
#include <functional>

#include "platform/support/stopwatch.hpp"

namespace judge::explain {

struct OutOfTime : std::exception {};

// The one deadline of a search, in wall-clock time. Steps limit themselves by counting runs, so the same failure gives
// the same finding on any machine that has the time for it. A search ends when check() throws, and keeps what it has
// found. By default there is no deadline.
class Budget {
public:
    explicit Budget(double seconds = HUGE_VAL) : seconds_(seconds) {}

    double seconds() const { return seconds_; }
    double spent_ms() const { return clock_.ms() - excluded_ms_; }
    double left_ms() const { return is_overtime_ ? HUGE_VAL : 1000 * seconds_ - spent_ms(); }
    void check() const;  // throws OutOfTime or Interrupted

    // Does `work` until the deadline. Returns whether it finished.
    bool attempt(const std::function<void()>& work);
    // For the few runs that confirm a finding: they are made even when no time is left.
    void overtime(const std::function<void()>& work);
    // The clock stands still, as it does for compilation.
    void exclude(const std::function<void()>& work);

private:
    Stopwatch clock_;
    double seconds_;
    double excluded_ms_ = 0;
    bool is_overtime_ = false;
};

}  // namespace judge::explain
