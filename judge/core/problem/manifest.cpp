#include "core/problem/manifest.hpp"

#include <algorithm>

#include "core/problem/cases_file.hpp"
#include "core/problem/kit_fields.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

Comparison read_comparison_name(const JsonValue& name) {
    return comparison_named(comparison_names()[KitFields::read_choice(name, comparison_names())])
        .value_or(Comparison());
}

void comparison_fields(KitFields& fields, Comparison& how) {
    fields.require({"kind"});
    if (const auto kind = fields.find("kind")) how = read_comparison_name(*kind);
    fields.put("kind", comparison_name(how));
    const bool is_float = how.kind == Comparison::Kind::Float;
    // A tolerance that is given alone is the only one.
    if (fields.find("absolute") || fields.find("relative")) how.absolute = how.relative = 0;
    for (const auto& [key, tolerance] : {std::pair{"absolute", &how.absolute}, {"relative", &how.relative}}) {
        if (const auto given = fields.find(key); given && !is_float)
            given->fail(R"(only the kind "float" has a tolerance)");
        if (is_float) fields.number(key, *tolerance, 0, INT64_MAX);
    }
    if (const auto given = fields.find("ignore_case"); given && given->boolean()) how.ignore_case = true;
    if (how.ignore_case && how.kind != Comparison::Kind::Tokens) fields.put("ignore_case", true);
    fields.flag("match_spacing", how.match_spacing);
}

void program_fields(KitFields& fields, JuryProgram& program) {
    fields.require({"kind", "program"});
    fields.choice("kind", program.convention, {"testlib", "icpc"});
    fields.path("program", program.source);
    if (const auto name = fields.find("program"); name && !fs::exists(program.source))
        name->fail(program.source.string() + " is missing");
    fields.texts("args", program.args);
    fields.number("time_limit_ms", program.time_ms, 1, kMaxTimeLimitMs);
    fields.number("memory_limit_mb", program.memory_mb, 1, kMaxMemoryLimitMb, JuryProgram().memory_mb);
    if (const auto percent = fields.find("percent"); percent && percent->boolean()) program.max_score = 100;
    fields.number("max_score", program.max_score, 1e-6, 1e6);
    fields.flag("pooled_scores", program.pooled_scores);
    fields.flag("strict_scores", program.strict_scores);
}

void program_field(KitFields& fields, const char* key, std::optional<JuryProgram>& program) {
    const auto list = [&](KitFields& inner) { program_fields(inner, *program); };
    if (const auto given = fields.find(key)) {
        program.emplace();
        KitFields::read(*given, fields.folder(), list);
    }
    if (program) fields.put(key, KitFields::write(list));
}

// The field "checker" names either a program or a comparison.
void checker_field(KitFields& fields, Rules& rules) {
    const std::optional<JsonValue> given = fields.find("checker");
    const bool is_object = given && given->is_object();
    const std::string kind = is_object ? lowercase(given->text_or("kind", "")) : "";
    const bool names_program = kind == "testlib" || kind == "icpc" || (is_object && given->find("program"));
    if (given ? names_program : rules.checker.has_value()) return program_field(fields, "checker", rules.checker);
    std::optional how = rules.comparison;
    comparison_field(fields, how);
    rules.comparison = how.value_or(Comparison());
    rules.checker.reset();
}

void outline_fields(KitFields& fields, Problem& problem) {
    shared_fields(fields, problem);
    const std::vector<std::string> levels = {"easy", "medium", "hard"};
    fields.text("difficulty", problem.difficulty);
    if (const auto level = fields.find("difficulty"))
        problem.difficulty = levels[KitFields::read_choice(*level, levels)];
    fields.number("order", problem.order, -1'000'000'000, 1'000'000'000, Summary().order);
    fields.texts("prerequisites", problem.prerequisites);
    fields.flag("main", problem.main);
}

void input_fields(KitFields& fields, std::vector<InputField>& input) {
    fields.objects("input", input, [&](KitFields& entry, InputField& field) {
        entry.require({"name", "type"});
        entry.text("name", field.name);
        entry.choice("type", field.type, {InputField::kTypeNames, std::end(InputField::kTypeNames)});
        entry.text("count", field.count);
        if (entry.source() == nullptr || field.type != InputField::Type::Lines) return;
        const auto counter = std::ranges::find(input, field.count, &InputField::name);
        if (counter == input.end() || counter->type != InputField::Type::Int)
            entry.source()->at("count").fail("it must name an earlier entry of type int");
    });
}

// The field "validator" is a file's name, or {"icpc": [NAMES]}.
void validator_field(KitFields& fields, AuthorPrograms& programs) {
    std::vector<fs::path>& icpc = programs.icpc_validators;
    if (const auto given = fields.find("validator"); given && given->is_object()) {
        given->allow_only({"icpc"});
        for (const JsonValue& name : given->at("icpc").items())
            icpc.push_back(KitFields::read_path(name, fields.folder()));
    }
    if (icpc.empty()) return fields.path("validator", programs.validator);
    programs.validator = icpc.front();
    fields.put("validator", Json{{"icpc", std::vector<std::string>(icpc.begin(), icpc.end())}});
}

void solution_fields(KitFields& fields, Solution& solution, const fs::path& folder) {
    fields.require({"file"});
    fields.path("file", solution.file, folder);
    fields.text("language", solution.language);
}

void wrong_solution_fields(KitFields& fields, Solution& wrong) {
    const JsonValue* source = fields.source();
    solution_fields(fields, wrong, source != nullptr ? path_beneath(fields.folder(), "wrong") : "");
    if (source != nullptr) wrong.verdicts.clear();
    if (const auto given = fields.find("verdicts")) {
        const std::vector<std::string> codes = {"WA", "TLE", "MLE", "OLE", "RE", "CE"};
        for (const JsonValue& code : given->items())
            wrong.verdicts.insert(parse_verdict(codes[KitFields::read_choice(code, codes)]).value_or(Verdict::JE));
    }
    std::vector<std::string> codes;
    std::ranges::transform(wrong.verdicts, std::back_inserter(codes), verdict_code);
    fields.put("verdicts", codes);
    fields.flag("sanitizer", wrong.sanitizer);
    fields.flag("partial", wrong.partial);
    fields.text("mistake", wrong.mistake);
    if (source != nullptr && codes.empty() && !wrong.sanitizer)
        source->fail(R"(it needs "verdicts", or "sanitizer": true)");
}

void harness_field(KitFields& fields, std::map<std::string, Harness>& harnesses) {
    const auto list_for = [](Harness& harness) {
        return [&harness](KitFields& row) {
            row.require({"driver"});
            row.path("driver", harness.driver);
            row.text("prelude", harness.prelude);
            row.path("starter", harness.starter);
        };
    };
    if (const auto given = fields.find("harness")) {
        for (const std::string& id : given->keys())
            KitFields::read(given->at(id), fields.folder(), list_for(harnesses[id]));
    }
    Json rows;
    for (auto& [id, harness] : harnesses) rows[id] = KitFields::write(list_for(harness));
    if (!harnesses.empty()) fields.put("harness", rows);
}

void manifest_fields(KitFields& fields, Problem& problem, const fs::path& solutions) {
    outline_fields(fields, problem);
    fields.find("stepper");  // only the practice page reads it
    if (const auto factors = fields.find("time_factors")) {
        for (const std::string& id : factors->keys()) problem.time_factors[id] = factors->at(id).number(0.01, 100);
    }
    if (!problem.time_factors.empty()) fields.put("time_factors", problem.time_factors);
    fields.texts("languages", problem.languages);
    fields.flag("all_groups", problem.all_groups);
    group_fields(fields, problem.groups);
    input_fields(fields, problem.input);
    harness_field(fields, problem.harness);
    fields.path("generator", problem.generator);
    fields.texts("families", problem.families);
    fields.number("max_size", problem.max_size, 0, INT64_MAX / 2, 0);
    fields.texts("generator_args", problem.generator_args);
    validator_field(fields, problem);
    fields.path("brute_force", problem.brute_force);
    fields.objects("references", problem.references, [&](KitFields& entry, Solution& reference) {
        solution_fields(entry, reference, solutions);
        entry.texts("groups", reference.groups);
    });
    fields.objects("wrong", problem.wrong, wrong_solution_fields);
}

}  // namespace

// A comparison without options is written as its name alone.
void comparison_field(KitFields& fields, std::optional<Comparison>& how) {
    const auto list = [&](KitFields& inner) { comparison_fields(inner, *how); };
    if (const auto given = fields.find("checker"); given && given->is_object()) {
        how.emplace();
        KitFields::read(*given, {}, list);
    } else if (given) {
        how = read_comparison_name(*given);
    } else if (how) {
        const Json object = KitFields::write(list);
        fields.put("checker", object.size() == 1 ? object.at("kind") : object);
    }
}

void group_fields(KitFields& fields, std::vector<Group>& groups) {
    fields.objects("groups", groups, [&](KitFields& entry, Group& group) {
        entry.require({"name"});
        entry.text("name", group.name);
        entry.put("name", group.name);  // even if it is empty
        if (entry.source() != nullptr && std::ranges::count(groups, group.name, &Group::name) > 0)
            entry.source()->fail("a second group of this name");
        entry.number("points", group.points, 0, 1'000'000);
        entry.choice("scoring", group.scoring, {Group::kScoringNames, std::end(Group::kScoringNames)});
        entry.texts("requires", group.required);
    });
}

void shared_fields(KitFields& fields, Problem& problem) {
    if (const auto format = fields.find("format"); format && format->integer(1, INT32_MAX) != 1)
        format->fail("this judge reads format 1; the file needs a newer one");
    fields.put("format", 1);
    fields.text("title", problem.title);
    fields.number("time_limit_ms", problem.limits.time_ms, 1, kMaxTimeLimitMs);
    fields.number("memory_limit_mb", problem.limits.memory_mb, 1, kMaxMemoryLimitMb);
    fields.number("output_limit_mb", problem.limits.output_mb, 1, kMaxOutputLimitMb);
    fields.number("code_limit_kb", problem.limits.code_kb, 1, kMaxCodeLimitKb, 0);
    fields.flag("exact_limits", problem.limits.exact);
    fields.flag("read_only", problem.limits.read_only);
    for (const auto& [key, name] :
         {std::pair{"input_file", &problem.files.input}, {"output_file", &problem.files.output}}) {
        fields.text(key, *name);
        if (const auto given = fields.find(key); given && !name->empty() && !is_case_name(*name))
            given->fail("it must be a file's name, with no folder");
    }
    fields.text("shape", problem.shape);
    checker_field(fields, problem);
    program_field(fields, "interactor", problem.interactor);
}

void read_shared_fields(const JsonValue& document, const fs::path& folder, Problem& problem) {
    KitFields::read_part(document, folder, [&](KitFields& fields) { shared_fields(fields, problem); });
}

void read_outline(const JsonValue& document, Problem& problem) {
    KitFields::read_part(document, problem.folder, [&](KitFields& fields) { outline_fields(fields, problem); });
}

void read_manifest(const JsonValue& document, const fs::path& solutions, Problem& problem) {
    KitFields::read(document, problem.folder, [&](KitFields& fields) { manifest_fields(fields, problem, solutions); });
}

std::string manifest_text(Problem problem) {
    return dump_json(KitFields::write([&](KitFields& fields) { manifest_fields(fields, problem, {}); }), 2) + '\n';
}

}  // namespace judge
