#include "core/problem/verdict.hpp"

#include <iterator>
#include <utility>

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

std::string verdict_codes(const Verdicts& verdicts) {
    std::string text;
    for (const Verdict verdict : verdicts) text += (text.empty() ? "" : " or ") + std::string(verdict_code(verdict));
    return text;
}

}  // namespace judge
