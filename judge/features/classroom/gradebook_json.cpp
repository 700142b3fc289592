// The JSON form of a gradebook, which docs/json.md describes.

#include <algorithm>

#include "features/classroom/gradebook.hpp"
#include "features/classroom/names.hpp"

namespace judge::classroom {
namespace {

void list_remarks(const Fields& fields, const char* key, const char* text_key, std::vector<Remark>& remarks) {
    Json items = Json::array();
    for (const Remark& remark : remarks)
        items.push_back({{"student", remark.student}, {"file", remark.file}, {text_key, remark.text}});
    fields.required(key, items);
    remarks.clear();
    for (const Json& item : items) remarks.push_back({item.at("student"), item.at("file"), item.at(text_key)});
}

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
    row.student = plain_name(row.student);  // a shard's file may come from anywhere, and this goes to a terminal
}

void list_fields(Fields& fields, Copies& copies) {
    fields.required("problem", copies.problem);
    fields.required("students", copies.students);
    fields.optional("reference", copies.reference);
}

void list_fields(Fields& fields, Sheet& sheet) {
    fields.required("site", sheet.site);
    fields.required("headings", sheet.headings);
    fields.required("items", sheet.items);
    fields.optional("maxima", sheet.maxima);
}

// The fields of a gradebook, apart from its shard and its students.
static void list_class(const Fields& fields, Gradebook& book) {
    fields.required("fingerprint", book.fingerprint);
    fields.required("class_size", book.class_size);
    fields.required("problems", book.problems);
    list_remarks(fields, "not_judged", "reason", book.not_judged);
    list_remarks(fields, "notes", "note", book.notes);
    // Version 1.0 did not write the remaining fields.
    fields.optional("max_scores", book.max_scores);
    fields.optional("problems_named", book.problems_named);
    fields.optional("sheet", book.sheet);
    fields.optional("copies", book.copies);
}

std::string gradebook_json(Gradebook book) {
    Json head = {{"format", 1},
                 {"kind", "grade"},
                 {"shard", {{"index", book.shard.index}, {"count", book.shard.count}}},
                 {"max_scores", Json::array()},
                 {"copies", Json::array()}};
    list_class({.target = &head}, book);
    // Each student becomes a line of text at once, as a tree of a whole class would take ten times the memory.
    std::string text = dump_json(head);
    text.back() = ',';
    text += R"("students":[)";
    for (const Row& row : book.rows) text += (&row == book.rows.data() ? "\n" : ",\n") + dump_json(row);
    return text + "]}\n";
}

Gradebook read_gradebook(const JsonValue& document) try {
    Gradebook book{.shard = Shard::read(document.at("shard")),
                   .rows = document.at("students").raw().get<std::vector<Row>>()};
    list_class({.source = &document.raw()}, book);
    // Full scores that the file lacks are taken from the marks.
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
