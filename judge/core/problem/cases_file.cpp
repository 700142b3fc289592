#include "core/problem/cases_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <unordered_set>

#include "core/problem/kit_fields.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// The three keys under which an input or an answer may be stored.
struct DataKeys {
    const char* text;
    const char* file;
    const char* pin;  // for a generated case
};
constexpr DataKeys kInputKeys = {"input", "input_file", "input_sha256"};
constexpr DataKeys kAnswerKeys = {"output", "output_file", "output_sha256"};

void data_fields(KitFields& fields, const DataKeys& keys, CaseData& data) {
    if (const auto text = fields.find(keys.text)) data.text = replace_all(text->text(), "\r\n", "\n");
    if (data.file.empty() && data.sha256.empty()) fields.put(keys.text, data.text);
    fields.path(keys.file, data.file);
    fields.text(keys.pin, data.sha256);
}

// Checks what data_fields has read. Returns false if the data is absent and may be.
bool check_data(const JsonValue& item, const DataKeys& keys, bool required, CaseData& data) {
    const std::optional<JsonValue> text = item.find(keys.text);
    const std::optional<JsonValue> file = item.find(keys.file);
    const std::optional<JsonValue> pin = item.find(keys.pin);
    const bool generated = item.find("generator").has_value();
    if (text && file) item.fail(fmt::format(R"(give "{}" or "{}", not both)", keys.text, keys.file));
    if (generated && (text || file))
        item.fail(fmt::format(R"(a generated case has "{}", not "{}")", keys.pin, keys.text));
    if (!generated && pin) pin->fail("only a generated case has pins");
    if (file) {
        std::error_code error;
        const std::uintmax_t size = fs::file_size(data.file, error);
        if (error) file->fail("cannot read " + data.file.string() + ": " + error.message());
        if (size > kMaxCaseBytes) file->fail(fmt::format("larger than the limit of {} MB", kMaxCaseBytes / kMegabyte));
    } else if (pin) {
        data.sha256 = lowercase(trim(data.sha256));
        if (data.sha256.size() != 64 || data.sha256.find_first_not_of("0123456789abcdef") != std::string::npos) {
            pin->fail("a pin is 64 hexadecimal digits");
        }
    } else if (required) {
        item.at(generated ? keys.pin : keys.text);  // throws if the field is missing
    }
    return text || file || pin;
}

Case read_case(const JsonValue& item, const fs::path& folder, const Problem& problem, Answers answers) {
    Case test{.name = fmt::format("case-{}", problem.cases.size() + 1)};
    KitFields::read(item, folder, [&](KitFields& fields) { case_fields(fields, test); });
    if (!is_case_name(test.name)) item.at("name").fail("a name is 1 to 200 bytes, with no slash or control character");
    if (const auto generator = item.find("generator")) {
        if (test.generator.empty()) generator->fail("it needs the generator's arguments");
        if (problem.generator.empty())
            generator->fail(
                "a generated case needs a generator. Set \"generator\" in the kit's problem.json, and give the "
                "problem's id instead of this file");
    }
    const bool required = answers == Answers::Required;
    check_data(item, kInputKeys, required || test.generator.empty(), test.input);
    const bool needs_answer = !problem.interactor || !test.generator.empty();
    test.has_answer = check_data(item, kAnswerKeys, required && needs_answer, test.answer) || !needs_answer;
    return test;
}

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

void case_fields(KitFields& fields, Case& test) {
    fields.text("name", test.name);
    fields.text("group", test.group);
    fields.texts("generator", test.generator);
    data_fields(fields, kInputKeys, test.input);
    data_fields(fields, kAnswerKeys, test.answer);
    comparison_field(fields, test.checking.comparison);
    fields.texts("checker_args", test.checking.args);
    if (const auto args = fields.find("validator_args"); args && args->is_array()) {
        test.validator_args[""] = args->texts();
    } else if (args) {
        for (const std::string& name : args->keys()) test.validator_args[name] = args->at(name).texts();
    }
    if (!test.validator_args.empty()) fields.put("validator_args", test.validator_args);
    fields.number("points", test.points, 0, 1e6);
    fields.flag("sample", test.sample);
    fields.text("note", test.note);
}

bool is_case_name(const std::string& name) {
    return !name.empty() && name.size() <= 200 && name != "." && name != ".." &&
           std::ranges::none_of(name, [](unsigned char byte) { return byte < ' ' || byte == 127 || byte == '/'; });
}

void read_cases(const JsonValue& document, const fs::path& file, Problem& problem, Answers answers) {
    problem.cases_file = fs::absolute(file);
    const fs::path folder = problem.cases_file.parent_path();
    const fs::path groups_file = problem.groups.empty() ? file : problem.folder / "problem.json";
    std::vector<Group> own_groups;
    KitFields::read(document, folder, [&](KitFields& fields) {
        shared_fields(fields, problem);
        group_fields(fields, own_groups);
        fields.find("cases");
    });
    if (problem.groups.empty()) problem.groups = std::move(own_groups);

    const JsonValue list = document.at("cases");
    const std::vector<JsonValue> items = list.items();
    if (items.empty()) list.fail("there are no cases");
    if (items.size() > kMaxCases) list.fail(fmt::format("more than the limit of {} cases", kMaxCases));
    std::unordered_set<std::string> names;
    std::vector<std::string> declared;
    for (const Group& group : problem.groups) declared.push_back(group.name);
    const bool has_points = std::ranges::any_of(problem.groups, [](const Group& group) { return group.points > 0; });
    std::unordered_set<std::string> groups(declared.begin(), declared.end());
    problem.cases.clear();
    for (const JsonValue& item : items) {
        Case test = read_case(item, folder, problem, answers);
        if (!names.insert(test.name).second) item.fail("duplicate case name " + quote(test.name));
        if (!test.group.empty() && groups.insert(test.group).second) problem.groups.push_back({test.group});
        if (has_points && !test.is_sample() && std::ranges::count(declared, test.group) == 0) {
            const std::string hint = test.group.empty() ? "" : did_you_mean(test.group, declared);
            item.fail(fmt::format(R"(the case {} is in {}, so failing it would cost no points{})", quote(test.name),
                                  test.group.empty() ? "no group" : "the undeclared group " + quote(test.group),
                                  hint.empty() ? R"(; put it in one of "groups", which may have 0 points)" : hint));
        }
        problem.cases.push_back(std::move(test));
    }
    in_order_of_need(problem.groups, groups_file);
}

Problem load_cases_file(const JsonValue& document, const fs::path& file, Answers answers, bool interactive) {
    Problem problem{{.id = file.stem(), .title = file.stem()}};
    if (interactive) problem.interactor.emplace();
    read_cases(document, file, problem, answers);
    const fs::path folder = problem.cases_file.parent_path();
    problem.origin =
        folder.filename() == "testdata" ? Origin{.kit = folder.parent_path()} : Origin{.path = problem.cases_file};
    return problem;
}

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
