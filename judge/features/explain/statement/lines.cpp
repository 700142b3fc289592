// Statements describe their input in one of two ways. A format block shows it, with one line of variables for each line
// of the input, as on AtCoder. Prose tells it: "Each of the next m lines contains two integers u and v."

#include "features/explain/statement/lines.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "platform/support/text.hpp"

namespace judge::explain::prose {
namespace {

constexpr const char* kRowsPhrase = "E next|following|subsequent|more|additional? line|row";
constexpr const char* kCountPhrase = "E ~ integer|number|value|element";

std::string count_between(const std::string& first, const std::string& last) {
    return fmt::format("({})+(1-({}))", last, first);
}

std::string with_subscripts(const std::string& name, const std::vector<std::string>& parts) {
    return base_of(name) + (parts.empty() ? "" : '[' + join(parts, ",") + ']');
}

// The first or the last name of a series, such as a[1,1..1,w] or a[11..1w], with commas in its subscript.
std::vector<std::string> end_of_series(const std::string& name, bool is_last, bool is_matrix) {
    const std::string whole = subscript_of(name);
    const std::size_t dots = std::min(whole.find(".."), whole.size());
    const std::string one = is_last && dots < whole.size() ? whole.substr(dots + 2) : whole.substr(0, dots);
    if (is_matrix && !contains(one, ",") && one.size() > 1) return {one.substr(0, 1), one.substr(1)};
    return split(one + ',', ',');
}

bool is_matrix(const std::string& name) {
    const std::string first = subscript_of(name).substr(0, subscript_of(name).find(".."));
    return first.size() == 2 && std::isalnum(first[1] & 0xFF) != 0 && std::isalnum(first[0] & 0xFF) != 0;
}

// In the rows of a format block, the first subscript is the number of the row.
Item item_of(const std::string& name, bool in_rows = false) {
    std::vector<std::string> first = end_of_series(name, false, is_matrix(name));
    Item item;
    if (contains(name, "..")) {
        item.count = count_between(first.back(), end_of_series(name, true, is_matrix(name)).back());
        item.first = static_cast<int>(parse_integer(first.back()).value_or(1));
        first.pop_back();
    }
    if (in_rows && !first.empty()) first.erase(first.begin());
    item.key = key_of(with_subscripts(name, first));
    return item;
}

Items items_of(const Tokens& tokens, bool in_rows = false) {
    Items items;
    for (const Token& token : tokens) {
        if (token.is(Op::Name)) items.push_back(item_of(token.formula->text, in_rows));
    }
    return items;
}

// Adds a reading, and the others that a writer may mean by it.
void add_readings(Line& line, const Items& items) {
    if (items.empty()) return;
    line.readings.push_back(items);
    // Characters may be written without spaces, as the rows of a grid are.
    const auto is_alike = [&](const Item& item) { return base_of(item.key) == base_of(items[0].key); };
    if (items.size() == 1 ? items[0].count.has_value() : std::ranges::all_of(items, is_alike))
        line.readings.push_back({{items.size() == 1 ? items[0].key : base_of(items[0].key)}});
}

// The letters of a line of a format block, without their subscripts. It is empty for a line of dots.
std::string outline_of(const Sentence& sentence) {
    std::string outline;
    for (const Token& token : sentence.tokens)
        outline += token.is(Op::Name) ? base_of(token.text) + ' ' : token.is(Op::Number) ? "# " : "";
    return outline;
}

// The end of the rows that start at line `from` and take `span` lines each, or `from` if there are no such rows. They
// stand on both sides of a line of dots.
std::size_t end_of_rows(const std::vector<std::string>& outlines, std::size_t from, std::size_t span) {
    std::size_t lines = 0, end = from;
    for (std::size_t at = from; at < outlines.size(); ++at) {
        if (outlines[at].empty()) continue;
        if (outlines[at] != outlines[from + lines++ % span]) break;
        if (lines % span == 0 && lines < at + 1 - from) end = at + 1;
    }
    return end;
}

// Reads the format lines from `start` up to `stop`.
void read_format_block(const std::vector<Sentence>& sentences, std::size_t start, std::size_t stop, InputLines& input) {
    std::vector<std::string> outlines(stop);
    for (std::size_t at = start; at < stop; ++at) outlines[at] = outline_of(sentences[at]);
    for (std::size_t from = start, end = 0; from < stop; from = std::max(end, from + 1)) {
        if (outlines[from].empty()) continue;
        std::size_t span = 1;
        while (span <= 3 && (end = end_of_rows(outlines, from, span)) == from) ++span;
        const bool in_rows = end > from;
        const std::string& name = sentences[from].tokens[0].text;
        // A name such as query[1] stands for a line that is described later.
        const bool is_placeholder = in_rows && sentences[from].tokens.size() <= 2 && base_of(name).size() > 1;
        const bool are_tests = is_placeholder && contains_any(lowercase(name), {"case", "test"});
        input.has_tests |= are_tests;
        for (std::size_t at = from; at < from + (in_rows ? span : 1) && !are_tests; ++at) {
            Line& line = input.lines.emplace_back(
                Line{.sentence = at, .is_list = find_match(sentences[at].tokens, "...").has_value()});
            if (!is_placeholder && !line.is_list) add_readings(line, items_of(sentences[at].tokens, in_rows));
            if (!in_rows) continue;
            const std::string first = end_of_series(name, false, is_matrix(name))[0];
            const std::string last = end_of_series(sentences[end - span].tokens[0].text, false, is_matrix(name))[0];
            line.first = static_cast<int>(parse_integer(first).value_or(1));
            line.span = at == from ? span : 1;
            if (at == from) line.rows = count_between(first, last);
        }
    }
}

// The first block is the whole input. A later one is the format of each test, or of each query.
void read_format_blocks(std::vector<Sentence>& sentences, InputLines& input) {
    for (std::size_t from = 0, to = 0; from < sentences.size(); from = to + 1) {
        for (to = from; to < sentences.size() && sentences[to].is_format; ++to) {
            for (Token& token : sentences[to].tokens) token.is_read = true;
        }
        if (from == to || (!input.lines.empty() && !sentences[from].tokens[0].is(Op::Name))) continue;
        if (input.lines.size() <= (input.has_tests ? 1 : 0)) {
            read_format_block(sentences, from, to, input);
        } else if (input.lines.back().readings.empty()) {
            add_readings(input.lines.back(), items_of(sentences[from].tokens));
        }
    }
}

// A list a[i] and a single a are different variables.
std::string identity_of(const std::string& name) {
    return key_of(name) + (key_of(name) == name ? "" : "[]");
}

// The variables that a sentence introduces. Those in `known` are mentioned only to explain the new ones.
Items introduced_by(Tokens& tokens, std::set<std::string> known) {
    Items items;
    std::optional<Token> count;
    bool lists_letters = false;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        Token& token = tokens[at];
        if (token.in_gloss) continue;

        const bool is_new = token.is(Op::Name) && !known.contains(identity_of(token.formula->text));
        const bool is_length = match_at(tokens, at, "E ~ character|letter|symbol|digit") ||
                               (at > 1 && match_at(tokens, at - 2, "of|with|has|an|the length|size"));
        // In "a string of the letters L and R", those are no variables.
        lists_letters |= token.is("consisting|character|letter|symbol") &&
                         (!items.empty() || match_at(tokens, at, "W ~ V and|or|to|,"));
        if (lists_letters && token.is(Op::Name) && token.text.size() == 1) continue;
        if (!is_new && match_at(tokens, at, kCountPhrase)) {
            if (at > 0 && tokens[at - 1].is("exactly")) tokens[at - 1].is_read = true;
            count = token;
            token.is_item = true;
        } else if (is_new && !token.is_read &&
                   !(is_length && (tokens[at - (at > 0)].is("of|containing|contain|with|has") || !items.empty() ||
                                   find_match(tokens, "string|pattern|text|word")))) {
            token.is_item = true;
            items.push_back(item_of(token.formula->text));
            known.insert(identity_of(token.formula->text));
            if (count && !count->is(Op::Number) && !items.back().count) items.back().count = count->text;
            if (count && !count->is(Op::Number)) count.reset();
        }
    }
    if (count && !count->is(Op::Number)) items.push_back({"", count->text});
    if (count && count->is(Op::Number) && items.size() == 1 && !items[0].count) items[0].count = count->text;
    return items;
}

void read_prose(std::vector<Sentence>& sentences, InputLines& input) {
    std::set<std::string> known = {"i", "j"};
    std::vector<Line>& lines = input.lines;
    for (std::size_t at = 0; at < sentences.size(); ++at) {
        Tokens& tokens = sentences[at].tokens;
        if (sentences[at].section != Section::Input ||
            (sentences[at].is_promise && !find_match(tokens, "line ~ contain")))
            continue;
        const auto says = [&](const char* pattern) {
            const auto match = find_match(tokens, pattern);
            return match && !tokens[match->begin].in_gloss ? match : std::nullopt;
        };
        input.has_tests |= find_match(tokens, "testcase|test|dataset|scenario").has_value();
        const auto rows = says(kRowsPhrase) ? says(kRowsPhrase) : says("E W? W follow");
        if (!rows && !says("line") && !says(kCountPhrase) && !says("^ then|next|finally|after") &&
            !says("contain ~ integer") && !says("input|case|testcase|test consist|contain|is"))
            continue;
        Line line{.sentence = at,
                  .is_text = says("string|character|letter|grid|digit|word|pattern|text") && !says("integer|number") &&
                             !says("the length|size of")};
        if (rows) {
            tokens[rows->begin].is_read = true;
            // Tests are repeated as a whole, and the search finds how many lines each has.
            const bool counts_tests = input.has_tests && lines.size() == 1 && !lines[0].readings.empty() &&
                                      lines[0].readings[0][0].key == tokens[rows->begin].text;
            if (!counts_tests && !says("consist|contain|by|of E line")) line.rows = tokens[rows->begin].text;
        }
        const Items items = introduced_by(tokens, known);

        add_readings(line, items);

        // "Then m lines follow. Each line contains u and v." describes one list twice.
        const bool says_more = !lines.empty() && lines.back().rows &&
                               (lines.back().readings.empty() || lines.back().is_text) &&
                               (line.rows ? line.rows == lines.back().rows && (says("^ each") || says("these"))
                                          : !says("next|last|then|finally|first|second"));
        if (says_more) {
            if (!line.readings.empty()) lines.back().readings = line.readings;
            lines.back().is_text |= line.is_text;
        } else if (line.rows || !items.empty() || line.is_text ||
                   says("line|input ~ contain|has|consist ~ E|integer|number")) {
            lines.push_back(line);
        }
        for (const Item& item : lines.empty() || lines.back().rows ? Items{} : items)
            known.insert(item.key + (item.count ? "[]" : ""));
    }
}

// A form is a token and variables, in quotes or at the start of a sentence. Of several for one token, the longest wins.
std::vector<Items> query_forms(std::vector<Sentence>& sentences) {
    std::vector<Items> forms;
    const auto add = [&](const Tokens& tokens) {
        const auto end =
            std::find_if(tokens.begin() + 1, tokens.end(), [](const Token& token) { return !token.is(Op::Name); });
        Items form = items_of({tokens.begin() + 1, end});
        form.insert(form.begin(),
                    {.key = tokens[0].is(Op::Text) ? tokens[0].formula->text : tokens[0].text, .is_literal = true});
        const auto same = std::ranges::find(forms, form[0].key, [](const Items& other) { return other[0].key; });
        if (same == forms.end() || same->size() < form.size())
            (same == forms.end() ? forms.emplace_back() : *same) = form;
        return form.size();
    };
    for (Sentence& sentence : sentences) {
        Tokens& tokens = sentence.tokens;
        if (tokens[0].is(Op::Number) || tokens[0].is(Op::Text) || tokens[0].is("+|-|?|!")) {
            const std::size_t size = add(tokens);
            for (Token& token : tokens) token.in_gloss |= size > 1;
        }
        for (Token& token : tokens) {
            const std::string text = token.is(Op::Text) ? token.formula->text : "";
            Tokens inside = tokens_in(text.substr(std::min(text.find(' '), text.size())), true);
            inside.insert(inside.begin(), {text.substr(0, text.find(' '))});
            if (!inside[0].text.empty() && add(inside) > 1) token.is_read = true;
        }
    }
    return forms;
}

}  // namespace

std::vector<std::string> subscripts_of(const std::string& name) {
    const std::string whole = subscript_of(name);
    if (whole.empty() || contains(whole, "..")) return std::vector(whole.empty() ? 0 : 1, whole);
    return end_of_series(name, false, is_matrix(name) && whole.find_first_of("ijk") != whole.npos);
}

bool is_running(const std::string& subscript) {
    return contains(subscript, "..") || subscript.find_first_of("ijk") != subscript.npos;
}

std::string key_of(const std::string& name) {
    std::vector<std::string> parts = subscripts_of(name);
    std::erase_if(parts, is_running);
    return with_subscripts(name, parts);
}

InputLines input_lines(std::vector<Sentence>& sentences) {
    InputLines input{.queries = query_forms(sentences)};
    const auto first = std::ranges::find_if(sentences, [](const Sentence& sentence) { return sentence.is_format; });
    if (first != sentences.end() && first->tokens[0].is(Op::Name)) read_format_blocks(sentences, input);
    if (input.lines.empty()) read_prose(sentences, input);
    return input;
}

}  // namespace judge::explain::prose
