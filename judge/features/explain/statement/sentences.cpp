#include "features/explain/statement/sentences.hpp"

#include <algorithm>
#include <cctype>
#include <optional>

#include "features/explain/statement/patterns.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// These limits bound the work of the regular expressions. Real statements are several times below them.
constexpr std::size_t kLongestSentence = 600;
constexpr std::size_t kMostSentences = 120;  // in each section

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
        title == "note" || title == "interaction";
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
    if (start.starts_with("- ") || start.starts_with("* ") || start.starts_with("``") || start.starts_with("~~"))
        return false;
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

// Moves the formulas out of the prose. A formula has a relation, and no spaces except after its commas.
void separate_formulas(Sentence& sentence) {
    std::string text = sentence.text;
    std::vector<std::pair<std::size_t, bool>> open;  // each parenthesis, and whether a relation is directly inside it
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] == '(') open.emplace_back(at, false);
        if (open.empty()) continue;
        open.back().second |= text[at] == '<' || text[at] == '>' || text[at] == '=';
        if (text[at] != ')') continue;
        if (open.back().second) text[open.back().first] = text[at] = ';';
        open.pop_back();
    }
    text = replace_matches(text, R"((\b[a-z]{2,}),|, (?=[a-z]{2,}\b(?!\()|{v} is ))", "$1 ");
    text = replace_matches(text, R"(( {v}), (?=-?\d[^ ]*<))", "$1; ");
    for (const Groups& piece : all_matches(text, "((?:, |[^ ;:])+)|.")) {
        if (piece[1].find_first_of("<>=") == std::string::npos) {
            sentence.prose += piece[0];
        } else {
            sentence.formulas.push_back(replace_matches(piece[1], "^[, ]+|[,. ]+$", ""));
        }
    }
}

}  // namespace

std::vector<Sentence> sentences_of(std::string_view statement) {
    const bool lost_exponents =
        contains(statement, "≤") && !contains_any(statement, {"^", "⁴", "⁵", "⁶", "⁹", "<sup>", "10 \n"});
    std::vector<Sentence> sentences;
    std::size_t counts[4] = {};
    for (const auto& [section, paragraph] : paragraphs_of(statement)) {
        std::size_t& count = counts[static_cast<int>(section)];
        // The other sections are not read, but a promise in one of them is still quoted.
        if ((section == Section::Other && !contains(paragraph, "guaranteed")) || paragraph.starts_with("```") ||
            paragraph.starts_with("~~~"))
            continue;
        for (std::string_view rest = trim(paragraph); !rest.empty() && count <= kMostSentences;) {
            const std::string quote(rest.substr(0, sentence_length(rest)));
            rest = trim(rest.substr(quote.size()));
            if (section == Section::Other && !contains(quote, "guaranteed")) continue;
            if (++count > kMostSentences || section == Section::Other || quote.size() > kLongestSentence) {
                sentences.push_back({section, quote});
                continue;
            }
            const std::string clauses =
                replace_matches(plain_text(quote, lost_exponents),
                                ", and (?=the|finally|one)|,? and (?=(?:that|each|every|there|no|all) )", "\n");
            for (const std::string& clause : split(clauses, '\n')) {
                sentences.push_back({section, quote, clause});
                separate_formulas(sentences.back());
                sentences.back().is_promise =
                    has_match(quote, "[Gg]uarantee|(may|can) assume|ensured") && !contains(quote, "not guaranteed");
            }
        }
    }
    return sentences;
}

}  // namespace judge::explain
