#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "core/problem/cases_file.hpp"
#include "features/essential/cases/companion.hpp"
#include "features/formats/names.hpp"
#include "features/practice/starter.hpp"
#include "features/web/listen/listen.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/submission.hpp"

namespace judge::listen {
namespace {

// Different problems may have names that give the same folder name. Each folder's origin.txt tells them apart.
fs::path claim_folder(const fs::path& root, const JsonValue& document) {
    const std::string group = document.text_or("group", "");
    const std::string name = document.at("name").text();
    const fs::path contest = trim(group).empty() ? "" : formats::make_id(group);
    const std::string origin =
        decode_text(printable(fmt::format("{}\n{}\n{}\n", name, group, document.text_or("url", ""))));
    for (int copy = 1;; ++copy) {
        fs::path folder = contest / (formats::make_id(name) + (copy == 1 ? "" : fmt::format("-{}", copy)));
        if (fs::exists(root / folder) && !fs::is_directory(root / folder)) continue;
        const fs::path file = path_beneath(root, folder / "origin.txt");
        if (write_new_file(file, origin) || read_text(file, kMaxJsonBytes) == origin)
            return (root / folder).lexically_normal();
    }
}

}  // namespace

std::string source_template(const Settings& settings, const Language& language, const std::string& title,
                            const NamedFiles& files) {
    const auto own = settings.templates.find(language.id);
    if (own != settings.templates.end()) return read_text(own->second, kMaxSourceBytes);
    const Problem bare{{.title = title}, {.files = files}};
    return practice::has_starter(bare, language) ? practice::starter_text(bare, language) : "";
}

ProblemFolder make_problem_folder(std::string_view message, const fs::path& root, const Settings& settings,
                                  const Language& language) {
    const JsonValue document = JsonValue::parse(message, "the request");
    ProblemFolder made{.title = document.at("name").text()};
    for (const JsonValue& test : document.at("tests").items()) {
        test.at("input").text();  // a malformed message makes no folder
        test.at("output").text();
    }
    // A problem that its samples cannot judge, such as an interactive one, still gets a folder to work in.
    std::optional<Problem> problem;
    try {
        problem = formats::read_companion(document);
    } catch (const InputError& error) {
        made.notes.push_back(fmt::format("no cases were written: {}", error.what()));
    }
    const std::string source = source_template(settings, language, made.title, problem ? problem->files : NamedFiles());

    const fs::path folder = claim_folder(root, document);
    const auto write_unless_there = [&](const fs::path& file, const std::string& text) {
        if (!write_new_file(file, text))
            made.notes.push_back(file.filename().string() + " exists and is left as it is");
    };
    made.source = folder / ((language.jvm ? "Main" : "main") + language.extensions.front());
    write_unless_there(made.source, source);
    if (problem) {
        made.cases = problem->cases.size();
        Json header = {{"title", problem->title},
                       {"time_limit_ms", problem->limits.time_ms},
                       {"memory_limit_mb", problem->limits.memory_mb}};
        if (problem->limits.exact) header["exact_limits"] = true;
        write_unless_there(folder / "cases.json",
                           cases_file_text(with_named_files(header, problem->files), problem->cases));
    }
    return made;
}

}  // namespace judge::listen
