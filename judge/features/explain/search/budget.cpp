#include "features/explain/search/budget.hpp"

#include <algorithm>
#include <limits>

#include "platform/support/interrupt.hpp"

namespace judge::explain {

void Budget::check() const {
    check_interrupt();
    if (left_ms() <= 0) throw OutOfTime();
}

void Budget::shorten(double ms) {
    deadline_ms_ = std::min<double>(deadline_ms_, spent_ms() + ms);
}

bool Budget::until(double deadline_ms, const std::function<void()>& work) {
    struct Restore {
        std::atomic<double>& deadline;
        double outer;
        ~Restore() { deadline = outer; }
    } const restore{deadline_ms_, deadline_ms_.exchange(deadline_ms)};
    try {
        work();
        return true;
    } catch (const OutOfTime&) {
        return false;
    }
}

bool Budget::within(double part, const std::function<void()>& work) {
    return until(spent_ms() + left_ms() * part, work);
}

bool Budget::at_least(double ms, const std::function<void()>& work) {
    return until(std::max<double>(deadline_ms_, spent_ms() + ms), work);
}

void Budget::overtime(const std::function<void()>& work) {
    until(std::numeric_limits<double>::infinity(), work);
}

void Budget::exclude(const std::function<void()>& work) {
    const Stopwatch pause;
    work();
    excluded_ms_ += pause.ms();
}

}  // namespace judge::explain
