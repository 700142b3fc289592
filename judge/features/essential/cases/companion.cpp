#include "features/essential/cases/companion.hpp"

#include <fmt/core.h>

#include <cmath>

#include "core/problem/cases_file.hpp"
#include "features/essential/cases/reading.hpp"
#include "platform/support/text.hpp"

namespace judge::formats {
namespace {

// Returns false if the page states no such limit, which is sent as 0 or null.
bool read_page_limit(const JsonValue& document, const std::string& key, std::int64_t max, std::int64_t& limit) {
    const std::optional<JsonValue> value = document.find(key);
    const double number = value ? value->number(0, static_cast<double>(max)) : 0;
    if (number > 0) limit = static_cast<std::int64_t>(std::ceil(number));
    return number > 0;
}

// The file that takes the place of `stream`, or "".
std::string read_named_file(const JsonValue& document, const std::string& key, const std::string& stream) {
    const std::optional<JsonValue> value = document.find(key);
    if (!value || !value->is_object() || value->text_or("type", stream) == stream) return "";
    if (!value->find("fileName")) {
        value->fail(fmt::format("{} through any file that fits a pattern ({}) is not supported, only through one name",
                                key, quote(value->text_or("pattern", ""))));
    }
    std::string name(trim(value->at("fileName").text()));
    if (!is_case_name(name)) value->at("fileName").fail("it must be a file's name, with no folder");
    return name;
}

[[noreturn]] void fail_without_cases(const JsonValue& value, const std::string& cause) {
    try {
        value.fail(cause);  // it names the file and the field
    } catch (const InputError& error) {
        throw NoCases(error.what());
    }
}

}  // namespace

bool is_companion(const JsonValue& document) {
    return document.is_object() && !document.find("cases") && (document.find("tests") || document.find("timeLimit"));
}

Problem read_companion(const JsonValue& document) {
    Problem problem;
    problem.title = make_title(document.text_or("name", ""));
    if (problem.title.empty()) problem.title = "problem";
    problem.id = plain_id(problem.title);
    const bool has_time_limit = read_page_limit(document, "timeLimit", kMaxTimeLimitMs, problem.limits.time_ms);
    const bool has_memory_limit = read_page_limit(document, "memoryLimit", kMaxMemoryLimitMb, problem.limits.memory_mb);
    problem.limits.exact = has_time_limit;

    if (const auto interactive = document.find("interactive"); interactive && interactive->boolean()) {
        fail_without_cases(*interactive,
                           "an interactive problem cannot be judged from its samples: the page has no interactor");
    }
    if (!document.text_or("customCheckerPath", "").empty()) {
        document.at("customCheckerPath").fail("cph's custom checkers are not supported; empty this, and use --checker");
    }
    problem.files = {read_named_file(document, "input", "stdin"), read_named_file(document, "output", "stdout")};
    problem.unstated = kDeclarableFields;
    for (const auto& [field, is_stated] : {std::pair{"time_limit_ms", has_time_limit},
                                           {"memory_limit_mb", has_memory_limit},
                                           {"input_file", !problem.files.input.empty()},
                                           {"output_file", !problem.files.output.empty()}}) {
        if (is_stated) problem.unstated.erase(field);
    }

    const JsonValue tests = document.at("tests");
    const std::vector<JsonValue> items = tests.items();
    if (items.empty()) fail_without_cases(tests, "the list of tests is empty, so there is nothing to judge");
    if (items.size() > kMaxCases) tests.fail(fmt::format("{} cases, and the limit is {}", items.size(), kMaxCases));
    for (const JsonValue& item : items) {
        Case& test = problem.cases.emplace_back();
        test.name = fmt::format("sample-{}", problem.cases.size());
        test.group = "samples";
        test.input.text = as_case_text(item.at("input").text());
        test.answer.text = as_case_text(item.at("output").text());
    }
    finish_cases(problem, problem.title);
    return problem;
}

}  // namespace judge::formats
