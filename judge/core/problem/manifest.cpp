#include "core/problem/manifest.hpp"

#include <algorithm>

#include "core/problem/cases_file.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// The position of `value` among `names`, in any letter case.
std::size_t read_choice(const JsonValue& value, const std::vector<std::string>& names) {
    const std::string given = lowercase(trim(value.text()));
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (lowercase(names[i]) == given) return i;
    }
    value.fail(quote(value.text()) + " is not one of " + join(names, ", "));
}

std::vector<JsonValue> items_of(const JsonValue& document, const std::string& key) {
    const std::optional<JsonValue> list = document.find(key);
    return list ? list->items() : std::vector<JsonValue>{};
}

std::vector<std::string> texts_of(const JsonValue& document, const std::string& key) {
    const std::optional<JsonValue> list = document.find(key);
    return list ? list->texts() : std::vector<std::string>{};
}

fs::path path_of(const JsonValue& document, const std::string& key, const fs::path& folder) {
    const std::optional<JsonValue> name = document.find(key);
    return name ? read_path(*name, folder) : fs::path();
}

JuryProgram read_jury_program(const JsonValue& value, const fs::path& folder) {
    value.allow_only({"kind", "program", "args", "time_limit_ms", "memory_limit_mb", "percent"});
    JuryProgram program{static_cast<JuryProgram::Convention>(read_choice(value.at("kind"), {"testlib", "icpc"})),
                        read_path(value.at("program"), folder), texts_of(value, "args")};
    if (!fs::exists(program.source)) value.at("program").fail(program.source.string() + " is missing");
    if (const auto limit = value.find("time_limit_ms")) program.time_ms = limit->number(1, kMaxTimeLimitMs);
    if (const auto limit = value.find("memory_limit_mb")) program.memory_mb = limit->integer(1, kMaxMemoryLimitMb);
    if (const auto flag = value.find("percent")) program.percent = flag->boolean();
    return program;
}

bool names_a_program(const JsonValue& checker) {
    if (!checker.is_object()) return false;
    const std::string kind = lowercase(checker.text_or("kind", ""));
    return kind == "testlib" || kind == "icpc" || checker.find("program");
}

void read_input_fields(const JsonValue& document, Problem& problem) {
    for (const JsonValue& item : items_of(document, "input")) {
        item.allow_only({"name", "type", "count"});
        InputField field{item.at("name").text()};
        const auto& names = InputField::kTypeNames;
        field.type = static_cast<InputField::Type>(read_choice(item.at("type"), {names, std::end(names)}));
        if (field.type == InputField::Type::Lines) {
            field.count = item.at("count").text();
            const auto counter = std::ranges::find(problem.input, field.count, &InputField::name);
            if (counter == problem.input.end() || counter->type != InputField::Type::Int) {
                item.at("count").fail("it must name an earlier entry of type int");
            }
        }
        problem.input.push_back(field);
    }
}

void read_solutions(const JsonValue& document, const fs::path& solutions, Problem& problem) {
    for (const JsonValue& item : items_of(document, "references")) {
        item.allow_only({"file", "groups", "language"});
        problem.references.push_back({.file = read_path(item.at("file"), solutions),
                                      .language = item.text_or("language", ""),
                                      .groups = texts_of(item, "groups")});
    }
    const std::vector<std::string> verdicts = {"WA", "TLE", "MLE", "OLE", "RE", "CE"};
    const fs::path folder = path_beneath(problem.folder, "wrong");
    for (const JsonValue& item : items_of(document, "wrong")) {
        item.allow_only({"file", "verdicts", "sanitizer", "mistake", "partial", "language"});
        Solution wrong{
            .file = read_path(item.at("file"), folder), .verdicts = {}, .mistake = item.text_or("mistake", "")};
        for (const JsonValue& verdict : items_of(item, "verdicts")) {
            wrong.verdicts.insert(static_cast<Verdict>(1 + read_choice(verdict, verdicts)));
        }
        if (const auto flag = item.find("sanitizer")) wrong.sanitizer = flag->boolean();
        if (const auto flag = item.find("partial")) wrong.partial = flag->boolean();
        wrong.language = item.text_or("language", "");
        if (wrong.verdicts.empty() && !wrong.sanitizer) item.fail(R"(it needs "verdicts", or "sanitizer": true)");
        problem.wrong.push_back(wrong);
    }
}

}  // namespace

fs::path read_path(const JsonValue& name, const fs::path& folder) {
    const std::string text = name.text();
    if (text.empty()) name.fail("the file's name is empty");
    try {
        return path_beneath(folder, text);
    } catch (const InputError& error) {
        name.fail(error.what());
    }
}

void read_groups(const JsonValue& document, Problem& problem) {
    for (const JsonValue& item : items_of(document, "groups")) {
        item.allow_only({"name", "points", "scoring", "requires"});
        Group group{.name = item.at("name").text(), .required = texts_of(item, "requires")};
        if (const auto points = item.find("points")) group.points = points->number(0, 1e6);
        if (const auto scoring = item.find("scoring")) {
            const auto& names = Group::kScoringNames;
            group.scoring = static_cast<Group::Scoring>(read_choice(*scoring, {names, std::end(names)}));
        }
        if (std::ranges::count(problem.groups, group.name, &Group::name) > 0) item.fail("a second group of this name");
        problem.groups.push_back(group);
    }
}

Comparison read_comparison(const JsonValue& value) {
    Comparison how;
    how.kind =
        static_cast<Comparison::Kind>(read_choice(value.is_object() ? value.at("kind") : value, comparison_names()));
    const bool is_float = how.kind == Comparison::Kind::Float;
    if (is_float && !(value.is_object() && (value.find("absolute") || value.find("relative")))) {
        how.absolute = how.relative = kDefaultTolerance;
    }
    if (!value.is_object()) return how;
    value.allow_only({"kind", "absolute", "relative", "ignore_case", "match_spacing"});
    for (const auto& [key, tolerance] : {std::pair{"absolute", &how.absolute}, {"relative", &how.relative}}) {
        const std::optional<JsonValue> given = value.find(key);
        if (given && !is_float) given->fail(R"(only the kind "float" has a tolerance)");
        if (given) *tolerance = given->number(0, 1e18);
    }
    if (const auto flag = value.find("ignore_case")) how.ignore_case = flag->boolean();
    if (const auto flag = value.find("match_spacing")) how.match_spacing = flag->boolean();
    return how;
}

void read_shared_fields(const JsonValue& document, const fs::path& folder, Problem& problem) {
    if (const auto format = document.find("format"); format && format->integer(1, INT32_MAX) != 1) {
        format->fail("this judge reads format 1; the file needs a newer one");
    }
    problem.title = document.text_or("title", problem.title);
    Limits& limits = problem.limits;
    if (const auto limit = document.find("time_limit_ms")) limits.time_ms = limit->integer(1, kMaxTimeLimitMs);
    if (const auto limit = document.find("memory_limit_mb")) limits.memory_mb = limit->integer(1, kMaxMemoryLimitMb);
    if (const auto limit = document.find("output_limit_mb")) limits.output_mb = limit->integer(1, kMaxOutputLimitMb);
    for (const auto& [key, name] :
         {std::pair{"input_file", &problem.files.input}, {"output_file", &problem.files.output}}) {
        *name = document.text_or(key, *name);
        if (!name->empty() && !is_case_name(*name)) document.at(key).fail("it must be a file's name, with no folder");
    }
    if (const auto checker = document.find("checker"); checker && names_a_program(*checker)) {
        problem.checker = read_jury_program(*checker, folder);
    } else if (checker) {
        problem.checker.reset();
        problem.comparison = read_comparison(*checker);
    }
    if (const auto interactor = document.find("interactor"))
        problem.interactor = read_jury_program(*interactor, folder);
}

void read_outline(const JsonValue& document, Problem& problem) {
    read_shared_fields(document, problem.folder, problem);
    const std::vector<std::string> levels = {"easy", "medium", "hard"};
    if (const auto level = document.find("difficulty")) problem.difficulty = levels[read_choice(*level, levels)];
    if (const auto order = document.find("order")) problem.order = order->number(-1e9, 1e9);
    problem.prerequisites = texts_of(document, "prerequisites");
}

void read_manifest(const JsonValue& document, const fs::path& solutions, Problem& problem) {
    document.allow_only(
        {"format",          "title",           "difficulty",     "order",    "prerequisites", "time_limit_ms",
         "memory_limit_mb", "output_limit_mb", "time_factors",   "groups",   "input",         "checker",
         "interactor",      "generator",       "families",       "max_size", "validator",     "brute_force",
         "references",      "wrong",           "harness",        "stepper",  "input_file",    "output_file",
         "languages",       "all_groups",      "generator_args", "shape"});
    const fs::path& folder = problem.folder;
    read_outline(document, problem);
    if (const auto factors = document.find("time_factors")) {
        for (const std::string& id : factors->keys()) problem.time_factors[id] = factors->at(id).number(0.01, 100);
    }
    read_groups(document, problem);
    if (const auto flag = document.find("all_groups")) problem.all_groups = flag->boolean();
    problem.languages = texts_of(document, "languages");
    read_input_fields(document, problem);
    problem.shape = document.text_or("shape", "");

    problem.generator = path_of(document, "generator", folder);
    problem.families = texts_of(document, "families");
    if (const auto size = document.find("max_size")) problem.max_size = size->integer(0, INT64_MAX / 2);
    problem.generator_args = texts_of(document, "generator_args");
    if (const auto validator = document.find("validator"); validator && validator->is_object()) {
        validator->allow_only({"icpc"});
        for (const JsonValue& name : items_of(*validator, "icpc"))
            problem.icpc_validators.push_back(read_path(name, folder));
    }
    problem.validator =
        problem.icpc_validators.empty() ? path_of(document, "validator", folder) : problem.icpc_validators[0];
    problem.brute_force = path_of(document, "brute_force", folder);
    read_solutions(document, solutions, problem);
    if (const auto harnesses = document.find("harness")) {
        for (const std::string& id : harnesses->keys()) {
            const JsonValue row = harnesses->at(id);
            row.allow_only({"driver", "prelude", "starter"});
            problem.harness[id] = {read_path(row.at("driver"), folder), row.text_or("prelude", ""),
                                   path_of(row, "starter", folder)};
        }
    }
}

}  // namespace judge
