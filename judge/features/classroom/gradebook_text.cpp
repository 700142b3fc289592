#include <fmt/format.h>

#include <algorithm>

#include "features/classroom/gradebook.hpp"
#include "features/classroom/names.hpp"
#include "platform/support/text.hpp"

namespace judge::classroom {
namespace {

// Past this, the columns are numbered and a key follows the table.
constexpr std::size_t kMaxHeadingWidth = 80;

std::string padding(const std::string& text, std::size_t width) {
    return std::string(width + 2 - display_width(text), ' ');
}

std::string remark_section(std::string_view title, const std::vector<Remark>& remarks, const Style& style) {
    if (remarks.empty()) return "";
    std::string text = fmt::format("\n{}\n", style.bold(title));
    for (const Remark& remark : remarks)
        text += fmt::format("  {}: {}\n", plain_name(remark.file), plain_name(remark.text));
    return text;
}

}  // namespace

std::string describe_copies(const Copies& copies) {
    return fmt::format("{}: {}{}", plain_name(copies.problem), join(copies.students, "; "),
                       copies.reference.empty() ? "" : " (the same as the reference " + copies.reference + ')');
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
        const std::optional<double> score = row.score();
        text += fmt::format("{:>6}  {:>6}\n", row.solved(), score ? format_score(*score) : "?");
    }
    if (numbered) text += '\n' + key;
    return text + gradebook_remarks(book, style);
}

std::string gradebook_remarks(const Gradebook& book, const Style& style) {
    std::string text = remark_section("Judge errors (JE): these files have no mark. Fix the cause and grade again",
                                      book.judge_errors(), style);
    text += remark_section("Not judged", book.not_judged, style);
    text += remark_section("Notes", book.notes, style);
    if (!book.copies.empty()) text += '\n' + style.bold("Copies: the same but for comments, spacing and names") + '\n';
    for (const Copies& copies : book.copies) text += "  " + plain_name(describe_copies(copies)) + '\n';
    return text;
}

}  // namespace judge::classroom
