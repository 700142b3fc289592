#include "features/explain/search/timed_jury.hpp"

#include <algorithm>

namespace judge::explain {

bool TimedJury::run(const std::function<void()>& build, const std::function<void(const JuryLimits&)>& call) {
    budget.check();
    budget.exclude(build);
    try {
        call({std::clamp(budget.left_ms(), 1.0, limit_ms), kMostBytesHeld});
        return true;
    } catch (const ProgramFailed& failure) {
        budget.check();
        complaint = failure.what();
        return false;
    }
}

}  // namespace judge::explain
