#include "features/explain/statement/sentences.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <set>
#include <tuple>
#include <utility>

#include "platform/support/text.hpp"

namespace judge::explain::prose {
namespace {

// These limits bound the work on any text. Real statements are several times below them.
constexpr std::size_t kLongestSentence = 700;
constexpr std::size_t kLongestSection = 15'000;
constexpr std::size_t kLeastSentence = 60;  // a shorter sentence counts as this long

// A formula that is copied from a page made with KaTeX has each subscript and power on a line of its own. After a
// subscript comes a line with a zero-width space.
std::vector<std::string> lines_with_whole_formulas(std::string_view statement) {
    const std::vector<std::string> parts = split(statement, '\n');
    std::vector<std::string> lines;
    for (std::size_t at = 0; at < parts.size(); ++at) {
        const bool is_script = at + 1 < parts.size() && !lines.empty() && lines.back().ends_with(' ') &&
                               !parts[at].empty() && parts[at].size() < 16 && !contains(parts[at], " ");
        if (is_script && trim(parts[at + 1]) == "\u200b") {
            lines.back() += "_{" + parts[at] + '}' + (at + 2 < parts.size() ? parts[at + 2] : "");
            at += 2;
        } else if (is_script && parts[at + 1].starts_with(' ') &&
                   (lines.back().ends_with("0 ") || lines.back().ends_with("2 "))) {
            lines.back() += "^{" + parts[at] + '}' + parts[at + 1];
            ++at;
        } else {
            lines.push_back(parts[at]);
        }
    }
    return lines;
}

// The section that `line` starts, if it is a heading. What follows the heading's colon stays in `line`.
std::optional<Section> take_heading(std::string& line) {
    const std::size_t end = std::min(line.find(':'), line.size());
    if (end > 40) return std::nullopt;
    std::string title = lowercase(line.substr(0, end));
    std::erase_if(title, [](unsigned char letter) { return std::isalpha(letter) == 0; });
    for (const char* word : {"subsection", "section", "format", "specification", "data", "the"})
        title = replace_all(title, word, "");
    const auto starts = [&](const char* word) { return title.starts_with(word) && title.size() < 14; };
    const bool is_other =
        std::ranges::any_of(std::vector{"output", "example", "sample", "scoring", "subtask"}, starts) ||
        title == "note" || title == "notes" || title == "interaction";
    const bool is_constraints = title == "constraints" || title == "limits";
    if (!is_constraints && title != "input" && (!is_other || (end + 3 < line.size() && title != "output")))
        return std::nullopt;
    line.erase(0, line.find_first_not_of(":* ", end));
    return is_other ? Section::Other : is_constraints ? Section::Constraints : Section::Input;
}

// Whether `next` goes on with the sentence that `line` leaves open, as in wrapped text, or after a copied formula.
bool continues(std::string_view line, std::string_view next) {
    const std::string_view tail = trim(line.substr(line.size() - std::min<std::size_t>(line.size(), 200)));
    const std::string_view start = trim(next);
    if (start.empty() || tail.empty() || contains(".:;!?", tail.substr(tail.size() - 1)) || tail.ends_with("format"))
        return false;
    if (is_listed(start.substr(0, 2), "- |* |> |``|~~")) return false;
    if (start.size() > 1 && std::isupper(start[0] & 0xFF) != 0 && std::islower(start[1] & 0xFF) != 0) return false;
    return contains_any(lowercase(tail), {"the ", " line", " of ", " and "});
}

struct Paragraph {
    Section section;
    std::string text;
};

std::vector<Paragraph> paragraphs_of(std::string_view statement) {
    std::vector<std::string> lines = lines_with_whole_formulas(statement);
    std::vector<Paragraph> paragraphs;
    Section section = Section::Story;
    bool has_input = false;
    for (std::size_t at = 0; at < lines.size(); ++at) {
        // Codeforces starts with "input", "standard input", "output" and "standard output".
        if (at + 1 < lines.size() && lowercase(trim(lines[at + 1])).starts_with("standard ")) continue;
        const std::optional<Section> heading = take_heading(lines[at]);
        // An "Input" after the output section or the first "Input" heads a sample.
        const bool heads_sample = heading == Section::Input && (has_input || section == Section::Other);
        section = heads_sample ? Section::Other : heading.value_or(section);

        has_input |= section == Section::Input;
        if (!heading && section != Section::Constraints && !paragraphs.empty() &&
            continues(paragraphs.back().text, lines[at])) {
            paragraphs.back().text += ' ' + lines[at];
        } else {
            paragraphs.push_back({section, lines[at]});
        }
    }
    for (Paragraph& paragraph : paragraphs) {
        if (!has_input && paragraph.section == Section::Story) paragraph.section = Section::Input;
    }
    return paragraphs;
}

// The length of the first sentence of `text`.
std::size_t sentence_length(std::string_view text) {
    for (std::size_t dot = text.find(". ", 2); dot != text.npos; dot = text.find(". ", dot + 1)) {
        const bool starts_anew = dot + 2 < text.size() && std::islower(text[dot + 2] & 0xFF) == 0;
        if (starts_anew && text[dot - 1] != '.' && text[dot - 1] != ' ' && text[dot - 2] != '.') return dot + 1;
    }
    return text.size();
}

// Joins "if C, then D" and "D if C" into one condition.
void join_conditionals(Tokens& tokens) {
    for (const char* pattern : {"if|when C ,? then? C", "C ,? (? if|when C"}) {
        while (const std::optional<Match> match = find_match(tokens, pattern)) {
            const Formula& premise = *tokens[match->formulas[pattern[0] == 'C' ? 1 : 0]].formula;
            const Formula& result = *tokens[match->formulas[pattern[0] == 'C' ? 0 : 1]].formula;
            tokens[match->begin] = {"if", Formula{Op::Or, {{Op::Not, {premise}}, result}}};
            tokens.erase(tokens.begin() + std::ptrdiff_t(match->begin) + 1,
                         tokens.begin() + std::ptrdiff_t(match->end));
        }
    }
}

// Marks the glosses, which say what variables mean. One runs until the sentence goes on to describe the input.
void mark_glosses(Sentence& sentence) {
    Tokens& tokens = sentence.tokens;
    const auto starts = [&](std::size_t at, std::initializer_list<const char*> patterns) {
        return std::ranges::any_of(patterns,
                                   [&](const char* pattern) { return match_at(tokens, at, pattern).has_value(); });
    };
    bool in_gloss = false;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        if (starts(at, {"each ~ contain|containing|has|consist|consisting", "followed by", "and V (? C",
                        "guaranteed|assume"}))
            in_gloss = false;
        in_gloss |= starts(at, {"E denote|is the length|number of"});
        const bool follows_formula = at > 0 && (tokens[at - 1].formula || tokens[at - 1].is(")"));
        if (sentence.section == Section::Input && !sentence.is_promise && at > 0) {
            in_gloss |=
                starts(at, {"describing|describe|indicating|indicate|meaning|mean|defining|standing|signifying",
                            "specifying|corresponding|correspond|denoting|denote|represent|representing",
                            "where ~ E|C ~ is|are|:|equal|,|and|denote|mean|represent|if|describe|indicate", "V is the",
                            "which is|are", "T is|mean"}) ||
                (starts(at, {":|-"}) && (!starts(at + 1, {"an|the W W string|sequence"}) || starts(at + 3, {"of"})) &&
                 (follows_formula || (!starts(at + 1, {"E|C|T"}) && find_match(tokens, "line|contain|consist|has")))) ||
                (follows_formula && starts(at, {", the|which|number|length|size|element|coordinate"})) ||
                starts(at - 1, {"contain|containing|follow|by|is the|an? description"});
        }
        tokens[at].in_gloss = in_gloss;
    }
    // A sentence may do nothing but define a variable, or say what one of its values means.
    const auto verb = find_match(tokens, "denote|represent|mean|stand|correspond|indicate");
    const bool defines = starts(0, {"if|otherwise", "W E is", "here? ,? the? V|it C? is the", "the? nth ~ ~ is|are"}) ||
                         (verb && !find_match(tokens, "contain|consist|has"));
    if (!defines || sentence.section != Section::Input || sentence.is_promise || find_match(tokens, "line ~ contain"))
        return;
    for (Token& token : tokens) token.in_gloss = true;
}

// A power that is copied from a page can lose its exponent, so that 10^5 becomes 105. Such numbers are read as powers
// if the statement has no true power and one such number is unlikely to be a coincidence.
void restore_powers(std::vector<std::string>& texts, bool has_powers, std::vector<std::string>& warnings) {
    std::vector<std::tuple<std::string*, std::size_t, std::int64_t>> places;  // each with its exponent
    bool is_factor = false;
    for (std::string& text : texts) {
        const bool has_bound = contains_any(text, {"<", "exceed", "at most", "between"});
        for (std::size_t at = text.rfind("10"); has_bound && at != text.npos && at > 0; at = text.rfind("10", at - 1)) {
            const std::string digits = text.substr(at + 2, text.find_first_not_of("0123456789", at) - at - 2);
            const std::int64_t exponent = digits.starts_with('0') ? 0 : parse_integer(digits).value_or(0);
            if (exponent < 2 || exponent > 18 || std::isdigit(text[at - 1] & 0xFF) != 0) continue;
            places.emplace_back(&text, at + 2, exponent);
            is_factor |= trim(text.substr(0, at)).ends_with('*');
        }
    }
    const bool are_powers = !has_powers && (is_factor || places.size() > 1);
    std::set<std::string> readings;
    for (const auto& [text, at, exponent] : places) {
        readings.insert(fmt::format("10{0} as {1}10^{0}", exponent, are_powers ? "" : "it stands, not as "));
        if (are_powers) text->insert(at, "^");
    }
    if (places.empty()) return;
    warnings.push_back("a copied statement can lose its exponents; the judge read " +
                       join({readings.begin(), readings.end()}, ", and "));
}

// Adds a sentence, with a clause for each line that it describes.
void add_sentence(std::vector<Sentence>& sentences, Sentence sentence, const std::string& text) {
    sentence.tokens = tokens_in(text, true);
    const auto is_atom = [](const Token& token) {
        return token.formula ? token.formula->parts.empty() : token.is(":|.");
    };
    sentence.is_format = sentence.section == Section::Input && std::ranges::all_of(sentence.tokens, is_atom);
    Tokens rest =
        sentence.is_format ? sentence.tokens : tokens_in(text.ends_with('.') ? text.substr(0, text.size() - 1) : text);
    join_conditionals(rest);
    sentence.is_promise = (find_match(rest, sentence.is_binding() ? "guaranteed" : "guaranteed ,? that") &&
                           !find_match(rest, "not guaranteed")) ||
                          find_match(rest, "you may|can assume") || find_match(rest, "^ additional constraint");
    while (!rest.empty()) {
        const auto first = find_match(rest, "line");
        const auto next =
            first ? find_match(rest, ",|:|and the ~ line ~ contain|has|consist", first->end) : std::nullopt;
        const auto end = rest.begin() + std::ptrdiff_t(next ? next->begin + 1 : rest.size());
        sentence.tokens.assign(rest.begin(), end);
        rest.erase(rest.begin(), end);
        mark_glosses(sentence);
        sentences.push_back(sentence);
    }
}

}  // namespace

std::vector<Sentence> sentences_of(std::string_view statement, std::vector<std::string>& warnings) {
    const bool has_math = contains_any(statement, {"$", "\\("});
    std::string whole(statement);
    for (const auto& [html, plain] : {std::pair{"&amp;", "&"},
                                      {"&lt;", "<"},
                                      {"&gt;", ">"},
                                      {"&nbsp;", " "},
                                      {"<br>", "\n"},
                                      {"<p>", ""},
                                      {"</p>", "\n"}})
        whole = replace_all(whole, html, plain);
    std::vector<Sentence> found;
    std::vector<std::string> texts;
    std::size_t counts[4] = {};
    for (const auto& [section, paragraph] : paragraphs_of(whole)) {
        std::size_t& count = counts[static_cast<int>(section)];
        std::string_view rest = trim(paragraph);
        if (rest.starts_with("```") || rest.starts_with("~~~") || rest == ">") continue;
        for (const std::string_view bullet : {"- ", "* ", "+ ", "• ", "> "})
            rest = trim(rest.substr(rest.starts_with(bullet) ? bullet.size() : 0));
        while (!rest.empty() && count <= kLongestSection) {
            const std::string quote(rest.substr(0, sentence_length(rest)));
            rest = trim(rest.substr(quote.size()));
            // The samples and their explanations are many, and only a promise or a bound among them matters.
            if (section == Section::Other && !contains_any(quote, {"guarantee", "exceed", "at most", "<", "≤", "\\le"}))
                continue;
            found.push_back({section, quote});
            count += std::clamp(quote.size(), kLeastSentence, kLongestSentence);
            const bool is_too_long = count > kLongestSection || quote.size() > kLongestSentence;
            texts.push_back(is_too_long ? "unread" : plain_text(quote, has_math));
        }
    }
    restore_powers(texts, has_math || contains(join(texts, ""), "10^"), warnings);
    std::vector<Sentence> sentences;
    for (std::size_t at = 0; at < found.size(); ++at) add_sentence(sentences, found[at], std::string(trim(texts[at])));
    return sentences;
}

}  // namespace judge::explain::prose
