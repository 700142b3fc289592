#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>

namespace judge {

enum class Verdict { AC, WA, TLE, MLE, OLE, RE, CE, JE };
using Verdicts = std::set<Verdict>;

const char* verdict_code(Verdict verdict);            // "WA"
const char* verdict_words(Verdict verdict);           // "wrong answer"
std::string verdict_codes(const Verdicts& verdicts);  // "WA or TLE"
std::optional<Verdict> parse_verdict(std::string_view code);

}  // namespace judge
