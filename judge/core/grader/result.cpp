#include "core/grader/result.hpp"

#include <algorithm>

namespace judge {
namespace {

constexpr std::pair<const char*, const char*> kVerdictNames[] = {{"AC", "accepted"},
                                                                 {"WA", "wrong answer"},
                                                                 {"TLE", "time limit exceeded"},
                                                                 {"MLE", "memory limit exceeded"},
                                                                 {"OLE", "output limit exceeded"},
                                                                 {"RE", "runtime error"},
                                                                 {"CE", "compile error"},
                                                                 {"JE", "judge error"}};

}  // namespace

const char* verdict_code(Verdict verdict) {
    return kVerdictNames[static_cast<int>(verdict)].first;
}
const char* verdict_words(Verdict verdict) {
    return kVerdictNames[static_cast<int>(verdict)].second;
}

std::optional<Verdict> parse_verdict(std::string_view code) {
    for (std::size_t i = 0; i < std::size(kVerdictNames); ++i) {
        if (code == kVerdictNames[i].first) return static_cast<Verdict>(i);
    }
    return std::nullopt;
}

const CaseResult* Report::first_failure() const {
    const auto found = std::ranges::find_if(cases, [](const CaseResult& each) { return each.verdict != Verdict::AC; });
    return found == cases.end() ? nullptr : &*found;
}

}  // namespace judge
