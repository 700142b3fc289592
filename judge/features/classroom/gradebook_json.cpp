// The JSON form of a gradebook, which docs/grading.md describes.

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "features/classroom/gradebook.hpp"
#include "features/classroom/names.hpp"

namespace judge::classroom {
namespace {

// A shard's file may come from anywhere, and these strings go to a terminal.
void make_printable(const Fields& fields, std::initializer_list<std::string*> texts) {
    if (fields.source == nullptr) return;
    for (std::string* text : texts) *text = plain_name(*text);
}

void list_remark(Fields fields, Remark& remark, const char* text_key) {
    fields.required("student", remark.student);
    fields.required("file", remark.file);
    fields.required(text_key, remark.text);
    make_printable(fields, {&remark.student, &remark.file, &remark.text});
}

// Writes one item on each line. Each becomes text at once, as a tree of a whole class would take ten times the memory.
template <typename Item, typename ToJson>
void append_array(std::string& text, const char* key, const std::vector<Item>& items, const ToJson& to_json) {
    text += fmt::format(",\n\"{}\":[", key);
    const char* separator = "\n";
    for (const Item& item : items) text += std::exchange(separator, ",\n") + dump_json(to_json(item));
    text += ']';
}

struct RemarkList {
    const char* key;
    const char* text_key;
    std::vector<Remark> Gradebook::*remarks;
};
constexpr RemarkList kRemarkLists[] = {{"not_judged", "reason", &Gradebook::not_judged},
                                       {"notes", "note", &Gradebook::notes}};

}  // namespace

void list_fields(Fields& fields, Mark& mark) {
    fields.required("problem", mark.problem);
    fields.required("file", mark.file);
    fields.required("language", mark.language);
    std::string code = verdict_code(mark.verdict);
    fields.required("verdict", code);
    mark.verdict = parse_verdict(code).value_or(Verdict::JE);  // an unknown code gives no mark
    if (mark.verdict != Verdict::JE) fields.required("score", mark.score);
    if (mark.verdict == Verdict::JE && fields.target != nullptr) (*fields.target)["score"] = nullptr;
    fields.required("max_score", mark.max_score);
    fields.required("passed", mark.passed);
    fields.required("total", mark.total);
    fields.required("cases_run", mark.cases_run);
    fields.required("reused", mark.reused);
    fields.optional("failed_case", mark.failed_case);
    fields.optional("message", mark.message);
    fields.optional("failed_groups", mark.failed_groups);
    fields.optional("mistake", mark.mistake);
    fields.optional("behaviour", mark.behaviour);
    fields.optional("edit_line", mark.edit_line);
    fields.optional("edit_before", mark.edit_before);
    fields.optional("edit_after", mark.edit_after);
    if (fields.target != nullptr) {
        for (const auto& [label, text] : mark.example) (*fields.target)["example"][label] = text;
    } else if (fields.source->contains("example")) {
        for (const auto& part : fields.source->at("example").items())
            mark.example.emplace_back(part.key(), part.value());
    }
    make_printable(fields, {&mark.file, &mark.language, &mark.failed_case, &mark.message});
}

void list_fields(Fields& fields, Row& row) {
    fields.required("student", row.student);
    if (const auto score = row.score(); fields.target != nullptr)
        fields.target->update({{"solved", row.solved()}, {"score", score ? Json(*score) : Json()}});
    fields.required("results", row.marks);
    fields.optional("id", row.id);
    fields.optional("cells", row.cells);
    fields.optional("excused", row.excused);
    fields.optional("site_marks", row.site_marks);
    fields.optional("unsettled", row.unsettled);
    make_printable(fields, {&row.student, &row.id});
}

void list_fields(Fields& fields, Copies& copies) {
    fields.required("problem", copies.problem);
    fields.required("students", copies.students);
    fields.optional("reference", copies.reference);
    for (std::string& student : copies.students) make_printable(fields, {&student, &copies.reference});
}

void list_fields(Fields& fields, Sheet& sheet) {
    fields.required("site", sheet.site);
    fields.required("headings", sheet.headings);
    fields.required("items", sheet.items);
    fields.optional("maxima", sheet.maxima);
}

std::string gradebook_json(const Gradebook& book) {
    Json head = {{"format", 1},
                 {"kind", "grade"},
                 {"shard", {{"index", book.shard.index}, {"count", book.shard.count}}},
                 {"fingerprint", book.fingerprint},
                 {"class_size", book.class_size},
                 {"problems", book.problems},
                 {"max_scores", book.max_scores}};
    if (book.problems_named) head["problems_named"] = true;
    if (!book.sheet.headings.empty()) head["sheet"] = book.sheet;
    std::string text = dump_json(head);
    text.pop_back();
    append_array(text, "students", book.rows, [](const Row& row) { return Json(row); });
    for (const RemarkList& list : kRemarkLists) {
        append_array(text, list.key, book.*list.remarks, [&](Remark remark) {
            Json json;
            list_remark({.target = &json}, remark, list.text_key);
            return json;
        });
    }
    append_array(text, "copies", book.copies, [](const Copies& copies) { return Json(copies); });
    return text + "}\n";
}

Gradebook read_gradebook(const JsonValue& document) try {
    Gradebook book{.shard = Shard::read(document.at("shard"))};
    const Fields fields{.source = &document.raw()};
    fields.required("fingerprint", book.fingerprint);
    fields.required("class_size", book.class_size);
    fields.required("problems", book.problems);
    fields.required("students", book.rows);
    for (const RemarkList& list : kRemarkLists) {
        for (const Json& item : document.at(list.key).raw())
            list_remark({.source = &item}, (book.*list.remarks).emplace_back(), list.text_key);
    }
    // Version 1.0 did not write the remaining fields. Its full scores are taken from the marks.
    fields.optional("sheet", book.sheet);
    fields.optional("copies", book.copies);
    fields.optional("problems_named", book.problems_named);
    fields.optional("max_scores", book.max_scores);
    for (std::size_t i = book.max_scores.size(); i < book.problems.size(); ++i) {
        double& most = book.max_scores.emplace_back();
        for (const Row& row : book.rows) {
            if (const Mark* mark = row.find(book.problems[i])) most = std::max(most, mark->max_score);
        }
    }
    return book;
} catch (const Json::exception& error) {
    document.fail(std::string("it was changed after `judge grade` wrote it: ") + error.what());
}

}  // namespace judge::classroom
