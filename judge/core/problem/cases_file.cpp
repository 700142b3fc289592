#include "core/problem/cases_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>

#include "core/problem/manifest.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// Reads FIELD or FIELD_file, or the pin FIELD_sha256 of a generated case. Returns false if it is absent and may be.
bool read_case_data(const JsonValue& item, const std::string& field, const fs::path& folder, bool required,
                    CaseData& data) {
    const std::optional<JsonValue> text = item.find(field);
    const std::optional<JsonValue> file = item.find(field + "_file");
    const std::optional<JsonValue> pin = item.find(field + "_sha256");
    const bool generated = item.find("generator").has_value();
    if (text && file) item.fail(fmt::format(R"(give "{0}" or "{0}_file", not both)", field));
    if (generated && (text || file)) item.fail(fmt::format(R"(a generated case has "{0}_sha256", not "{0}")", field));
    if (!generated && pin) pin->fail("only a generated case has pins");
    if (text) {
        data.text = replace_all(text->text(), "\r\n", "\n");
    } else if (file) {
        data.file = read_path(*file, folder);
        std::error_code error;
        const std::uintmax_t size = fs::file_size(data.file, error);
        if (error) file->fail("cannot read " + data.file.string() + ": " + error.message());
        if (size > kMaxCaseBytes) file->fail(fmt::format("larger than the limit of {} MB", kMaxCaseBytes / kMegabyte));
    } else if (pin) {
        data.sha256 = lowercase(trim(pin->text()));
        if (data.sha256.size() != 64 || data.sha256.find_first_not_of("0123456789abcdef") != std::string::npos) {
            pin->fail("a pin is 64 hexadecimal digits");
        }
    } else if (required) {
        item.at(generated ? field + "_sha256" : field);  // throws, naming the missing field
    }
    return text || file || pin;
}

Case read_case(const JsonValue& item, const fs::path& folder, const Problem& problem, Answers answers) {
    item.allow_only({"name", "group", "note", "input", "output", "input_file", "output_file", "generator",
                     "input_sha256", "output_sha256", "checker", "checker_args", "validator_args", "points", "sample"});
    Case test{.name = item.text_or("name", fmt::format("case-{}", problem.cases.size() + 1)),
              .group = item.text_or("group", ""),
              .note = item.text_or("note", "")};
    if (!is_case_name(test.name)) item.at("name").fail("a name is 1 to 200 bytes, with no slash or control character");
    if (const auto generator = item.find("generator")) {
        test.generator = generator->texts();
        if (test.generator.empty()) generator->fail("it needs the generator's arguments");
        if (problem.generator.empty()) generator->fail("the problem has no generator; name the problem, not this file");
    }
    const bool required = answers == Answers::Required;
    read_case_data(item, "input", folder, required || test.generator.empty(), test.input);
    const bool needs_answer = !problem.interactor || !test.generator.empty();
    test.has_answer = read_case_data(item, "output", folder, required && needs_answer, test.answer) || !needs_answer;
    if (const auto checker = item.find("checker")) test.checking.comparison = read_comparison(*checker);
    if (const auto args = item.find("checker_args")) test.checking.args = args->texts();
    if (const auto args = item.find("validator_args")) {
        if (args->is_array()) test.validator_args[""] = args->texts();
        for (const std::string& name : args->is_array() ? std::vector<std::string>() : args->keys()) {
            test.validator_args[name] = args->at(name).texts();
        }
    }
    if (const auto points = item.find("points")) test.points = points->number(0, 1e6);
    if (const auto flag = item.find("sample")) test.sample = flag->boolean();
    return test;
}

}  // namespace

bool is_case_name(const std::string& name) {
    return !name.empty() && name.size() <= 200 && name != "." && name != ".." &&
           std::ranges::none_of(name, [](unsigned char byte) { return byte < ' ' || byte == 127 || byte == '/'; });
}

void read_cases(const JsonValue& document, const fs::path& file, Problem& problem, Answers answers) {
    document.allow_only({"format", "title", "time_limit_ms", "memory_limit_mb", "output_limit_mb", "checker",
                         "interactor", "input_file", "output_file", "groups", "cases"});
    problem.cases_file = fs::absolute(file);
    const fs::path folder = problem.cases_file.parent_path();
    read_shared_fields(document, folder, problem);

    const fs::path groups_file = problem.groups.empty() ? file : problem.folder / "problem.json";
    if (problem.groups.empty()) read_groups(document, problem);

    const JsonValue list = document.at("cases");
    const std::vector<JsonValue> items = list.items();
    if (items.empty()) list.fail("there are no cases");
    if (items.size() > kMaxCases) list.fail(fmt::format("more than the limit of {} cases", kMaxCases));
    std::unordered_set<std::string> names;
    std::unordered_set<std::string> groups = {""};
    for (const Group& group : problem.groups) groups.insert(group.name);
    problem.cases.clear();
    for (const JsonValue& item : items) {
        Case test = read_case(item, folder, problem, answers);
        if (!names.insert(test.name).second) item.fail("duplicate case name " + quote(test.name));
        if (groups.insert(test.group).second) problem.groups.push_back({test.group});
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

}  // namespace judge
