#include <fmt/format.h>

#include <algorithm>
#include <climits>
#include <nlohmann/json.hpp>

#include "features/classroom/gradebook.hpp"
#include "features/classroom/names.hpp"

namespace judge::classroom {
namespace {

constexpr double kMaxScore = 1e15;

Json row_json(const Row& row) {
    Json results = Json::array();
    for (const Mark& mark : row.marks) results.push_back(mark_json(mark));
    Json json = {{"student", row.student}, {"solved", row.solved()}, {"score", row.score()}, {"results", results}};
    if (!row.id.empty()) json["id"] = row.id;
    if (!row.cells.empty()) json["cells"] = row.cells;
    return json;
}

Json copies_json(const Copies& copies) {
    Json json = {{"problem", copies.problem}, {"students", copies.students}};
    if (!copies.reference.empty()) json["reference"] = copies.reference;
    return json;
}

// One item a line, each turned into text at once: a tree of a whole class would take ten times the memory.
template <typename Item, typename ToJson>
void append_array(std::string& text, const char* key, const std::vector<Item>& items, const ToJson& to_json) {
    text += fmt::format(",\n\"{}\":[", key);
    const char* separator = "\n";
    for (const Item& item : items) text += std::exchange(separator, ",\n") + dump_json(to_json(item));
    text += ']';
}

void append_remarks(std::string& text, const char* key, const std::vector<Remark>& remarks, const char* text_key) {
    append_array(text, key, remarks, [&](const Remark& remark) {
        return Json{{"student", remark.student}, {"file", remark.file}, {text_key, remark.text}};
    });
}

// A part may come from anywhere, and its strings go to a terminal.
std::string read_line(const JsonValue& value) {
    return plain_name(value.text());
}

// For the lists that version 1.0 did not write.
std::vector<JsonValue> items_or_none(const JsonValue& object, const char* key) {
    const std::optional<JsonValue> list = object.find(key);
    return list ? list->items() : std::vector<JsonValue>();
}

std::vector<Remark> read_remarks(const JsonValue& list, const char* text_key) {
    std::vector<Remark> remarks;
    for (const JsonValue& item : list.items()) {
        remarks.push_back({read_line(item.at("student")), read_line(item.at("file")), read_line(item.at(text_key))});
    }
    return remarks;
}

}  // namespace

Json mark_json(const Mark& mark) {
    Json json = {{"problem", mark.problem},     {"file", mark.file},
                 {"language", mark.language},   {"verdict", verdict_code(mark.verdict)},
                 {"score", mark.score},         {"max_score", mark.max_score},
                 {"passed", mark.passed},       {"total", mark.total},
                 {"cases_run", mark.cases_run}, {"reused", mark.reused}};
    if (!mark.failed_case.empty()) json["failed_case"] = mark.failed_case;
    if (!mark.message.empty()) json["message"] = mark.message;
    if (!mark.failed_groups.empty()) json["failed_groups"] = mark.failed_groups;
    if (!mark.mistake.empty()) json["mistake"] = mark.mistake;
    if (!mark.behaviour.empty()) json["behaviour"] = mark.behaviour;
    for (const auto& [label, text] : mark.example) json["example"][label] = text;
    return json;
}

std::string gradebook_json(const Gradebook& book) {
    std::string text = dump_json({{"format", 1},
                                  {"kind", "grade"},
                                  {"shard", {{"index", book.shard.index}, {"count", book.shard.count}}},
                                  {"fingerprint", book.fingerprint},
                                  {"class_size", book.class_size},
                                  {"problems", book.problems},
                                  {"max_scores", book.max_scores}});
    text.pop_back();
    if (const Sheet& sheet = book.sheet; !sheet.headings.empty()) {
        text += ",\"sheet\":" + dump_json({{"site", sheet.site}, {"headings", sheet.headings}, {"items", sheet.items}});
    }
    append_array(text, "students", book.rows, row_json);
    append_remarks(text, "not_judged", book.not_judged, "reason");
    append_remarks(text, "notes", book.notes, "note");
    append_array(text, "copies", book.copies, copies_json);
    text += "}\n";
    return text;
}

Verdict read_verdict(const JsonValue& value) {
    const std::optional<Verdict> verdict = parse_verdict(value.text());
    if (!verdict) value.fail("not a verdict");
    return *verdict;
}

Mark read_mark(const JsonValue& value) {
    const auto count = [&](const char* key) { return static_cast<int>(value.at(key).integer(0, INT_MAX)); };
    Mark mark{.problem = value.at("problem").text(),
              .file = read_line(value.at("file")),
              .language = read_line(value.at("language")),
              .verdict = read_verdict(value.at("verdict")),
              .score = value.at("score").number(0, kMaxScore),
              .max_score = value.at("max_score").number(0, kMaxScore),
              .passed = count("passed"),
              .total = count("total"),
              .failed_case = plain_name(value.text_or("failed_case", "")),
              .message = plain_name(value.text_or("message", "")),
              .cases_run = count("cases_run"),
              .reused = value.at("reused").boolean(),
              .mistake = value.text_or("mistake", ""),
              .behaviour = value.text_or("behaviour", "")};
    for (const JsonValue& group : items_or_none(value, "failed_groups")) mark.failed_groups.push_back(group.text());
    if (const auto example = value.find("example")) {
        for (const std::string& label : example->keys()) mark.example.emplace_back(label, example->at(label).text());
    }
    return mark;
}

Gradebook read_gradebook(const JsonValue& document) {
    Gradebook book{.shard = Shard::read(document.at("shard")),
                   .fingerprint = document.at("fingerprint").text(),
                   .class_size = static_cast<std::size_t>(document.at("class_size").integer(0, INT_MAX)),
                   .problems = document.at("problems").texts(),
                   .not_judged = read_remarks(document.at("not_judged"), "reason"),
                   .notes = read_remarks(document.at("notes"), "note")};
    for (const JsonValue& item : document.at("students").items()) {
        Row& row = book.rows.emplace_back(Row{read_line(item.at("student"))});
        for (const JsonValue& result : item.at("results").items()) row.marks.push_back(read_mark(result));
        row.id = plain_name(item.text_or("id", ""));
        for (const JsonValue& cell : items_or_none(item, "cells")) row.cells.push_back(cell.text());
    }
    for (const JsonValue& most : items_or_none(document, "max_scores"))
        book.max_scores.push_back(most.number(0, kMaxScore));
    for (std::size_t i = book.max_scores.size(); i < book.problems.size(); ++i) {
        double& most = book.max_scores.emplace_back();
        for (const Row& row : book.rows) {
            if (const Mark* mark = row.find(book.problems[i])) most = std::max(most, mark->max_score);
        }
    }
    if (const auto sheet = document.find("sheet")) {
        book.sheet = {sheet->at("site").text(), sheet->at("headings").texts(), sheet->at("items").texts()};
    }
    for (const JsonValue& item : items_or_none(document, "copies")) {
        Copies& copies =
            book.copies.emplace_back(Copies{item.at("problem").text(), {}, plain_name(item.text_or("reference", ""))});
        for (const JsonValue& student : item.at("students").items()) copies.students.push_back(read_line(student));
    }
    return book;
}

}  // namespace judge::classroom
