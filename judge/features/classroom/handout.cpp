#include "features/classroom/handout.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "core/grader/jury.hpp"
#include "features/formats/writer.hpp"
#include "features/practice/starter.hpp"
#include "platform/support/text.hpp"

namespace judge::classroom {
namespace {

std::vector<Case> public_cases(const Problem& problem, const std::vector<std::string>& groups) {
    for (const std::string& group : groups) {
        if (std::ranges::count(problem.cases, group, &Case::group) == 0) {
            throw InputError(fmt::format("--group: {} has no case in the group {}", problem.id, quote(group)));
        }
    }
    std::vector<Case> cases = groups.empty() ? problem.samples() : std::vector<Case>();
    std::ranges::copy_if(problem.cases, std::back_inserter(cases),
                         [&](const Case& test) { return std::ranges::count(groups, test.group) > 0; });
    if (cases.empty()) {
        throw InputError(fmt::format("{} has no group \"samples\": name its public cases with --group", problem.id));
    }
    return cases;
}

// Only the rules and named fields are copied, so whatever else a problem gains later stays secret.
Problem public_part(const Problem& problem, const HandoutOptions& options) {
    if (options.without_checker && problem.interactor) {
        throw InputError(fmt::format("--no-checker: {} cannot be judged without its interactor", problem.id));
    }
    Problem shown{{.id = problem.id, .title = problem.title, .statement = problem.statement},
                  static_cast<const Rules&>(problem)};
    if (options.without_checker) shown.checker.reset();
    shown.cases = public_cases(problem, options.groups);
    return shown;
}

// The generator and the reference stay behind, so generated cases become files in `folder`.
void store_generated(const Workbench& workbench, const Problem& problem, std::vector<Case>& cases,
                     const fs::path& folder) {
    Jury jury(workbench, problem);
    Sandbox sandbox(workbench.confined);
    for (Case& test : cases) {
        if (test.generator.empty()) continue;
        const CaseFiles files = jury.open(sandbox, test);
        test.generator.clear();
        test.input = {.file = folder / (test.name + ".in")};
        test.answer = {.file = folder / (test.name + ".ans")};
        files.input.copy_to(test.input.file);
        files.answer.copy_to(test.answer.file);
    }
}

// By file name.
std::map<std::string, std::string> starter_files(const Settings& settings, const Problem& problem,
                                                 std::vector<std::string> languages) {
    if (languages.empty()) {
        const Language* chosen = &settings.languages.by_id(settings.default_language);
        for (const Language& other : settings.languages.all()) chosen = problem.takes(*chosen) ? chosen : &other;
        if (problem.takes(*chosen) && practice::has_starter(problem, *chosen)) languages.push_back(chosen->id);
    }
    std::map<std::string, std::string> files;
    for (const std::string& id : languages) {
        const Language& language = settings.languages.by_id(id);
        files[practice::starter_file_name(problem, language)] = practice::starter_text(problem, language);
    }
    return files;
}

}  // namespace

Handout write_handout(const Workbench& workbench, const Problem& problem, const fs::path& folder,
                      const HandoutOptions& options) {
    Problem shown = public_part(problem, options);
    const std::map<std::string, std::string> starters = starter_files(workbench.settings, problem, options.languages);
    // A file of that name may be the teacher's own solution, which must not pass for a starter.
    std::vector<fs::path> places = {"problems/" + problem.id, "testdata/" + problem.id + ".json"};
    for (const auto& file : starters) places.emplace_back(file.first);
    for (const fs::path& place : places) {
        if (std::error_code ignored; fs::exists(folder / place, ignored)) {
            throw InputError(
                fmt::format("{} already exists, and is left as it is; name another folder", (folder / place).string()));
        }
    }
    const TempDir generated;
    store_generated(workbench, problem, shown.cases, generated.path());
    formats::write_problem(shown, folder, problem.id);

    Handout handout{shown.cases.size()};
    for (const auto& [name, text] : starters) {
        write_new_file(folder / name, text);
        handout.starters.push_back(name);
    }
    write_new_file(folder / "README.md", read_file(shipped_data() / "handout.md", kMegabyte));
    return handout;
}

}  // namespace judge::classroom
