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

bool is_formula(std::string_view text) {
    return !text.empty() && std::string_view("=+-@").find(text.front()) != std::string::npos;
}

std::string csv_field(const std::string& text, bool guarded) {
    const std::string field = guarded ? "'" + text : text;
    // Some locales split fields at semicolons.
    if (text.find_first_of(",;\"\t\r\n") == std::string::npos && trim(text).size() == text.size())
        return std::string(field);
    return '"' + replace_all(field, "\"", "\"\"") + '"';
}

// A site must find its own ids again, "007" too, so only what a spreadsheet would run is guarded.
std::string carried_fields(const std::vector<std::string>& cells) {
    std::string text;
    for (const std::string& cell : cells) {
        const std::string_view visible = trim(cell);
        text += csv_field(cell, is_formula(visible) && visible != "-" && !parse_number(visible)) + ',';
    }
    return text;
}

// Excel reads UTF-8 only after a byte-order mark. ASCII needs none, which spares simpler readers.
std::string with_byte_order_mark(const std::string& text) {
    return std::ranges::any_of(text, [](unsigned char byte) { return byte >= 0x80; }) ? "\xEF\xBB\xBF" + text : text;
}

// Blackboard fills an existing column only under its full heading, "TITLE [Total Pts: 100 Score] |ID".
std::string points_heading(const Sheet& sheet, const std::string& problem) {
    for (const std::string& item : sheet.items) {
        if (contains(item, " [") && loose_spelling(item.substr(0, item.rfind(" ["))) == loose_spelling(problem))
            return item;
    }
    return plain_name(problem);
}

// The row's own cells. Moodle takes the mark from "Grade", out of "Maximum Grade".
std::vector<std::string> sheet_cells(const Gradebook& book, const Row& row) {
    const std::vector<std::string>& headings = book.sheet.headings;
    std::vector<std::string> cells = row.cells.empty() ? std::vector{row.student} : row.cells;
    cells.resize(headings.size());
    const auto grade = std::ranges::find(headings, "grade", lowercase);
    if (grade == headings.end() || !row.is_known()) return cells;
    const auto limit = std::ranges::find(headings, "maximum grade", lowercase);
    const double full = book.full_score();
    const auto most =
        parse_number(limit == headings.end() ? "" : replace_all(cells[limit - headings.begin()], ",", "."));
    cells[grade - headings.begin()] = format_score(most && full > 0 ? row.score() * *most / full : row.score());
    return cells;
}

}  // namespace

std::string csv_text_field(const std::string& text) {
    return csv_field(text, is_formula(trim(text)) || changes_as_number(trim(text)));
}

std::string points_csv(const Gradebook& book) {
    const Sheet& sheet = book.sheet;
    std::string text = sheet.headings.empty() ? "student," : carried_fields(sheet.headings);
    for (const std::string& problem : book.problems) text += csv_text_field(points_heading(sheet, problem)) + ',';
    text += "solved,score\r\n";
    if (sheet.site == "canvas") {
        text += "Points Possible" + std::string(sheet.headings.size(), ',');
        for (const double most : book.max_scores) text += format_score(most) + ',';
        text += fmt::format("{},{}\r\n", book.problems.size(), format_score(book.full_score()));
    }
    for (const Row& row : book.rows) {
        text += sheet.headings.empty() ? csv_text_field(row.student) + ',' : carried_fields(sheet_cells(book, row));
        for (const std::string& problem : book.problems) {
            const Mark* mark = row.find(problem);
            text += (mark != nullptr && mark->verdict != Verdict::JE ? format_score(mark->score) : "") + ',';
        }
        text += row.is_known() ? fmt::format("{},{}\r\n", row.solved(), format_score(row.score())) : ",\r\n";
    }
    return with_byte_order_mark(text);
}

std::string describe_copies(const Copies& copies) {
    return fmt::format("{}: {}{}", plain_name(copies.problem), join(copies.students, "; "),
                       copies.reference.empty() ? "" : " (the same as the reference " + copies.reference + ')');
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
    return with_byte_order_mark(text);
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
    if (!book.copies.empty()) text += '\n' + style.bold("Copies: the same but for comments, spacing and names") + '\n';
    for (const Copies& copies : book.copies) text += "  " + describe_copies(copies) + '\n';
    return text;
}

}  // namespace judge::classroom
