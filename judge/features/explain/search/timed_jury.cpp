#include "features/explain/search/timed_jury.hpp"

#include <algorithm>

namespace judge::explain {

bool TimedJury::run(const std::function<void()>& build, const std::function<void(const JuryLimits&)>& call, bool warm) {
    budget.check();
    budget.exclude(build);
    try {
        call({.time_ms = std::clamp(budget.left_ms(), 1.0, limit_ms), .output_bytes = kMostBytesHeld, .warm = warm});
        return true;
    } catch (const ProgramFailed& failure) {
        budget.check();
        complaint = failure.what();
        return warm && sandbox.last_status().exceeded == Exceeded::Nothing && run(build, call, false);
    }
}

}  // namespace judge::explain
