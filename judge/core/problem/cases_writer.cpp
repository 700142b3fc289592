#include "core/problem/cases_writer.hpp"

#include <nlohmann/json.hpp>

#include "core/problem/kit_fields.hpp"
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

}  // namespace

std::string cases_file_text(const Json& header, const std::vector<Case>& cases) {
    Json document = {{"format", 1}};
    document.update(header);
    Json& items = document["cases"] = Json::array();
    for (Case test : cases) items.push_back(KitFields::write([&](KitFields& fields) { case_fields(fields, test); }));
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

}  // namespace judge
