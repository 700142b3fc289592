#pragma once

#include <compare>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/report/style.hpp"
#include "features/classroom/roster.hpp"
#include "platform/support/json_fields.hpp"
#include "platform/support/shard.hpp"

namespace judge::classroom {

// Something that the teacher should know about a file. All three are printable lines.
struct Remark {
    std::string student;  // empty if the file is nobody's
    std::string file;
    std::string text;

    auto operator<=>(const Remark&) const = default;  // NOLINT(modernize-use-nullptr): a false alarm on its "== 0"
};

// The result of one student on one problem.
struct Mark {
    std::string problem;
    std::string file;
    std::string language;
    Verdict verdict = Verdict::JE;
    double score = 0;
    double max_score = 0;
    int passed = 0;
    int total = 0;
    std::string failed_case;
    std::string message;  // about that case, or the cause of a JE
    int cases_run = 0;    // by this run
    bool reused = false;  // nothing was judged again
    std::vector<std::string> failed_groups;
    // These three are found only for hints or a report.
    std::string mistake;    // the text of the known wrong solution that it behaves like, or of its slip
    std::string behaviour;  // a hash, equal for programs that fail the same inputs in the same way
    std::vector<std::pair<std::string, std::string>> example;  // "input" first, then such as "expected" and "found"
    // The change that makes every case pass, under --locate. The line is 0 if none was found.
    int edit_line = 0;
    std::string edit_before;
    std::string edit_after;
};
void list_fields(Fields& fields, Mark& mark);

struct Row : Roster::Entry {
    std::vector<Mark> marks;             // in column order; none for a problem without a file
    std::vector<std::string> unsettled;  // why work that may be the student's is not in `marks`

    const Mark* find(const std::string& problem) const;  // or null
    int solved() const;
    std::optional<double> score() const;  // unknown if any mark is JE
};

// Students whose programs are the same but for comments, spacing and names.
struct Copies {
    std::string problem;
    std::vector<std::string> students;
    std::string reference;  // the problem's own solution, if it is the same too
};

// The results of a class, or of one shard's students.
struct Gradebook {
    Shard shard;
    std::string fingerprint;     // of the whole class and its problems: equal across the shards of one run
    std::size_t class_size = 0;  // students in all shards
    std::vector<std::string> problems;
    std::vector<Row> rows;  // ordered by student_before
    std::vector<Remark> not_judged;
    std::vector<Remark> notes;
    std::vector<double> max_scores;  // of the problems
    Sheet sheet;
    std::vector<Copies> copies;   // of the whole class, in every shard
    bool problems_named = false;  // by the teacher; otherwise they are whichever were handed in

    double full_score() const;
    // The marks that are JE, with their causes.
    std::vector<Remark> judge_errors() const;
};

// Joins the shards of one run. Throws InputError unless each student is there exactly once.
Gradebook join_shards(std::vector<Gradebook> parts);

// "100", "33.3333".
std::string format_score(double score);

// The forms that docs/grading.md describes.
std::string gradebook_table(const Gradebook& book, const Style& style);
std::string gradebook_remarks(const Gradebook& book, const Style& style);  // the end of the table
std::string gradebook_summary(const Gradebook& book);
std::string gradebook_csv(const Gradebook& book);
// These two throw InputError if the marks cannot be scaled to the site's column, or depend on problems that are not
// named. With a `title`, the total goes into the column of that title; without one, each problem goes into the column
// that is named for it.
std::string points_csv(const Gradebook& book);
std::string upload_csv(const Gradebook& book, const std::string& title);
// "STUDENT: REASON" for each student whose mark those two keep from the site.
std::vector<std::string> withheld_marks(const Gradebook& book, const std::string& title);
std::string describe_copies(const Copies& copies);
std::string gradebook_html(const Gradebook& book);
std::string gradebook_json(Gradebook book);
// Reads what gradebook_json writes. Throws InputError.
Gradebook read_gradebook(const JsonValue& document);

// A CSV field that a spreadsheet shows as this text, never as a formula, a date or another number.
std::string csv_text_field(const std::string& text);

// Lines on each group that carries points. They tell nothing of a case.
std::string describe_groups(const Report& report);
// The compiler's messages and each failed case, which may show its data.
std::string describe_failures(const Report& report);

// The part of a feedback file on one problem: the verdict and the score, then `details`.
std::string feedback_section(const Mark& mark, const std::string& details);
using FeedbackSections = std::map<std::string, std::string>;  // by problem, for those that the student handed in
std::string feedback_text(const Gradebook& book, const Row& row, const FeedbackSections& sections);
// "STUDENT.txt", with a hash added where the name had to change to be a file's.
std::string feedback_file_name(const std::string& student);

}  // namespace judge::classroom
