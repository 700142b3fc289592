// Statements describe their input in one of two ways. A format block shows it, with one line of variables for each line
// of the input, as on AtCoder. Prose tells it: "Each of the next m lines contains two integers u and v."

#include "features/explain/statement/lines.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "features/explain/statement/patterns.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// The number of items from subscript `first` to `last`.
std::string count_between(const std::string& first, const std::string& last) {
    return first.empty() || last.empty() ? "" : fmt::format("({})-({})+1", last, first);
}

// The row and column of a subscript such as "N,M" or "NM". A matrix is known by its first subscript, such as "11".
std::pair<std::string, std::string> row_and_column(const std::string& subscript, bool is_matrix) {
    const std::size_t comma = subscript.find(',');
    if (comma != std::string::npos) return {subscript.substr(0, comma), std::string(trim(subscript.substr(comma + 1)))};
    return is_matrix && !subscript.empty() ? std::pair(subscript.substr(0, 1), subscript.substr(1))
                                           : std::pair(subscript, subscript);
}

Item item_of(const std::string& variable) {
    const Groups series = first_match(variable, R"(\[(.*)\.\.(.*)\])");
    if (series.empty()) return {key_of(variable)};
    const bool is_matrix = series[1].size() == 2;
    const std::string first = row_and_column(series[1], is_matrix).second;
    return {key_of(variable), count_between(first, row_and_column(series[2], is_matrix).second),
            static_cast<int>(parse_integer(first).value_or(1))};
}

Items items_of(const std::string& text) {
    Items items;
    for (const Groups& variable : all_matches(text, "{v}")) items.push_back(item_of(variable[0]));
    return items;
}

// The row number in the first subscript of a line of a format block.
std::string row_of(const std::string& text) {
    const Groups subscript = first_match(text, R"(\[([^\].]*)(\.\.)?)");
    return subscript.empty() ? "" : row_and_column(subscript[1], !subscript[2].empty()).first;
}

// Adjacent lines with the same letters are the rows of one list, whether or not there are dots between them.
void read_format_block(const std::vector<Sentence>& sentences, InputLines& input) {
    std::vector<std::string> outlines;
    for (std::size_t at = 0; at < sentences.size(); ++at) {
        const std::string& text = sentences[at].text;
        const std::string outline = replace_matches(text, R"(\[[^\]]*\]+| )", "");
        if (sentences[at].section != Section::Input || !has_match(text, R"(^(?:{v} ?)+$|^[a-z]+\[[^\]]*\]$)")) continue;
        if (has_match(outline, "case|test") || (outlines.size() > 2 && outline == outlines[1] &&
                                                outline != outlines.back() && lowercase(outlines[0]) == "t")) {
            input.has_tests = true;
            if (outlines.size() > 2) break;
        } else if (!outlines.empty() && outline == outlines.back()) {
            Line& line = input.lines.back();
            const std::string first = row_of(sentences[line.sentence].text);
            line.first = first == "0" ? 0 : 1;
            line.rows = count_between(first, row_of(text));
            for (Items& items : line.readings) {
                for (Item& item : items) {
                    item.key = replace_matches(item.key, R"(\[.*)", "[]");
                }
            }
        } else if (has_match(text, "^[a-z]{2}")) {
            outlines.push_back(outline);
            input.lines.push_back({at});
        } else if (!input.lines.empty() && input.lines.back().readings.empty()) {
            input.lines.back().readings = {items_of(text)};  // the format of each query
        } else {
            outlines.push_back(outline);
            input.lines.push_back({.sentence = at, .readings = {items_of(text)}});
        }
    }
}

// The variables that `prose` introduces. Those in `known` are mentioned only to explain the new ones.
Items introduced_by(const std::string& prose, std::set<std::string> known) {
    Items items = items_of(replace_matches(replace_matches(prose, kCountPhrase, ""), kLengthPhrase, ""));
    std::erase_if(items, [&](const Item& item) { return !known.insert(item.key).second; });
    const Groups count = first_match(prose, kCountPhrase);
    if (count.empty()) return items;
    auto array = std::ranges::find_if(items, [](const Item& item) { return item.key.ends_with("[]"); });
    if (array == items.end() && (items.empty() || items.back().key == count[1])) items.emplace_back();
    (array == items.end() || items.back().key.empty() ? items.back() : *array).count = count[1];
    return items;
}

void read_prose(const std::vector<Sentence>& sentences, InputLines& input) {
    const char* rows_phrase =
        R"(({e})\)? (?:(?:next|following|subsequent|more|additional) )?(?:lines|rows|[a-z]+s follow)\b)";
    std::set<std::string> known = {"i", "j"};
    std::vector<Line>& lines = input.lines;
    for (std::size_t at = 0; at < sentences.size(); ++at) {
        std::string prose = replace_matches(sentences[at].prose, R"x("({v}(?: {v})+)"|"[^"]*")x", "$1");
        if (sentences[at].section != Section::Input) continue;
        input.has_tests |= has_match(prose, R"(test ?case|each test|number of (?:test|case|scenario|data ?set))");
        const Groups rows = first_match(prose, rows_phrase);
        if (rows.empty() &&
            !has_match(
                prose,
                R"(\bline\b|^(?:then|next|finally|after)\b|\binput (?:consists|contains)|^each (?:of (?:them|these)|\w+) (?:is described|consists|contains))"))
            continue;
        prose = replace_matches(prose, rows_phrase, "");
        // What follows the colon usually explains the variables, but may introduce more.
        const std::string head = prose.substr(0, prose.find(':'));
        Line line{.sentence = at,
                  .is_text = has_match(head, "string|character|letter|grid|digit") &&
                             !has_match(head, "integer|number|(length|size) of")};
        if (!rows.empty()) line.rows = rows[1];
        for (const std::string& part : {head, prose}) {
            if (Items items = introduced_by(part, known); !items.empty()) line.readings.push_back(std::move(items));
        }
        if (line.readings.empty() && line.is_text) line.readings = {Items(1)};
        // "Then m lines follow. Each line contains u and v." describes one list twice.
        const bool says_more = !lines.empty() && lines.back().rows &&
                               (lines.back().readings.empty() || lines.back().is_text) &&
                               (line.rows ? line.rows == lines.back().rows && has_match(prose, "^ ?(each|of)|these")
                                          : !has_match(prose, "next|last|then|finally|first|second"));
        if (says_more) {
            if (!line.readings.empty()) lines.back().readings = line.readings;
            lines.back().is_text |= line.is_text;
        } else if (line.rows || !line.readings.empty() || !has_match(prose, "test|^each")) {
            lines.push_back(line);
        }
        if (lines.empty() || lines.back().rows || line.readings.empty()) continue;
        for (const Item& item : line.readings[0]) known.insert(item.key);
    }
}

// A form is a token and variables, in quotes or at the start of a sentence. Of several for one token, the longest wins.
std::vector<Items> query_forms(const std::vector<Sentence>& sentences) {
    std::vector<Items> forms;
    for (const Sentence& sentence : sentences) {
        for (const Groups& found :
             all_matches(sentence.text, R"x((?:^|")(\d|[-+?!]|[A-Za-z]+) ?((?:{v} ?)*)(?="|:|$| \())x")) {
            Items form = items_of(found[2]);
            form.insert(form.begin(), {.key = found[1], .is_literal = true});
            const auto same = std::ranges::find(forms, found[1], [](const Items& other) { return other[0].key; });
            if (same == forms.end()) {
                forms.push_back(form);
            } else if (same->size() < form.size()) {
                *same = form;
            }
        }
    }
    return forms;
}

}  // namespace

std::string key_of(const std::string& variable) {
    return has_match(variable, R"(\.\.|\[[a-z](?:, ?[a-z]|j)?\]$)") && !has_match(variable, R"(\[[nmq]\])")
               ? variable.substr(0, 1) + "[]"
               : variable;
}

InputLines input_lines(const std::vector<Sentence>& sentences) {
    InputLines input{.queries = query_forms(sentences)};
    read_format_block(sentences, input);
    if (input.lines.empty()) read_prose(sentences, input);
    // An array may be written without spaces, as the rows of a grid are.
    for (Line& line : input.lines) {
        if (!line.readings.empty() && line.readings[0].size() == 1 && line.readings[0][0].count)
            line.readings.push_back({{line.readings[0][0].key}});
    }
    return input;
}

}  // namespace judge::explain
