#include "features/essential/attempt/statement_rules.hpp"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <regex>
#include <vector>

#include "core/problem/problem.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// std::regex backtracks, so it is given only short texts, and only those that have a word which the pattern needs.
constexpr std::size_t kLongestRuleSentence = 500;
constexpr std::size_t kMostRuleBytes = 15'000;

// The number after the first `label` that has one, times the factor of its unit. A unit is known by how it starts.
std::optional<std::int64_t> stated_limit(const std::string& text, std::string_view label, std::int64_t most,
                                         const std::vector<std::pair<std::string_view, double>>& units) {
    static const std::regex kAmount(R"((?:[^a-z0-9]|per test|case|is|s\b){0,14}(\d[\d,]*(?:\.\d+)?)[ $*]*([a-z]+))");
    std::size_t at = text.find(label);
    for (int tries = 0; at != std::string::npos && tries < 20; at = text.find(label, at + 1), ++tries) {
        const std::string after = text.substr(at + label.size(), 60);
        std::smatch found;
        if (!std::regex_search(after, found, kAmount, std::regex_constants::match_continuous)) continue;
        // A comma separates thousands if three digits follow it, and is a decimal point otherwise.
        const std::string digits = found[1];
        const double amount =
            parse_number(replace_all(digits, ",", digits.size() - digits.rfind(',') == 4 ? "" : ".")).value_or(0);
        for (const auto& [unit, factor] : units) {
            if (found.str(2).starts_with(unit) && amount > 0 && amount * factor <= static_cast<double>(most))
                return std::max<std::int64_t>(std::llround(amount * factor), 1);
        }
    }
    return std::nullopt;
}

// The sentences that may state a rule about the output, without HTML tags. A line break ends a sentence unless the
// next line goes on in lower case, as wrapped text does.
std::vector<std::string> output_sentences(std::string_view statement) {
    std::vector<std::string> sentences;
    std::string sentence;
    for (std::size_t at = 0, bytes = 0; at < statement.size() && bytes < kMostRuleBytes; ++at) {
        const std::string_view next = statement.substr(at + 1, 100);
        const bool starts_word = !next.empty() && (std::islower(next[0] & 0xFF) != 0 || next[0] == '/');
        const bool is_tag = statement[at] == '<' && starts_word && next.find('>') < next.find_first_of("<$\n");
        const bool is_wrapped = !next.empty() && std::isupper(next[0] & 0xFF) == 0 &&
                                !contains("\n#*`", next.substr(0, 1)) && !next.starts_with("- ") &&
                                (starts_word || sentence.size() > 30);
        const bool ends = (statement[at] == '\n' && !is_wrapped) || (is_tag && next.starts_with("/p>")) ||
                          (sentence.ends_with('.') && std::isspace(statement[at] & 0xFF) != 0 && !starts_word);
        if (!is_tag) sentence += statement[at] == '\n' ? ' ' : statement[at];
        if (is_tag) at += next.find('>') + 1;
        if (!ends && at + 1 < statement.size() && sentence.size() < kLongestRuleSentence) continue;
        if (contains_any(lowercase(sentence),
                         {"print", "output", "answer", "solution", "error", "accept", "minimi", "checker", " any"}))
            bytes += sentences.emplace_back(one_line(trim(sentence))).size();
        sentence.clear();
    }
    return sentences;
}

bool states_tolerance(const std::string& sentence) {
    static const std::regex kTolerance(
        R"(\b(?:absolute|relative)\b[^.]{0,30}\b(?:error|precision|accuracy|tolerance)|)"
        R"(\b(?:answer|output|print|result)\b.*\b(?:precision|accuracy|accurate to|tolerance|error|within|differs)\b.*(?:\b0\.00|10\W*(?:-|−|⁻)|\de-\d))");
    return std::regex_search(sentence, kTolerance);
}

// Such as 10^{-6}, 1e-6, 0.000001, or 10-6, which is what is left of a power that was copied from a page.
std::optional<double> tolerance_in(std::string sentence) {
    static const std::regex kSmallNumber(
        R"((?:(\d(?:\.\d+)?)(?: *(?:\\times|\\cdot|×|⋅|·|\*) *10|e)|\b10)[ ^{(]*- *(\d\d?)|\b0\.0*[1-9]\d*)");
    const std::vector<std::string> raised = split("⁰ ¹ ² ³ ⁴ ⁵ ⁶ ⁷ ⁸ ⁹ ⁻ − –", ' ');
    for (std::size_t at = 0; at < raised.size(); ++at)
        sentence = replace_all(sentence, raised[at], std::string(1, "0123456789---"[at]));
    std::smatch found;
    if (!std::regex_search(sentence, found, kSmallNumber)) return std::nullopt;
    return parse_number(found[2].matched ? (found[1].matched ? found.str(1) : "1") + "e-" + found.str(2) : found.str());
}

bool allows_any_case(const std::string& sentence) {
    static const std::regex kAnyCase(
        R"(\b(?:print|output|answer)(?:(?!\bif\b).)*\b(?:in (?:any|either|arbitrary) (?:letter )?(?:case|register)|)"
        R"(either (?:in )?(?:lower|upper)[ -]?(?:case)? or (?:in )?(?:lower|upper))|)"
        R"(\b(?:print|output|answer|checker).*(?:\(|is |are )(?:case[ -]insensitive|not case[ -]sensitive)\b|\bany of \W*yes\W)");
    return std::regex_search(sentence, kAnyCase);
}

bool allows_several_answers(const std::string& sentence) {
    static const std::regex kSeveral(
        R"((?:^|[^t] |\. )(?:print|output)(?:ing|ting)? \W*(?:any(?! (?:extra|leading|trailing|other|spaces))|anyone|an arbitrary|an example|one such|one of (?:them|the (?:possible|valid|optimal)))\b|)"
        R"(\b(?:if|in case of|when|among) (?=.*(?:print|output|accept|correct|find|answer|solution)))"
        R"((?:\S+ ){0,4}(?:multiple|several|many|more than one)\b.*(?:\bany(?:one| one)?(?: of (?:them|these|those)|\W*$| (?:will|is|may|can)\b| \()|\beither one)|)"
        R"(\b(?:print|output)\b.*(?:—|–|:) (?:\w+ of )?any\b|\b(?:printed|output) in any order|)"
        R"(\bany (?:(?!if |in |case|register|\W*yes)\S+ ){1,12}(?:be|is|are) (?:also )?(?:accepted|(?:considered|judged) (?:as )?correct)|)"
        R"(\b(?:print|output)\b(?:(?!\b(?:if|can|by|after|when|whether)\b).)* in (?:any|an arbitrary|arbitrary) order|)"
        R"((?:not|n't) (?:need|have|required|necessary) to minimi[sz]e)");
    return std::regex_search(sentence, kSeveral);
}

}  // namespace

StatementRules rules_in_statement(std::string_view statement) {
    const std::string text = lowercase(statement);
    StatementRules rules{
        stated_limit(text, "time limit", kMaxTimeLimitMs, {{"ms", 1}, {"milli", 1}, {"s", 1000}, {"min", 60'000}}),
        stated_limit(text, "memory limit", kMaxMemoryLimitMb, {{"b", 0x1p-20}, {"k", 0x1p-10}, {"m", 1}, {"g", 1024}})};
    Comparison how;
    std::vector<std::string> quotes;
    std::optional<std::string> unread_tolerance;
    for (const std::string& quote : output_sentences(statement)) {
        const std::string sentence = lowercase(quote);
        if (how.kind != Comparison::Kind::Float && states_tolerance(sentence)) {
            if (const std::optional<double> tolerance = tolerance_in(sentence)) {
                const bool absolute = contains(sentence, "absolute");
                const bool relative = contains(sentence, "relative");
                how = {Comparison::Kind::Float, absolute || !relative ? *tolerance : 0, relative ? *tolerance : 0,
                       how.ignore_case};
                quotes.push_back(quote);
            } else if (!unread_tolerance) {
                unread_tolerance = quote;
            }
        }
        if (!how.ignore_case && allows_any_case(sentence)) {
            how.ignore_case = true;
            quotes.push_back(quote);
        }
        if (!rules.several_answers && allows_several_answers(sentence)) rules.several_answers = quote;
    }
    if (!rules.several_answers && how.kind != Comparison::Kind::Float) rules.several_answers = unread_tolerance;
    if (how.kind != Comparison::Kind::Float) how = {.ignore_case = true};
    if (!quotes.empty()) rules.comparison = how;
    quotes.erase(std::unique(quotes.begin(), quotes.end()), quotes.end());
    rules.comparison_quote = join(quotes, " ");
    return rules;
}

}  // namespace judge
