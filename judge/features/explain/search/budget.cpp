#include "features/explain/search/budget.hpp"

#include <utility>

#include "platform/support/interrupt.hpp"

namespace judge::explain {

void Budget::check() const {
    check_interrupt();
    if (left_ms() <= 0) throw OutOfTime();
}

bool Budget::attempt(const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const OutOfTime&) {
        return false;
    }
}

void Budget::overtime(const std::function<void()>& work) {
    const struct Restore {
        bool& flag;
        bool outer;
        ~Restore() { flag = outer; }
    } restore{is_overtime_, std::exchange(is_overtime_, true)};
    work();
}

void Budget::exclude(const std::function<void()>& work) {
    const Stopwatch pause;
    work();
    excluded_ms_ += pause.ms();
}

}  // namespace judge::explain
