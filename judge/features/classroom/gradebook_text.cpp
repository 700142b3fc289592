#include <fmt/format.h>

#include <algorithm>

#include "features/classroom/gradebook.hpp"
#include "features/classroom/names.hpp"
#include "platform/support/text.hpp"

namespace judge::classroom {
namespace {

// Past this, the columns are numbered and a key follows the table.
constexpr std::size_t kMaxHeadingWidth = 80;

// Whether a spreadsheet would read the text as a number, a date or a time, and show something else.
bool changes_as_number(std::string_view text) {
    constexpr std::string_view kDigits = "0123456789";
    constexpr std::size_t kDigitsShownInFull = 11;
    if (text.find_first_of(kDigits) > 1 || text.find_first_not_of("0123456789.,:/+-%eE ") != std::string::npos) {
        return false;
    }
    if (text.find_first_not_of(kDigits) != std::string::npos) return text.front() != 'e' && text.front() != 'E';
    return text.size() > kDigitsShownInFull || (text.size() > 1 && text.front() == '0');
}

std::string padding(const std::string& text, std::size_t width) {
    return std::string(width + 2 - display_width(text), ' ');
}

std::string remark_section(std::string_view title, const std::vector<Remark>& remarks, const Style& style) {
    if (remarks.empty()) return "";
    std::string text = fmt::format("\n{}\n", style.bold(title));
    for (const Remark& remark : remarks) text += fmt::format("  {}: {}\n", remark.file, remark.text);
    return text;
}

}  // namespace

std::string csv_text_field(const std::string& text) {
    const std::string_view visible = trim(text);
    const bool formula = !visible.empty() && std::string_view("=+-@").find(visible.front()) != std::string::npos;
    std::string field = formula || changes_as_number(visible) ? "'" + text : text;
    // Some locales split fields at semicolons.
    if (field.find_first_of(",;\"\t\r\n") == std::string::npos && visible.size() == text.size()) return field;
    return '"' + replace_all(field, "\"", "\"\"") + '"';
}

std::string gradebook_csv(const Gradebook& book) {
    std::string text = "student,";
    for (const std::string& problem : book.problems) text += csv_text_field(plain_name(problem)) + ',';
    text += "solved,score\r\n";
    for (const Row& row : book.rows) {
        text += csv_text_field(row.student) + ',';
        for (const std::string& problem : book.problems) {
            if (const Mark* mark = row.find(problem)) text += verdict_code(mark->verdict);
            text += ',';
        }
        text += fmt::format("{},{}\r\n", row.solved(), format_score(row.score()));
    }
    // Excel reads UTF-8 only after a byte-order mark. ASCII needs none, which spares simpler readers.
    if (std::ranges::any_of(text, [](unsigned char byte) { return byte >= 0x80; })) text.insert(0, "\xEF\xBB\xBF");
    return text;
}

std::string gradebook_summary(const Gradebook& book) {
    std::size_t submissions = 0;
    std::size_t reused = 0;
    for (const Row& row : book.rows) {
        submissions += row.marks.size();
        for (const Mark& mark : row.marks) reused += mark.reused ? 1 : 0;
    }
    return fmt::format("students: {}, submissions: {} ({} judged now, {} from saved results), files not judged: {}",
                       book.rows.size(), submissions, submissions - reused, reused, book.not_judged.size());
}

std::string gradebook_table(const Gradebook& book, const Style& style) {
    std::size_t name_width = display_width("student");
    for (const Row& row : book.rows) name_width = std::max(name_width, display_width(row.student));
    const bool numbered = join(book.problems, "  ").size() > kMaxHeadingWidth;
    std::vector<std::size_t> widths;
    std::string heading = "student" + padding("student", name_width);
    std::string key;
    for (const std::string& problem : book.problems) {
        const std::string title = numbered ? std::to_string(widths.size() + 1) : plain_name(problem);
        widths.push_back(std::max<std::size_t>(display_width(title), 3));
        heading += title + padding(title, widths.back());
        if (numbered) key += fmt::format("{:>3}  {}\n", title, plain_name(problem));
    }

    std::string text = style.bold(heading + "solved   score") + '\n';
    for (const Row& row : book.rows) {
        text += row.student + padding(row.student, name_width);
        for (std::size_t column = 0; column < widths.size(); ++column) {
            const Mark* mark = row.find(book.problems[column]);
            const std::string cell = mark != nullptr ? verdict_code(mark->verdict) : "-";
            text += mark != nullptr ? style.verdict(mark->verdict, cell) : style.dim(cell);
            text += padding(cell, widths[column]);
        }
        text += fmt::format("{:>6}  {:>6}\n", row.solved(), format_score(row.score()));
    }
    if (numbered) text += '\n' + key;
    text += remark_section("Judge errors, to put right before grading again", book.judge_errors(), style);
    text += remark_section("Not judged", book.not_judged, style);
    text += remark_section("Notes", book.notes, style);
    return text;
}

}  // namespace judge::classroom
