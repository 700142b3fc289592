#include "core/problem/cases_writer.hpp"

#include <nlohmann/json.hpp>

#include "platform/support/text.hpp"

namespace judge {
namespace {

// `depth` levels of the value get a line for each member; the rest stay on one line.
std::string laid_out(const Json& value, int depth, const std::string& indent = "") {
    if (!value.is_structured() || value.empty()) return dump_json(value);
    std::vector<std::string> members;
    for (const auto& member : value.items()) {
        members.push_back(value.is_object() ? dump_json(member.key()) + ": " : "");
        members.back() += laid_out(member.value(), member.key() == "cases" ? depth - 1 : 0, indent + "  ");
    }
    const std::string inside =
        depth > 0 ? "\n  " + indent + join(members, ",\n  " + indent) + '\n' + indent : join(members, ", ");
    return value.is_object() ? '{' + inside + '}' : '[' + inside + ']';
}

Json stored_case(const Case& test) {
    Json json = {{"name", test.name}};
    if (!test.group.empty()) json["group"] = test.group;
    for (const auto& [key, data] : {std::pair{"input", &test.input}, {"output", &test.answer}}) {
        json[std::string(key) + (data->file.empty() ? "" : "_file")] =
            data->file.empty() ? data->text : data->file.string();
    }
    if (test.checking.comparison) json["checker"] = comparison_json(*test.checking.comparison);
    if (!test.checking.args.empty()) json["checker_args"] = test.checking.args;
    if (!test.validator_args.empty()) json["validator_args"] = test.validator_args;
    if (test.points) json["points"] = *test.points;
    if (test.sample) json["sample"] = true;
    if (!test.note.empty()) json["note"] = test.note;
    return json;
}

}  // namespace

std::string cases_file_text(const Json& header, const std::vector<Case>& cases) {
    Json document = {{"format", 1}};
    document.update(header);
    Json& items = document["cases"] = Json::array();
    for (const Case& test : cases) items.push_back(stored_case(test));
    return cases_file_text(document);
}

std::string cases_file_text(const Json& document) {
    return laid_out(document, 2) + '\n';
}

Json with_named_files(Json header, const NamedFiles& files) {
    if (!files.input.empty()) header["input_file"] = files.input;
    if (!files.output.empty()) header["output_file"] = files.output;
    return header;
}

Json comparison_json(const Comparison& how) {
    Json json = {{"kind", comparison_names()[static_cast<int>(how.kind)]}};
    if (how.kind == Comparison::Kind::Float) {
        json["absolute"] = how.absolute;
        json["relative"] = how.relative;
    }
    if (how.ignore_case) json["ignore_case"] = true;
    if (how.match_spacing) json["match_spacing"] = true;
    return json.size() == 1 ? json["kind"] : json;
}

}  // namespace judge
