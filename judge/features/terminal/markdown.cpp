#include <md4c.h>
#include <unistr.h>
#include <uniwidth.h>

#include <algorithm>
#include <cstdint>
#include <deque>
#include <numeric>

#include "features/terminal/terminal.hpp"
#include "platform/support/text.hpp"

namespace judge::terminal {
namespace {

constexpr int kNarrowestColumn = 4;
constexpr std::pair<std::string_view, std::string_view> kEntities[] = {
    {"&amp;", "&"}, {"&lt;", "<"}, {"&gt;", ">"}, {"&quot;", "\""}, {"&nbsp;", " "}, {"&le;", "≤"}, {"&ge;", "≥"}};

// One character of running text.
struct Glyph {
    std::string_view bytes;
    int width = 1;
    const char* look = "";  // a code for Style::paint
    bool breaks = false;    // a space outside code
};
using Glyphs = std::vector<Glyph>;

struct WrappedLine {
    std::string text;
    int width = 0;
};

int width_of(const Glyphs& glyphs) {
    return std::accumulate(glyphs.begin(), glyphs.end(), 0,
                           [](int sum, const Glyph& each) { return sum + each.width; });
}

// Breaks at spaces, and inside a word only if that is wider than a line.
std::vector<WrappedLine> wrap(const Glyphs& glyphs, int width, const Style& style) {
    std::vector<WrappedLine> lines;
    for (auto start = glyphs.begin(); start != glyphs.end();) {
        auto end = start;
        auto space = start;
        for (int used = 0; end != glyphs.end(); ++end) {
            if (end->breaks) space = end;
            if (end->bytes != "\n" && ((used += end->width) <= width || end == start)) continue;
            if (space != start) end = space;
            break;
        }
        WrappedLine& line = lines.emplace_back();
        while (start != end) {
            const std::string_view look = start->look;
            std::string run;
            for (; start != end && start->look == look; ++start) {
                run += start->bytes;
                line.width += start->width;
            }
            line.text += look.empty() ? run : style.paint(look, run);
        }
        if (start != glyphs.end() && start->breaks) ++start;
    }
    return lines;
}

struct Renderer {
    int width;
    Style style;
    std::string out = {};
    std::string margin = {};                // before each line
    std::string bullet = {};                // replaces the end of the margin on an item's first line
    std::vector<std::size_t> indents = {};  // the margin's length outside each item and quote
    std::vector<int> numbers = {};          // of each open list's next item; -1 for bullets
    std::vector<const char*> looks = {""};
    Glyphs glyphs = {};
    std::vector<std::vector<Glyphs>> table = {};
    std::optional<std::string> code = {};
    bool gap = false;  // an empty line is due
    bool in_comment = false;

    int room() const { return std::max(width - static_cast<int>(margin.size()), 2 * kNarrowestColumn); }

    void add_line(const std::string& text) {
        if (std::exchange(gap, false) && !out.empty()) out += '\n';
        out += margin.substr(0, margin.size() - bullet.size()) + bullet + text + '\n';
        bullet.clear();
    }

    void add_text(std::string_view text, bool breaks = true) {
        while (!text.empty()) {
            const auto* units = reinterpret_cast<const std::uint8_t*>(text.data());
            const std::size_t size = std::max(u8_mblen(units, text.size()), 1);
            const std::string_view bytes = text[0] == '\t' ? " " : text.substr(0, size);
            const int columns = size == 1 ? 1 : u8_width(units, size, "UTF-8");
            glyphs.push_back({bytes, columns, looks.back(), breaks && (bytes == " " || bytes == "\n")});
            text.remove_prefix(size);
        }
    }

    void flush() {
        for (const WrappedLine& line : wrap(std::exchange(glyphs, {}), room(), style)) add_line(line.text);
    }

    void flush_code(std::string_view language) {
        if (language == "input" || language == "output") add_line(style.dim(std::string(language) + ':'));
        for (const std::string& line : split(*std::exchange(code, {}), '\n')) {
            const bool changed = language == "diff" && (line.starts_with('+') || line.starts_with('-'));
            add_line("    " + (changed ? style.paint(line[0] == '+' ? "32" : "31", line) : line));
        }
    }

    // The widest columns give way until the table fits.
    void flush_table() {
        std::vector<int> widths(table[0].size());
        for (const auto& row : table) {
            for (std::size_t i = 0; i < row.size(); ++i)
                widths.at(i) = std::clamp(width_of(row[i]), widths.at(i), std::max(room(), widths.at(i)));
        }
        int excess = std::accumulate(widths.begin(), widths.end(), 2 * static_cast<int>(widths.size() - 1)) - room();
        while (excess-- > 0 && std::ranges::max(widths) > kNarrowestColumn) --*std::ranges::max_element(widths);
        for (const auto& row : table) {
            std::vector<WrappedLine> lines;
            std::vector<std::string> rules;
            for (int i = 0, left = 0; i < std::ssize(row); left += widths[i++] + 2) {
                const std::vector<WrappedLine> cell = wrap(row[i], widths[i], style);
                lines.resize(std::max(lines.size(), cell.size()));
                for (std::size_t j = 0; j < cell.size(); ++j) {
                    lines[j].text += std::string(std::max(left - lines[j].width, 0), ' ') + cell[j].text;
                    lines[j].width = left + cell[j].width;
                }
                rules.emplace_back(widths[i], '-');
            }
            for (const WrappedLine& line : lines) add_line(line.text);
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
        if (type == MD_BLOCK_TH || type == MD_BLOCK_TD) table.back().push_back(std::exchange(glyphs, {}));
        const int length = std::min(width_of(glyphs), room());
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
        const std::string& address = addresses.emplace_back(" <" + one_line({target.text, target.size}) + '>');
        if (address.starts_with(" <http")) add_text(address);
    }
    std::deque<std::string> addresses = {};  // glyphs point into these

    void text(MD_TEXTTYPE type, std::string_view text) {
        if (code) return (void)code->append(text);
        if (type == MD_TEXT_HTML && (in_comment || trim(text).starts_with("<!--"))) {
            const std::size_t end = text.find("-->");
            in_comment = end == std::string_view::npos;
            text = in_comment ? "" : text.substr(end + 3);
        }
        if (type == MD_TEXT_HTML && glyphs.empty()) text = trim(text);
        for (const auto& [entity, meaning] : kEntities)
            text = type == MD_TEXT_ENTITY && text == entity ? meaning : text;
        add_text(type == MD_TEXT_SOFTBR ? " " : text, type != MD_TEXT_CODE);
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
        return static_cast<Renderer*>(self)->text(type, {text, size}), 0;
    };

    const std::string source = printable(markdown);
    Renderer renderer{width, style};
    return md_parse(source.data(), source.size(), &parser, &renderer) == 0 ? renderer.out : source;
}

}  // namespace judge::terminal
