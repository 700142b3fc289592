#include <md4c-html.h>

#include <algorithm>
#include <functional>
#include <vector>

#include "features/web/serve/library.hpp"
#include "platform/support/error.hpp"
#include "platform/support/text.hpp"

namespace judge::serve {

namespace {

constexpr unsigned kMarkdownFlags = MD_FLAG_TABLES | MD_FLAG_STRIKETHROUGH | MD_FLAG_LATEXMATHSPANS;
constexpr std::size_t kLongestFormula = 2000;

// The parser finds table cells, lists and headings before it finds formulas. So while it runs, these two characters
// stand in for the bars and the line ends within a formula.
constexpr char kHiddenBar = '\1';
constexpr char kHiddenLineEnd = '\2';

// The length of the formula that `marks` opens at `at`, or 0. Single dollar signs are often those of prices.
std::size_t formula_length(std::string_view text, std::size_t at, std::string_view marks) {
    const std::string_view closing = marks == "\\(" ? "\\)" : marks == "\\[" ? "\\]" : marks;
    const std::string_view rest = text.substr(at + marks.size(), kLongestFormula);
    const std::size_t end = rest.find(closing);
    if (end == std::string_view::npos) return 0;
    const std::string_view body = rest.substr(0, end);
    if (contains(body, "\n\n") || contains(body, "`") || contains(body, "~~~") || trim(body) == "|") return 0;
    // "\]" is often just an escaped bracket, so it closes a formula only at the end of a line.
    if (marks == "\\[" && end + 2 < rest.size() && rest[end + 2] != '\n') return 0;
    if (marks == "$") {
        const auto is_digit = [&](std::size_t i) { return i < text.size() && text[i] >= '0' && text[i] <= '9'; };
        const bool padded = body.starts_with(' ') && body.ends_with(' ') && !contains(body, " | ");
        const bool spans_rows = contains(body, "\n") && contains(body, "|");
        if (is_digit(at - 1) || is_digit(at + end + 2) || spans_rows || !(padded || trim(body) == body)) return 0;
    }
    return end + 2 * marks.size();
}

// What the parser takes each byte of `text` for: code, HTML or ordinary text.
std::vector<MD_TEXTTYPE> kinds_of_bytes(std::string_view text) {
    struct State {
        std::string_view text;
        std::vector<MD_TEXTTYPE> kinds;
    } state{text, std::vector(text.size(), MD_TEXT_NORMAL)};
    MD_PARSER parser{};
    parser.flags = kMarkdownFlags;
    parser.enter_block = parser.leave_block = [](MD_BLOCKTYPE, void*, void*) { return 0; };
    parser.enter_span = parser.leave_span = [](MD_SPANTYPE, void*, void*) { return 0; };
    parser.text = [](MD_TEXTTYPE kind, const MD_CHAR* part, MD_SIZE size, void* self) {
        auto& [whole, kinds] = *static_cast<State*>(self);
        // Line ends and indentation come from the parser's own constants, and not from the text.
        if (std::greater_equal()(part, whole.data()) && std::less()(part, whole.data() + whole.size()))
            std::fill_n(kinds.begin() + (part - whole.data()), size, kind);
        return 0;
    };
    if (md_parse(text.data(), text.size(), &parser, &state) != 0) throw JudgeError("cannot parse Markdown");
    return std::move(state.kinds);
}

// A formula as the parser must see it: between one or two dollar signs, and on one line. `indent` starts its lines.
std::string plain_formula(std::string_view marks, std::string_view body, std::string_view indent) {
    const std::string dollars = marks == "\\(" ? "$" : marks == "\\[" ? "$$" : replace_all(marks, "$$$", "$");
    std::string formula = replace_all(body, std::string("\n").append(indent), "\n");
    formula = dollars + std::string(trim(formula)) + dollars;
    std::ranges::replace(formula, '|', kHiddenBar);
    std::ranges::replace(formula, '\n', kHiddenLineEnd);
    return formula;
}

// `text` without its comments, and with each formula made plain. Code is kept as it is.
std::string prepared(std::string_view text) {
    const std::vector<MD_TEXTTYPE> kinds = kinds_of_bytes(text);
    const std::size_t comments_end = contains(text, "-->") ? text.rfind("-->") : 0;
    std::string result;
    std::size_t line = 0;  // where the current line starts
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t size = text[at] == '$' ? text.find_first_not_of('$', at) - at : text[at] == '\\' ? 2 : 1;
        const std::string_view marks = text.substr(at, size);
        const bool opens = marks[0] == '$' || marks == "\\(" || (marks == "\\[" && at == line);
        if (kinds[at] == MD_TEXT_HTML && text.substr(at, 4) == "<!--" && at < comments_end) {
            at = text.find("-->", at) + 3;
        } else if (const auto length = opens && kinds[at] != MD_TEXT_CODE ? formula_length(text, at, marks) : 0) {
            result += plain_formula(marks, text.substr(at + marks.size(), length - 2 * marks.size()),
                                    text.substr(line, text.find_first_not_of("> ", line) - line));
            at += length;
        } else {
            result += marks;
            at += marks.size();
        }
        if (text[at - 1] == '\n') line = at;
    }
    return result;
}

}  // namespace

std::string render_markdown(std::string_view markdown) {
    const std::string source = prepared(markdown);
    std::string html;
    const auto append = [](const MD_CHAR* text, MD_SIZE size, void* out) {
        static_cast<std::string*>(out)->append(text, size);
    };
    if (md_html(source.data(), source.size(), append, &html, kMarkdownFlags | MD_FLAG_NOHTML, 0) != 0) {
        throw JudgeError("cannot render Markdown");
    }
    std::ranges::replace(html, kHiddenBar, '|');
    std::ranges::replace(html, kHiddenLineEnd, '\n');
    return html;
}

}  // namespace judge::serve
