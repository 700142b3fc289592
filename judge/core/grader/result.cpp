#include "core/grader/result.hpp"

#include <algorithm>

namespace judge {

const CaseResult* Report::first_failure() const {
    auto found = std::ranges::find(cases, Verdict::JE, &CaseResult::verdict);
    if (found == cases.end())
        found = std::ranges::find_if(cases, [](const CaseResult& each) { return each.verdict != Verdict::AC; });
    return found == cases.end() ? nullptr : &*found;
}

}  // namespace judge
