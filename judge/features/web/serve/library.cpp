#include "features/web/serve/library.hpp"

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

#include "core/grader/grader.hpp"
#include "features/essential/attempt/kept_cases.hpp"
#include "features/essential/study/pages.hpp"
#include "features/practice/starter.hpp"
#include "features/web/serve/drafts.hpp"
#include "platform/toolchain/toolchain.hpp"

namespace judge::serve {

namespace {

Json languages_json(const Workbench& workbench, const Problem& problem) {
    Json languages = Json::array();
    for (const Language& language : workbench.languages().all()) {
        if (!problem.takes(language)) continue;
        const bool has_starter = practice::has_starter(problem, language);
        languages.push_back({{"id", language.id},
                             {"name", language.name},
                             {"extensions", language.extensions},
                             {"installed", why_not_installed(language, workbench.cache).empty()},
                             {"has_debug", !language.sanitizer_flags.empty()},
                             {"time_limit_ms", limits_for(problem, language).time_ms},
                             {"starter", has_starter ? practice::starter_text(problem, language) : ""}});
    }
    return languages;
}

Json input_json(const Problem& problem) {
    Json fields = Json::array();
    for (const InputField& field : problem.input) {
        fields.push_back({{"name", field.name}, {"type", field.type_name()}, {"count", field.count}});
    }
    return fields;
}

// The judge itself has no use for this field of the manifest.
std::string stepper_of(const Problem& problem) {
    const fs::path manifest = problem.folder / "problem.json";
    return fs::exists(manifest) ? JsonValue::load(manifest).text_or("stepper", "") : "";
}

// Whether any token that differs from the answer's is wrong.
bool is_exact(const Problem& problem) {
    const Comparison& how = problem.comparison;
    return !problem.checker && !problem.interactor && how.kind != Comparison::Kind::Float && !how.ignore_case;
}

// The problems in track order. One that cannot be read leaves its reason in `errors`.
std::vector<Problem> readable_track(const Kit& kit, bool with_cases, std::map<std::string, std::string>& errors) {
    std::vector<Problem> problems;
    for (const std::string& id : kit.ids()) {
        try {
            problems.push_back(with_cases ? kit.load(id, Answers::MayBeMissing) : kit.describe(id));
        } catch (const InputError& error) {
            problems.emplace_back().id = id;
            errors[id] = error.what();
        }
    }
    std::ranges::stable_sort(problems, {}, &Problem::order);
    try {
        return kit.track();  // it also has the titles of problems whose manifests have a wrong field
    } catch (const InputError&) {
        return problems;
    }
}

}  // namespace

Json track_json(const Kit& kit, const history::History& history, bool with_cases) {
    const std::string origin = history::origin_of(kit);
    Json track = {
        {"problems", Json::array()}, {"next", nullptr},
        {"guide", nullptr},          {"title", origin.empty() ? "KMP practice" : kit.root().filename().string()},
        {"origin", origin},          {"key", kit_key(kit)}};
    study::ProgressById progress;
    try {
        progress = history.progress(origin);
        if (!origin.empty()) track["former_roots"] = history.former_roots(kit);
    } catch (const InputError& error) {
        track["warning"] = std::string("The history cannot be read: ") + error.what();
    }
    std::map<std::string, std::string> errors;
    track["problems"] = study::track_json(readable_track(kit, with_cases, errors), progress);
    for (Json& row : track["problems"]) {
        if (const auto error = errors.find(row["id"].get<std::string>()); error != errors.end()) {
            row["error"] = error->second;
        } else if (!row["solved"].get<bool>() && track["next"].is_null())
            track["next"] = row["id"];
    }
    if (fs::exists(kit.root() / study::kGuidePath)) track["guide"] = study::kGuidePath;
    return track;
}

Json problem_json(const Workbench& workbench, const Problem& problem) {
    const std::vector<Case> samples = problem.samples();
    Json json = study::summary_json(problem);
    json.update({{"statement", render_markdown(study::read_page(problem.statement))},
                 {"attachments", attachments_in(problem.folder)},
                 {"stepper", stepper_of(problem)},
                 {"input_file", problem.files.input},
                 {"output_file", problem.files.output},
                 {"exact", is_exact(problem)},
                 {"input", input_json(problem)},
                 {"sample_input", samples.empty() ? "" : samples[0].input.text},
                 {"hints", study::read_editorial(problem).hints.size()},
                 {"has_editorial", !problem.editorial.empty()},
                 {"has_references", !problem.references.empty()},
                 {"default_language", workbench.settings.default_language},
                 {"explain_seconds", workbench.settings.explain_seconds},
                 {"languages", languages_json(workbench, problem)}});
    return json;
}

Json kept_json(const Problem& problem) {
    constexpr std::int64_t kWholeInput = 20'000;
    Json kept = Json::array();
    for (const Case& test : practice::KeptCases(problem).load()) {
        const Fd input = test.input.open();
        kept.push_back({{"name", test.name}, {"input", input.read(kWholeInput)}, {"input_bytes", input.size()}});
    }
    return kept;
}

Json hint_json(const Problem& problem, std::size_t number) {
    const std::vector<std::string> hints = study::read_editorial(problem).hints;
    if (number < 1 || number > hints.size()) throw Refusal(404, problem.id + " has no such hint.");
    return {{"html", render_markdown(hints[number - 1])}};
}

Json editorial_json(const Problem& problem) {
    if (problem.editorial.empty()) throw Refusal(404, problem.id + " has no editorial.");
    return {{"html", render_markdown(study::read_editorial(problem).rest)}};
}

Json pitfall_json(const Problem& problem, const std::string& name) {
    return {{"html", render_markdown(study::pitfall_of(problem, name))}};
}

Json references_json(const Workbench& workbench, const Problem& problem) {
    Json references = Json::array();
    for (const Solution& reference : problem.references) {
        references.push_back(source_json(workbench, reference.file));
        references.back()["groups"] = reference.groups;
    }
    return references;
}

}  // namespace judge::serve
