#include <md4c-html.h>

#include <algorithm>
#include <numeric>

#include "core/report/style.hpp"
#include "features/terminal/terminal.hpp"
#include "platform/support/text.hpp"

namespace judge::terminal {
namespace {

constexpr int kNarrowestText = 8;
// A short piece of code stays on one line: while lines are filled, this character stands in for its spaces.
constexpr const char* kKeptSpace = "\1";
constexpr std::size_t kLongestUnbrokenCode = 30;

std::vector<std::string> lines_within(const std::string& text, int width) {
    std::vector<std::string> lines;
    for (const std::string& part : split(text, '\n')) {
        for (const std::string& line : fill_lines(split(part, ' '), width))
            lines.push_back(replace_all(line, kKeptSpace, " "));
    }
    return lines;
}

// The character that an entity such as "&le;" stands for. Only md4c's HTML renderer has the table of them.
std::string entity_text(std::string_view entity) {
    std::string html;
    const auto append = [](const MD_CHAR* text, MD_SIZE size, void* out) {
        static_cast<std::string*>(out)->append(text, size);
    };
    md_html(entity.data(), entity.size(), append, &html, 0, 0);
    const std::pair<const char*, const char*> markup[] = {{"<p>", ""},   {"</p>\n", ""},   {"&lt;", "<"},
                                                          {"&gt;", ">"}, {"&quot;", "\""}, {"&amp;", "&"}};
    for (const auto& [from, to] : markup) html = replace_all(html, from, to);
    return one_line(html);
}

struct Renderer {
    int width;
    Style style;
    std::string out = {};
    std::string margin = {};                // before each line
    std::string bullet = {};                // replaces the end of the margin on an item's first line
    std::vector<std::size_t> indents = {};  // the margin's length outside each item and quote
    std::vector<int> numbers = {};          // of each open list's next item; -1 for bullets
    std::vector<const char*> looks = {};    // of the open spans, as codes for Style::paint
    std::string paragraph = {};             // or a heading, or a table's cell
    std::vector<std::vector<std::string>> table = {};
    std::optional<std::string> code = {};
    bool gap = false;  // an empty line is due
    bool in_comment = false;

    int room() const { return std::max(width - static_cast<int>(margin.size()), kNarrowestText); }

    void add_line(const std::string& text) {
        if (std::exchange(gap, false) && !out.empty()) out += '\n';
        out += margin.substr(0, margin.size() - bullet.size()) + bullet + text + '\n';
        bullet.clear();
    }

    // Each word is painted by itself, so that no colour runs on into the next line's margin.
    void add_text(const std::string& text) {
        std::vector<std::string> words = split(replace_all(text, "\t", " ") + ' ', ' ');
        for (std::string& word : words) {
            if (!looks.empty() && !trim(word).empty()) word = style.paint(looks.back(), word);
        }
        paragraph += join(words, " ");
    }

    void flush() {
        for (const std::string& line : lines_within(std::exchange(paragraph, {}), room())) add_line(line);
    }

    void flush_code(std::string_view language) {
        if (language == "input" || language == "output") add_line(style.dim(std::string(language) + ':'));
        for (const std::string& line : split(*std::exchange(code, {}), '\n')) {
            const bool changed = language == "diff" && (line.starts_with('+') || line.starts_with('-'));
            add_line("    " + (changed ? style.paint(line[0] == '+' ? "32" : "31", line) : line));
        }
    }

    // Each column starts as wide as its longest word. Then the narrowest one that has to wrap grows, while there is
    // room.
    std::vector<int> column_widths() const {
        std::vector<int> widths(table[0].size());
        std::vector<int> wanted(widths.size());
        for (const auto& row : table) {
            for (std::size_t i = 0; i < row.size(); ++i) {
                wanted.at(i) = std::max(wanted.at(i), display_width(row[i]));
                for (const std::string& word : split(row[i], ' ')) widths[i] = std::max(widths[i], display_width(word));
            }
        }
        const int used = std::accumulate(widths.begin(), widths.end(), 2 * static_cast<int>(widths.size() - 1));
        for (int spare = room() - used, level = 0; spare > 0 && level < room(); ++level) {
            for (std::size_t i = 0; i < widths.size() && spare > 0; ++i) {
                if (widths[i] != level || level == wanted[i]) continue;
                ++widths[i];
                --spare;
            }
        }
        return widths;
    }

    void flush_table() {
        const std::vector<int> widths = column_widths();
        for (const auto& row : table) {
            std::vector<std::string> lines;
            std::vector<std::string> rules;
            for (int i = 0, left = 0; i < std::ssize(row); left += widths[i++] + 2) {
                const std::vector<std::string> cell = lines_within(row[i], widths[i]);
                lines.resize(std::max(lines.size(), cell.size()));
                for (std::size_t j = 0; j < cell.size(); ++j)
                    lines[j] += std::string(std::max(left - display_width(lines[j]), 0), ' ') + cell[j];
                rules.emplace_back(widths[i], '-');
            }
            for (const std::string& line : lines) add_line(line);
            if (&row == table.data()) add_line(style.dim(join(rules, "  ")));
        }
        table.clear();
    }

    void enter(MD_BLOCKTYPE type, void* detail) {
        flush();  // an item of a tight list has no paragraph
        if (type == MD_BLOCK_H || type == MD_BLOCK_TH) looks.push_back("1");
        if (type == MD_BLOCK_UL) numbers.push_back(-1);
        if (type == MD_BLOCK_OL) numbers.push_back(static_cast<int>(static_cast<MD_BLOCK_OL_DETAIL*>(detail)->start));
        if (type == MD_BLOCK_TR) table.emplace_back();
        if (type == MD_BLOCK_CODE) code.emplace();
        if (type == MD_BLOCK_HR) add_line(style.dim(std::string(room(), '-')));
        if (type != MD_BLOCK_LI && type != MD_BLOCK_QUOTE) return;
        const std::string mark = type == MD_BLOCK_QUOTE ? "| "
                                 : numbers.back() < 0   ? "- "
                                                        : std::to_string(numbers.back()++) + ". ";
        indents.push_back(margin.size());
        margin += type == MD_BLOCK_QUOTE ? mark : std::string(mark.size(), ' ');
        bullet += mark;
    }

    void leave(MD_BLOCKTYPE type, void* detail) {
        if (type == MD_BLOCK_H || type == MD_BLOCK_TH) looks.pop_back();
        if (type == MD_BLOCK_TH || type == MD_BLOCK_TD) table.back().push_back(std::exchange(paragraph, {}));
        const int length = std::min(display_width(paragraph), room());
        flush();
        if (const unsigned level = type == MD_BLOCK_H ? static_cast<MD_BLOCK_H_DETAIL*>(detail)->level : 0;
            level == 1 || level == 2) {
            add_line(style.dim(std::string(length, level == 1 ? '=' : '-')));
        }
        if (type == MD_BLOCK_CODE) {
            const MD_ATTRIBUTE& language = static_cast<MD_BLOCK_CODE_DETAIL*>(detail)->lang;
            flush_code({language.text, language.size});
        }
        if (type == MD_BLOCK_TABLE) flush_table();
        if (type == MD_BLOCK_UL || type == MD_BLOCK_OL) numbers.pop_back();
        if (type == MD_BLOCK_LI || type == MD_BLOCK_QUOTE) {
            if (!bullet.empty()) add_line("");
            margin.resize(indents.back());
            indents.pop_back();
        }
        gap |= type != MD_BLOCK_LI && (numbers.empty() || (type != MD_BLOCK_UL && type != MD_BLOCK_OL));
    }

    void span(MD_SPANTYPE type, void* detail, bool entering) {
        if (type == MD_SPAN_IMG) return add_text(entering ? "[Picture: " : "]");
        if (type == MD_SPAN_CODE && !style.colour) add_text("`");
        if (entering)
            return looks.push_back(type == MD_SPAN_CODE     ? "36"
                                   : type == MD_SPAN_STRONG ? "1"
                                   : type == MD_SPAN_EM     ? "3"
                                                            : "4");
        looks.pop_back();
        if (type != MD_SPAN_A) return;
        // A link within the kit is named by its text; one to the web needs its address.
        const MD_ATTRIBUTE& target = static_cast<MD_SPAN_A_DETAIL*>(detail)->href;
        const std::string address = one_line({target.text, target.size});
        if (address.starts_with("http")) add_text(" <" + address + '>');
    }

    // Comments are dropped. A terminal cannot fold, so the summary of <details> becomes a heading. Other tags are text.
    void add_html(std::string html) {
        if (in_comment || trim(html).starts_with("<!--")) {
            const std::size_t end = html.find("-->");
            in_comment = end == std::string::npos;
            html = in_comment ? "" : html.substr(end + 3);
        }
        const bool is_summary = contains(html, "<summary>");
        for (const char* tag : {"<details>", "</details>", "<summary>", "</summary>"})
            html = replace_all(html, tag, "");
        if (is_summary) looks.push_back("1");
        add_text(paragraph.empty() ? std::string(trim(html)) : html);
        if (is_summary) looks.pop_back();
    }

    void text(MD_TEXTTYPE type, const std::string& text) {
        if (code) return (void)code->append(text);
        if (type == MD_TEXT_HTML) return add_html(text);
        if (type == MD_TEXT_ENTITY) return add_text(entity_text(text));
        if (type == MD_TEXT_SOFTBR) return add_text(" ");
        const bool stays_whole = type == MD_TEXT_CODE && text.size() <= kLongestUnbrokenCode;
        add_text(stays_whole ? replace_all(text, " ", kKeptSpace) : text);
    }
};

}  // namespace

std::string render_markdown(std::string_view markdown, int width, const Style& style) {
    MD_PARSER parser{};
    parser.flags = MD_FLAG_TABLES;
    parser.enter_block = [](MD_BLOCKTYPE type, void* detail, void* self) {
        return static_cast<Renderer*>(self)->enter(type, detail), 0;
    };
    parser.leave_block = [](MD_BLOCKTYPE type, void* detail, void* self) {
        return static_cast<Renderer*>(self)->leave(type, detail), 0;
    };
    parser.enter_span = [](MD_SPANTYPE type, void* detail, void* self) {
        return static_cast<Renderer*>(self)->span(type, detail, true), 0;
    };
    parser.leave_span = [](MD_SPANTYPE type, void* detail, void* self) {
        return static_cast<Renderer*>(self)->span(type, detail, false), 0;
    };
    parser.text = [](MD_TEXTTYPE type, const MD_CHAR* text, MD_SIZE size, void* self) {
        return static_cast<Renderer*>(self)->text(type, std::string(text, size)), 0;
    };

    const std::string source = printable(markdown);
    Renderer renderer{width, style};
    return md_parse(source.data(), source.size(), &parser, &renderer) == 0 ? renderer.out : source;
}

}  // namespace judge::terminal
