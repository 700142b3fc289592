#include "features/web/serve/markdown.hpp"

#include <md4c-html.h>

#include <algorithm>
#include <functional>

#include "platform/support/error.hpp"
#include "platform/support/text.hpp"

namespace judge::serve {

namespace {

constexpr unsigned kMarkdownFlags = MD_FLAG_TABLES | MD_FLAG_STRIKETHROUGH | MD_FLAG_LATEXMATHSPANS;
constexpr std::size_t kLongestFormula = 2000;

// The parser finds table cells, lists and headings before it finds formulas. So while it runs, these two characters
// stand in for the bars and the line ends within a formula. They are put back everywhere, so code is not changed.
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
    if (marks == "$") {
        const auto is_digit = [&](std::size_t i) { return i < text.size() && text[i] >= '0' && text[i] <= '9'; };
        const bool padded = body.starts_with(' ') && body.ends_with(' ') && !contains(body, " | ");
        const bool spans_rows = contains(body, "\n") && contains(body, "|");
        if (is_digit(at - 1) || is_digit(at + end + 2) || spans_rows || !(padded || trim(body) == body)) return 0;
    }
    return end + 2 * marks.size();
}

std::string with_hidden_marks(std::string_view text) {
    std::string result;
    std::size_t line = 0;  // where the current line starts
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t size = text[at] == '$' ? text.find_first_not_of('$', at) - at : text[at] == '\\' ? 2 : 1;
        const std::string_view marks = text.substr(at, size);
        const bool opens = marks[0] == '$' || marks == "\\(" || (marks == "\\[" && at == line);
        const std::size_t length = opens ? formula_length(text, at, marks) : 0;
        std::string part(length > 0 ? text.substr(at, length) : marks);
        if (length > 0) {
            const std::string_view indent = text.substr(line, text.find_first_not_of("> ", line) - line);
            part = replace_all(part, std::string("\n").append(indent), "\n");
            std::ranges::replace(part, '|', kHiddenBar);
            std::ranges::replace(part, '\n', kHiddenLineEnd);
        }
        result += part;
        at += std::max(length, marks.size());
        if (text[at - 1] == '\n') line = at;
    }
    return result;
}

// Copies a document without its comments, and with Codeforces' $$$ and LaTeX's brackets as dollar signs. The parser
// says where HTML and plain text are, so code is kept as it is.
struct Cleaner {
    std::string_view source;
    std::size_t copied = 0;
    std::string result;

    void visit(MD_TEXTTYPE type, std::string_view text) {
        // Line ends and indentation come from the parser's own constants.
        const std::less<> before;
        if (before(text.data(), source.data()) || !before(text.data(), source.data() + source.size())) return;
        const std::size_t offset = text.data() - source.data();
        if (type == MD_TEXT_HTML) drop_comments(text, offset);
        if (type != MD_TEXT_NORMAL || offset < copied || copy_formula(offset)) return;
        result += source.substr(copied, offset - copied);
        result += replace_all(text, "$$$", "$");
        copied = offset + text.size();
    }

    // The parser takes "\(" for an escaped bracket. "\[" often is one, so that must start a line, and "\]" end one.
    bool copy_formula(std::size_t offset) {
        const bool display = source[offset] == '[';
        if (offset == copied || source[offset - 1] != '\\' || (!display && source[offset] != '(')) return false;
        const std::string_view rest = source.substr(offset + 1, kLongestFormula);
        const std::size_t end = rest.find(display ? "\\]" : "\\)");
        if (end == std::string_view::npos || end > rest.find("\n\n")) return false;
        const bool starts_line = offset == 1 || source[offset - 2] == '\n';
        if (display && !(starts_line && (end + 2 == rest.size() || rest[end + 2] == '\n'))) return false;
        const char* mark = display ? "$$" : "$";
        result.append(source.substr(copied, offset - 1 - copied)).append(mark);
        result.append(trim(rest.substr(0, end))).append(mark);
        copied = offset + end + 3;
        return true;
    }

    void drop_comments(std::string_view html, std::size_t offset) {
        for (std::size_t at = html.find("<!--"); at != std::string_view::npos; at = html.find("<!--", at + 1)) {
            if (offset + at < copied) continue;
            const std::size_t end = source.find("-->", offset + at);
            if (end == std::string_view::npos) return;
            result += source.substr(copied, offset + at - copied);
            copied = end + 3;
        }
    }
};

std::string cleaned(std::string_view markdown) {
    Cleaner cleaner{markdown};
    MD_PARSER parser{};
    parser.flags = kMarkdownFlags;
    parser.enter_block = parser.leave_block = [](MD_BLOCKTYPE, void*, void*) { return 0; };
    parser.enter_span = parser.leave_span = [](MD_SPANTYPE, void*, void*) { return 0; };
    parser.text = [](MD_TEXTTYPE type, const MD_CHAR* text, MD_SIZE size, void* state) {
        static_cast<Cleaner*>(state)->visit(type, {text, size});
        return 0;
    };
    if (md_parse(markdown.data(), markdown.size(), &parser, &cleaner) != 0) throw JudgeError("cannot parse Markdown");
    return cleaner.result.append(markdown.substr(cleaner.copied));
}

}  // namespace

std::string render_markdown(std::string_view markdown) {
    const std::string source = cleaned(with_hidden_marks(markdown));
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
