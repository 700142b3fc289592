#include <cmath>
#include <nlohmann/json.hpp>

#include "features/explain/output/lines.hpp"
#include "features/explain/output/render.hpp"
#include "features/explain/output/sentences.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// In the order of the enumerations.
constexpr const char* kKindNames[] = {"counterexample", "crash", "growth", "hang", "none"};
constexpr const char* kExtentNames[] = {"shrunk", "needs-size", "unfinished", "as-found"};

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

Json fault_json(const Fault& fault) {
    return {{"line", fault.line > 0 ? Json(fault.line) : Json()},
            {"cause", fault.cause},
            {"source", fault.source},
            {"sanitizer", fault.sanitizer}};
}

}  // namespace

Json explanation_json(const Explanation& explanation, std::int64_t text_limit) {
    using Kind = Explanation::Kind;
    Json json = {{"kind", kKindNames[static_cast<int>(explanation.kind)]}};
    if (explanation.kind == Kind::None) json["reason"] = summary_of(explanation);
    json["summary"] = summary_of(explanation);
    json["notes"] = notes_of(explanation);
    if (explanation.out_of_time) json["out_of_time"] = true;
    if (explanation.slip) json["slip"] = slip_name(*explanation.slip);
    if (explanation.offers_to_locate) json["offers_to_locate"] = true;
    if (explanation.fault) {
        json["fault"] = fault_json(*explanation.fault);
        if (explanation.kind == Kind::Crash) json["line"] = Json(json["fault"]["line"]);
    }
    if (explanation.example) add_example(json, *explanation.example, text_limit);
    if (explanation.growth) add_growth(json, *explanation.growth);
    // The format gives every hang this field. Null says that the judge does not know.
    if (explanation.kind == Kind::Hang) json["at_end_of_input"] = nullptr;
    if (const auto& shape = explanation.basis.shape) json["shape"] = {{"text", shape->text}, {"cases", shape->cases}};
    const auto add_unless_empty = [&](const char* key, const std::string& text) {
        if (!text.empty()) json[key] = text;
    };
    add_unless_empty("reference", explanation.basis.reference);
    add_unless_empty("output_file", explanation.saved.output);
    add_unless_empty("saved", explanation.saved.cases);
    add_unless_empty("input_file", explanation.saved.input);
    add_unless_empty("replay", explanation.saved.replay_command);
    add_unless_empty("keep", explanation.saved.keep_command);
    json["runs"] = explanation.runs;
    json["ms"] = std::round(explanation.ms);
    if (explanation.mistake) json["mistake"] = mistake_json(*explanation.mistake);
    if (explanation.location) add_location(json, *explanation.location);
    return json;
}

}  // namespace judge::explain
