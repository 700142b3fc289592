#include "features/web/serve/markdown.hpp"

#include <md4c-html.h>

#include <functional>

#include "platform/support/error.hpp"

namespace judge::serve {

namespace {

constexpr unsigned kMarkdownFlags = MD_FLAG_TABLES | MD_FLAG_STRIKETHROUGH | MD_FLAG_LATEXMATHSPANS;

// Copies a document without its comments. The parser says where HTML is, so a comment inside code is kept.
struct CommentRemover {
    std::string_view source;
    std::size_t copied = 0;
    std::string result;

    void visit_html(std::string_view html) {
        // Line ends and indentation come from the parser's own constants.
        const std::less<> before;
        if (before(html.data(), source.data()) || !before(html.data(), source.data() + source.size())) return;
        const std::size_t offset = html.data() - source.data();
        for (std::size_t at = html.find("<!--"); at != std::string_view::npos; at = html.find("<!--", at + 1)) {
            if (offset + at < copied) continue;
            const std::size_t end = source.find("-->", offset + at);
            if (end == std::string_view::npos) return;
            result += source.substr(copied, offset + at - copied);
            copied = end + 3;
        }
    }
};

std::string without_comments(std::string_view markdown) {
    CommentRemover remover{markdown};
    MD_PARSER parser{};
    parser.flags = kMarkdownFlags;
    parser.enter_block = parser.leave_block = [](MD_BLOCKTYPE, void*, void*) { return 0; };
    parser.enter_span = parser.leave_span = [](MD_SPANTYPE, void*, void*) { return 0; };
    parser.text = [](MD_TEXTTYPE type, const MD_CHAR* text, MD_SIZE size, void* state) {
        if (type == MD_TEXT_HTML) static_cast<CommentRemover*>(state)->visit_html({text, size});
        return 0;
    };
    if (md_parse(markdown.data(), markdown.size(), &parser, &remover) != 0) throw JudgeError("cannot parse Markdown");
    return remover.result.append(markdown.substr(remover.copied));
}

}  // namespace

std::string render_markdown(std::string_view markdown) {
    const std::string source = without_comments(markdown);
    std::string html;
    const auto append = [](const MD_CHAR* text, MD_SIZE size, void* out) {
        static_cast<std::string*>(out)->append(text, size);
    };
    if (md_html(source.data(), source.size(), append, &html, kMarkdownFlags | MD_FLAG_NOHTML, 0) != 0) {
        throw JudgeError("cannot render Markdown");
    }
    return html;
}

}  // namespace judge::serve
