#include "features/explain/statement/tokens.hpp"

#include <algorithm>
#include <cctype>

#include "platform/support/text.hpp"

namespace judge::explain::prose {
namespace {

constexpr std::string_view kNumberWords[] = {"two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"};

// Extends `match` by the rest of a pattern. Patterns are short, so the backtracking is bounded.
bool match_rest(const Tokens& tokens, std::string_view pattern, Match& match) {
    if (pattern.empty()) return true;
    std::string_view element = pattern.substr(0, pattern.find(' '));
    const std::string_view rest = pattern.substr(std::min(element.size() + 1, pattern.size()));
    if (element == "^") return match.end == 0 && match_rest(tokens, rest, match);
    const std::size_t start = match.end, formulas = match.formulas.size();
    const bool is_gap = element == "~";
    const bool is_optional = is_gap || element.ends_with('?');
    element = is_gap ? "W" : element.substr(0, element.size() - (is_optional ? 1 : 0));
    if (is_gap && match_rest(tokens, rest, match)) return true;
    for (std::size_t at = start; at < std::min(tokens.size(), start + (is_gap ? 3 : 1)) && tokens[at].is(element);
         ++at) {
        if (tokens[at].formula) match.formulas.push_back(at);
        match.end = at + 1;
        if (match_rest(tokens, rest, match)) return true;
    }
    match.end = start;
    match.formulas.resize(formulas);
    return is_optional && !is_gap && match_rest(tokens, rest, match);
}

}  // namespace

bool is_listed(std::string_view word, std::string_view list, bool or_plural) {
    for (std::size_t at = 0, end = 0; at < list.size(); at = end + 1) {
        end = std::min(list.find('|', at), list.size());
        const std::string_view one = list.substr(at, end - at);
        if (word.starts_with(one) &&
            (word.size() == one.size() || (or_plural && one.size() > 2 && word.substr(one.size()) == "s")))
            return true;
    }
    return false;
}

bool Token::is(std::string_view choices) const {
    if (!formula) return is_listed(text, choices) || (choices.starts_with('W') && std::isalpha(text[0] & 0xFF) != 0);
    if (is_read || is(Op::Dots)) return is_listed(text, choices);
    return is_condition() ? is_listed("C", choices)
           : is(Op::Text) ? is_listed("T", choices)
                          : is_listed("E", choices) || (is(Op::Name) && is_listed("V", choices));
}

std::string base_of(const std::string& name) {
    return name.substr(0, name.find('['));
}

std::string subscript_of(const std::string& name) {
    const std::size_t open = name.find('[');
    return open == name.npos ? "" : name.substr(open + 1, name.size() - open - 2);
}

Tokens tokens_in(std::string_view text, bool atoms_only) {
    Tokens tokens;
    for (std::size_t at = 0, start = 0; (at = start = text.find_first_not_of(' ', at)) != text.npos;) {
        std::optional<Formula> formula = atoms_only ? parse_atom(text, at) : parse_formula(text, at, Syntax::Statement);
        if (formula) {
            tokens.push_back({std::string(trim(text.substr(start, at - start))), std::move(formula)});
            continue;
        }
        const auto in_word = [&] {
            return std::isalpha(text[at] & 0xFF) != 0 || (text[at] & 0x80) != 0 || (at > start && text[at] == '-');
        };
        const bool follows_hyphen =
            text[start] == '-' && start + 1 < text.size() && std::isalpha(text[start + 1] & 0xFF) != 0;
        for (at = start += follows_hyphen ? 1 : 0; at < text.size() && in_word();) ++at;
        at = std::max(at, start + 1);
        const std::string word = text[start] == ';' ? "," : lowercase(text.substr(start, at - start));
        const auto* number = std::ranges::find(kNumberWords, word);
        if (number != std::end(kNumberWords)) formula = Formula::constant(number - kNumberWords + 2);
        // An ordinal such as "i-th" or "(n+1)-st" names no variable.
        const bool is_ordinal = !tokens.empty() && tokens.back().formula && is_listed(word, "th|st|nd|rd");
        if (is_ordinal) tokens.pop_back();
        tokens.push_back({is_ordinal || word == "ith" ? "nth"
                          : formula                   ? std::to_string(number - kNumberWords + 2)
                                                      : word,
                          formula});
    }
    return tokens;
}

std::optional<Match> match_at(const Tokens& tokens, std::size_t at, std::string_view pattern) {
    Match match{at, at};
    return match_rest(tokens, pattern, match) ? std::optional(std::move(match)) : std::nullopt;
}

std::optional<Match> find_match(const Tokens& tokens, std::string_view pattern, std::size_t from) {
    for (; from < tokens.size(); ++from) {
        if (std::optional<Match> match = match_at(tokens, from, pattern)) return match;
    }
    return std::nullopt;
}

}  // namespace judge::explain::prose
