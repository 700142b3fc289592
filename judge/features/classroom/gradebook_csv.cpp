// The three CSV forms of a gradebook: verdicts, points, and the marks alone for upload to a course site.

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "features/classroom/gradebook.hpp"
#include "features/classroom/names.hpp"
#include "platform/support/text.hpp"

namespace judge::classroom {
namespace {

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

// A cell of the site's export. The site must find its own ids again, "007" too, so only what a spreadsheet would run is
// guarded. The teacher's feedback comments are never guarded, because Moodle stores them again on upload.
std::string site_field(const std::string& heading, const std::string& cell) {
    const std::string_view visible = trim(cell);
    return csv_field(cell,
                     is_formula(visible) && visible != "-" && !parse_number(visible) && heading != "feedback comments");
}

// Excel reads UTF-8 only after a byte-order mark. ASCII needs none, which spares simpler readers.
std::string with_byte_order_mark(const std::string& text) {
    return std::ranges::any_of(text, [](unsigned char byte) { return byte >= 0x80; }) ? "\xEF\xBB\xBF" + text : text;
}

// The fields "solved" and "score".
std::string totals(const Row& row) {
    const std::optional<double> score = row.score();
    return score ? fmt::format("{},{}", row.solved(), format_score(*score)) : ",";
}

// Reads what a site's column is worth, in any locale: "10", "10,50", "1,000.00" or "1 000,00". Three digits after the
// last separator are refused, as "1,000" means a thousand in some locales and one in others.
// A number with an exponent is refused too.
double read_maximum(const std::string& heading, const std::string& text) {
    std::string digits = replace_all(fold_spacing(plain_name(text)), " ", "");
    const std::size_t point = std::min(digits.find_last_of(".,"), digits.size());
    const std::string decimals = digits.substr(std::min(point + 1, digits.size()));
    digits.resize(point);
    std::erase_if(digits, [](char byte) { return byte == '.' || byte == ',' || byte == '\''; });
    const double maximum = parse_number(digits + '.' + decimals + '0').value_or(0);
    if (maximum > 0 && decimals.size() != 3 && !contains_any(text, {"e", "E"})) return maximum;
    throw InputError(
        fmt::format("--roster: cannot tell from {} how many points the column {} is worth, so the marks cannot be "
                    "scaled to it. The export must give a number above 0, such as 10 or 1000.00",
                    quote(text), quote(heading, 200)));
}

// A column of marks.
struct Column {
    std::string heading;
    std::string problem;   // empty for the total of all problems
    double full = 0;       // the judge's full score
    double maximum = 0;    // what the site's column is worth; the marks are scaled to it
    bool on_site = false;  // the site's export has this column
};

// Canvas heads a column "TITLE (ID)" and gives its maximum in the row "Points Possible". Blackboard heads it
// "TITLE [Total Pts: 10 Score] |ID". Either site fills an existing column under that whole heading.
Column find_column(const Sheet& sheet, const std::string& title, const std::string& problem, double full) {
    Column column{plain_name(title), problem, full, full};
    const bool canvas = sheet.site == "canvas";
    for (std::size_t i = 0; i < sheet.items.size() && (canvas || sheet.site == "blackboard"); ++i) {
        const std::string& item = sheet.items[i];
        const std::size_t end = std::min(item.rfind(canvas ? " (" : " ["), item.size());
        if (spelling_key(item.substr(0, end)) != spelling_key(title) && item != title) continue;
        if (column.on_site) {
            throw InputError(fmt::format("--roster: the columns {} and {} have the same title; delete the wrong one",
                                         quote(column.heading, 200), quote(item, 200)));
        }
        std::string worth = i < sheet.maxima.size() ? sheet.maxima[i] : "";
        if (!canvas) {
            worth = item.substr(end, item.find(']', end) - end);
            worth = replace_all(replace_all(worth, " [Total Pts: ", ""), " Score", "");
        }
        column = {item, problem, full, read_maximum(item, worth), true};
    }
    return column;
}

std::vector<Column> problem_columns(const Gradebook& book) {
    std::vector<Column> columns;
    columns.reserve(book.problems.size());
    for (std::size_t i = 0; i < book.problems.size(); ++i)
        columns.push_back(find_column(book.sheet, book.problems[i], book.problems[i], book.max_scores[i]));
    return columns;
}

// The text of a mark, which is empty after a judge error. `missing` stands for a problem without a file.
std::string mark_text(const Row& row, const Column& column, const char* missing) {
    if (std::ranges::count(row.excused, column.heading) > 0) return "EX";
    const Mark* mark = row.find(column.problem);
    if (mark == nullptr && !column.problem.empty()) return missing;
    const std::optional<double> score = mark != nullptr ? Row{{}, {*mark}}.score() : row.score();
    return score ? format_score(column.full > 0 ? *score * column.maximum / column.full : 0) : "";
}

// The place of a heading of the site's export, or the number of headings if it is absent.
std::size_t place_of(const Sheet& sheet, const std::string& heading) {
    return std::ranges::find(sheet.headings, heading, fold_spacing) - sheet.headings.begin();
}

// A cell of the site's export, or "".
std::string site_cell(const Sheet& sheet, const Row& row, const std::string& heading) {
    const std::size_t place = place_of(sheet, heading);
    return place < row.cells.size() ? std::string(trim(row.cells[place])) : "";
}

// Why the site must not be given the student's marks, or "". The export may be for more work than this download holds,
// so a missing file earns a 0 only where the export shows no sign of one.
std::string why_withheld(const Gradebook& book, const Row& row, const std::vector<Column>& columns) {
    if (row.cells.empty()) return "not on the roster";
    if (!row.score()) return "a judge error";
    // No other file could improve on full marks.
    if (!row.unsettled.empty() && row.solved() < std::ssize(book.problems)) return join(row.unsettled, "; ");
    std::vector<std::string> signs;
    if (book.sheet.site == "moodle" && row.marks.empty()) {
        const std::string status = site_cell(book.sheet, row, "status");
        signs = {site_cell(book.sheet, row, "grade"), lowercase(status).starts_with("no submission") ? "" : status,
                 status.empty() ? site_cell(book.sheet, row, "last modified (submission)") : ""};
    }
    for (const Column& column : columns) {
        const bool has_file = column.problem.empty() ? !row.marks.empty() : row.find(column.problem) != nullptr;
        if (!has_file && row.site_marks.contains(column.heading)) signs.push_back(row.site_marks.at(column.heading));
    }
    for (const std::string& sign : signs) {
        if (sign.find_first_not_of("0.,- ") != std::string::npos)
            return fmt::format("the roster shows {}, but their program is not in this download", quote(sign));
    }
    return "";
}

void require_named_problems(const Gradebook& book) {
    if (book.problems_named) return;
    throw InputError(fmt::format(
        "marks for a site must not depend on which files were handed in. Give `judge grade` a --problem for "
        "each problem of the assignment. These were handed in: {}",
        book.problems.empty() ? "none" : plain_name(join(book.problems, ", "))));
}

// The row's own cells. Moodle's worksheet takes the total in "Grade", out of "Maximum Grade". If the mark is withheld,
// the grade that Moodle already has stays.
std::vector<std::string> site_cells(const Gradebook& book, const Row& row, bool withheld) {
    std::vector<std::string> cells = row.cells.empty() ? std::vector{row.student} : row.cells;
    cells.resize(book.sheet.headings.size());
    const std::size_t grade = place_of(book.sheet, "grade");
    if (grade == cells.size() || row.cells.empty()) return cells;
    if (place_of(book.sheet, "scale") < cells.size()) {
        throw InputError(
            "--roster: this Moodle assignment is graded on a scale, to which points cannot be converted. Set its grade "
            "type to Point and download the worksheet again, or use --csv");
    }
    const std::size_t limit = place_of(book.sheet, "maximum grade");
    const double maximum = limit < cells.size() ? read_maximum("Grade", cells[limit]) : book.full_score();
    require_named_problems(book);
    if (!withheld) cells[grade] = mark_text(row, {"Grade", "", book.full_score(), maximum}, "0");
    return cells;
}

// The columns that an upload to Canvas or Blackboard fills.
std::vector<Column> upload_columns(const Gradebook& book, const std::string& title) {
    return title.empty() ? problem_columns(book) : std::vector{find_column(book.sheet, title, "", book.full_score())};
}

// Writes the site's columns, then `columns`, then the totals. With `only_marks` there are no totals, no row whose
// mark is withheld (a blank would erase Canvas's grade), and no cell that Moodle would store.
std::string sheet_csv(const Gradebook& book, const std::vector<Column>& columns, bool only_marks) {
    const Sheet& sheet = book.sheet;
    // One student's stray file would otherwise scale everyone's total, or fill another assignment's column with zeros.
    for (const Column& column : columns) {
        if (column.on_site && (column.problem.empty() || columns.size() > 1)) require_named_problems(book);
    }
    const std::set<std::string> for_moodle = {"identifier", "full name", "grade", "last modified (grade)"};
    const auto line = [&](std::vector<std::string> cells, const auto& field_of, const std::string& last) {
        std::vector<std::string> fields;
        if (sheet.headings.empty()) fields.push_back(csv_text_field(cells.front()));
        cells.resize(sheet.headings.size());
        for (std::size_t i = 0; i < cells.size(); ++i) {
            const std::string heading = fold_spacing(sheet.headings[i]);
            if (!only_marks || sheet.site != "moodle" || for_moodle.contains(heading))
                fields.push_back(site_field(heading, cells[i]));
        }
        for (const Column& column : columns) fields.push_back(field_of(column));
        return join(fields, ",") + (only_marks ? "" : ',' + last) + "\r\n";
    };
    const auto heading = [](const Column& column) { return csv_text_field(column.heading); };
    std::string text =
        line(sheet.headings.empty() ? std::vector<std::string>{"student"} : sheet.headings, heading, "solved,score");
    if (sheet.site == "canvas") {
        const auto maximum = [](const Column& column) { return format_score(column.maximum); };
        text += line({"Points Possible"}, maximum,
                     fmt::format("{},{}", book.problems.size(), format_score(book.full_score())));
    }
    const char* missing = sheet.site == "canvas" || sheet.site == "blackboard" ? "0" : "";
    for (const Row& row : book.rows) {
        const bool withheld = !why_withheld(book, row, columns).empty();
        const std::vector<std::string> cells =
            sheet.headings.empty() ? std::vector{row.student} : site_cells(book, row, withheld);
        const auto mark = [&](const Column& column) {
            const bool stays = withheld && column.on_site && !row.cells.empty() &&
                               std::ranges::count(row.excused, column.heading) == 0;
            if (!stays) return mark_text(row, column, missing);
            return row.site_marks.contains(column.heading) ? site_field("", row.site_marks.at(column.heading)) : "";
        };
        if (!only_marks || !withheld) text += line(cells, mark, totals(row));
    }
    return text;
}

}  // namespace

std::string csv_text_field(const std::string& text) {
    return csv_field(text, is_formula(trim(text)) || changes_as_number(trim(text)));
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
        text += totals(row) + "\r\n";
    }
    return with_byte_order_mark(text);
}

// Canvas's importer would take a byte-order mark for a part of the first heading.
std::string points_csv(const Gradebook& book) {
    const std::string text = sheet_csv(book, problem_columns(book), /*only_marks=*/false);
    return book.sheet.site == "canvas" ? text : with_byte_order_mark(text);
}

std::string upload_csv(const Gradebook& book, const std::string& title) {
    const Sheet& sheet = book.sheet;
    const std::size_t absent = sheet.headings.size();
    if (place_of(sheet, "grade") < absent &&
        std::min(place_of(sheet, "maximum grade"), place_of(sheet, "scale")) < absent)
        return sheet_csv(book, {}, true);
    if (sheet.site != "canvas" && sheet.site != "blackboard") {
        throw InputError(
            "--upload needs the site's export as --roster: Canvas's gradebook, Blackboard's Grade Center, or Moodle's "
            "grading worksheet with its columns Grade and Maximum Grade");
    }
    if (book.problems.size() != 1) require_named_problems(book);
    const std::vector<Column> columns = upload_columns(book, title);
    if (const auto missing = std::ranges::find(columns, false, &Column::on_site); missing != columns.end()) {
        throw InputError(
            fmt::format("--upload: the roster has no column with the title {}. Give --column TITLE to put "
                        "the total into one of these: {}",
                        quote(missing->heading), plain_name(join(sheet.items, "; "))));
    }
    return sheet_csv(book, columns, true);
}

std::vector<std::string> withheld_marks(const Gradebook& book, const std::string& title) {
    const std::vector<Column> columns = upload_columns(book, title);
    const bool fills_site =
        place_of(book.sheet, "grade") < book.sheet.headings.size() || std::ranges::any_of(columns, &Column::on_site);
    std::vector<std::string> lines;
    for (const Row& row : book.rows) {
        const std::string reason = fills_site ? why_withheld(book, row, columns) : "";
        if (!reason.empty()) lines.push_back(row.student + ": " + reason);
    }
    return lines;
}

}  // namespace judge::classroom
