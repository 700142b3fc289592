#include <cmath>
#include <nlohmann/json.hpp>

#include "features/explain/output/describe.hpp"
#include "features/explain/output/render.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// In the order of the enumerations.
constexpr const char* kKindNames[] = {"counterexample", "crash", "growth", "hang", "none"};
constexpr const char* kExtentNames[] = {"shrunk", "needs-size", "unfinished", "as-found"};
constexpr const char* kCauseNames[] = {"algorithm", "slow-io", "constant-factor", "fixed-cost"};

double hundredths(double value) {
    return std::round(value * 100) / 100;
}

void add_text(Json& json, const std::string& key, const std::string& text, std::int64_t limit) {
    const bool fits = static_cast<std::int64_t>(text.size()) <= limit;
    if (fits) json[key] = text;
    if (!fits || text.size() > kShortInput) json[key + "_description"] = join(describe_text(text), "\n");
}

void add_example(Json& json, const Example& example, std::int64_t limit) {
    add_text(json, "input", example.input, limit);
    if (example.expected) add_text(json, "expected", *example.expected, limit);
    add_text(json, "output", example.output, limit);
    json["input_bytes"] = example.input.size();
    json["verdict"] = verdict_code(example.verdict);
    json["message"] = example.message;
    json["extent"] = kExtentNames[static_cast<int>(example.extent)];
    if (example.needs_sanitizers) json["needs_sanitizers"] = true;
    if (!example.errors.empty()) json["stderr"] = abridge(example.errors, 4000);
}

Json excerpt_json(const Excerpt& excerpt) {
    return {{"first_line", excerpt.first_line}, {"lines", excerpt.lines}, {"marked_line", excerpt.marked_line},
            {"before", excerpt.before},         {"mark", excerpt.mark},   {"after", excerpt.after}};
}

Json difference_json(const Difference& difference) {
    Json json = {{"line", difference.line},
                 {"token", difference.token},
                 {"expected_lines", difference.expected.lines_in_all},
                 {"found_lines", difference.found.lines_in_all},
                 {"expected", excerpt_json(difference.expected)},
                 {"found", excerpt_json(difference.found)}};
    if (difference.lines_differing) json["lines_differing"] = *difference.lines_differing;
    if (!difference.of_case.empty()) json["case"] = difference.of_case;
    return json;
}

Json fault_json(const Fault& fault) {
    return {{"line", fault.line > 0 ? Json(fault.line) : Json()},
            {"cause", fault.cause},
            {"source", fault.source},
            {"sanitizer", fault.sanitizer}};
}

Json points_json(const std::vector<GrowthPoint>& points) {
    Json list = Json::array();
    for (const GrowthPoint& point : points) {
        list.push_back({{"bytes", point.bytes},
                        {"cpu_ms", hundredths(point.cpu_ms)},
                        {"memory_kib", point.memory_kib},
                        {"size", point.size}});
    }
    return list;
}

void add_growth(Json& json, const Growth& growth) {
    json["exponent"] = hundredths(growth.exponent);
    json["measure"] = growth.measure == Growth::Measure::Time ? "time" : "memory";
    json["cause"] = kCauseNames[static_cast<int>(growth.cause)];
    json["family"] = growth.family;
    json["size_name"] = growth.size_name;
    json["full_bytes"] = growth.full_bytes;
    json["full_size"] = growth.full_size;
    json["at_full_size"] = std::round(growth.at_full_size);
    json["largest_size"] = growth.largest_size;
    json["at_largest_size"] = std::round(growth.at_largest_size);
    json["limit"] = growth.limit;
    json["points"] = points_json(growth.points);
    if (!growth.reference_points.empty()) json["reference_points"] = points_json(growth.reference_points);
}

// Where several wrong solutions behave alike, the first gives the name.
Json mistake_json(const Mistake& mistake) {
    const auto named = [](const Mistake::Solution& wrong) {
        return Json{{"program", wrong.program}, {"text", wrong.text}};
    };
    Json json = named(mistake.alike[0]);
    json["inputs"] = mistake.inputs;
    for (std::size_t i = 1; i < mistake.alike.size(); ++i) json["alike"].push_back(named(mistake.alike[i]));
    return json;
}

void add_location(Json& json, const Location& location) {
    json["edits_tried"] = location.tried;
    if (location.changes.empty()) return;
    const auto change_json = [](const Location::Change& change) {
        return Json{{"line", change.line}, {"before", change.before}, {"after", change.after}};
    };
    Json edit = change_json(location.changes[0]);
    edit.update({{"cases", location.cases},
                 {"generated_inputs", location.generated_inputs},
                 {"weak", location.is_weak()},
                 {"others", Json::array()}});
    for (std::size_t i = 1; i < location.changes.size(); ++i)
        edit["others"].push_back(change_json(location.changes[i]));
    json["edit"] = edit;
}

}  // namespace

Json explanation_json(const Explanation& explanation, std::int64_t text_limit) {
    using Kind = Explanation::Kind;
    Json json = {{"kind", kKindNames[static_cast<int>(explanation.kind)]}};
    if (explanation.kind == Kind::None) json["reason"] = explanation.summary;
    json["summary"] = explanation.summary;
    json["notes"] = explanation.notes;
    if (!explanation.slip.empty()) json["slip"] = explanation.slip;
    if (explanation.fault) {
        json["fault"] = fault_json(*explanation.fault);
        if (explanation.kind == Kind::Crash) json["line"] = Json(json["fault"]["line"]);
    }
    if (explanation.example) add_example(json, *explanation.example, text_limit);
    if (explanation.growth) add_growth(json, *explanation.growth);
    if (explanation.kind == Kind::Hang) json["at_end_of_input"] = explanation.at_end_of_input;
    if (explanation.difference) json["difference"] = difference_json(*explanation.difference);
    if (explanation.test > 0) json["test"] = {{"number", explanation.test}, {"of", explanation.tests}};
    if (!explanation.shape.empty()) json["shape"] = {{"text", explanation.shape}, {"cases", explanation.shape_cases}};
    if (!explanation.saved_output.empty()) json["output_file"] = explanation.saved_output.string();
    if (!explanation.saved.empty()) json["saved"] = explanation.saved.string();
    if (!explanation.saved_input.empty()) json["input_file"] = explanation.saved_input.string();
    if (!explanation.replay_command.empty()) json["replay"] = explanation.replay_command;
    if (!explanation.keep_command.empty()) json["keep"] = explanation.keep_command;
    json["runs"] = explanation.runs;
    json["ms"] = std::round(explanation.ms);
    if (explanation.mistake) json["mistake"] = mistake_json(*explanation.mistake);
    if (explanation.location) add_location(json, *explanation.location);
    return json;
}

}  // namespace judge::explain
