#include "features/web/serve/library.hpp"

#include <nlohmann/json.hpp>

#include "core/grader/grader.hpp"
#include "features/practice/starter.hpp"
#include "features/study/editorial.hpp"
#include "features/study/pages.hpp"
#include "features/web/serve/markdown.hpp"
#include "features/web/serve/message.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/toolchain.hpp"

namespace judge::serve {

namespace {

bool is_installed(const Workbench& workbench, const Language& language) {
    try {
        find_toolchain(language, workbench.cache);
        return true;
    } catch (const InputError&) {
        return false;
    } catch (const JudgeError&) {
        return false;
    }
}

Json languages_json(const Workbench& workbench, const Problem& problem) {
    Json languages = Json::array();
    for (const Language& language : workbench.languages().all()) {
        if (!problem.takes(language)) continue;
        const bool has_starter = practice::has_starter(problem, language);
        languages.push_back({{"id", language.id},
                             {"name", language.name},
                             {"extensions", language.extensions},
                             {"installed", is_installed(workbench, language)},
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

Json source_json(const Workbench& workbench, const fs::path& file) {
    const Language* language = workbench.languages().for_file(file);
    return {{"file", file.filename().string()},
            {"language", language != nullptr ? language->id : ""},
            {"source", study::read_page(file)}};
}

}  // namespace

Json track_json(const Kit& kit, const history::History& history) {
    Json track = {{"problems", Json::array()}, {"next", nullptr}, {"guide", nullptr}};
    study::ProgressById progress;
    try {
        progress = history.progress(history::origin_of(kit));
    } catch (const InputError& error) {
        track["warning"] = std::string("The history cannot be read: ") + error.what();
    }
    track["problems"] = study::track_json(kit.track(), progress);
    for (const Json& row : track["problems"]) {
        if (!row["solved"].get<bool>() && track["next"].is_null()) track["next"] = row["id"];
    }
    if (fs::exists(kit.root() / study::kGuidePath)) track["guide"] = study::kGuidePath;
    return track;
}

Json problem_json(const Workbench& workbench, const Problem& problem) {
    const std::vector<Case> samples = problem.samples();
    Json json = study::summary_json(problem);
    json.update({{"statement", render_markdown(study::read_page(problem.statement))},
                 {"input", input_json(problem)},
                 {"sample_input", samples.empty() ? "" : samples[0].input.text},
                 {"hints", study::split_editorial(study::read_page(problem.editorial)).hints.size()},
                 {"has_editorial", !problem.editorial.empty()},
                 {"has_references", !problem.references.empty()},
                 {"default_language", workbench.settings.default_language},
                 {"languages", languages_json(workbench, problem)}});
    return json;
}

Json hint_json(const Problem& problem, std::size_t number) {
    const std::vector<std::string> hints = study::split_editorial(study::read_page(problem.editorial)).hints;
    if (number < 1 || number > hints.size()) throw Refusal(404, problem.id + " has no such hint.");
    return {{"html", render_markdown(hints[number - 1])}};
}

Json editorial_json(const Problem& problem) {
    if (problem.editorial.empty()) throw Refusal(404, problem.id + " has no editorial.");
    return {{"html", render_markdown(study::split_editorial(study::read_page(problem.editorial)).rest)}};
}

Json references_json(const Workbench& workbench, const Problem& problem) {
    Json references = Json::array();
    for (const Reference& reference : problem.references) {
        references.push_back(source_json(workbench, reference.file));
        references.back()["groups"] = reference.groups;
    }
    return references;
}

Json file_json(const Workbench& workbench, const Kit& kit, const std::string& path) {
    const std::string folder = path.substr(0, path.find('/'));
    const auto missing = [&path] { return Refusal(404, "The kit has no file " + quote(path, 200) + "."); };
    if ((folder != "problems" && folder != "solutions") || folder == path) throw missing();
    const fs::path file = path_beneath(kit.root() / folder, path.substr(folder.size() + 1));
    std::error_code error;
    if (!fs::is_regular_file(file, error)) throw missing();
    if (file.extension() == ".md") return {{"html", render_markdown(study::read_page(file))}};
    return source_json(workbench, file);
}

}  // namespace judge::serve
