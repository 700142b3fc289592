#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "cli/context.hpp"
#include "cli/flag_groups.hpp"
#include "core/grader/jury.hpp"
#include "features/formats/writer.hpp"
#include "features/practice/starter.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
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

// The text of each starter, by its path in `folder`.
std::map<fs::path, std::string> starter_files(const Settings& settings, const Problem& problem, Texts languages,
                                              const fs::path& folder) {
    if (languages.empty()) {
        const Language* chosen = &settings.languages.by_id(settings.default_language);
        for (const Language& other : settings.languages.all()) chosen = problem.takes(*chosen) ? chosen : &other;
        if (problem.takes(*chosen) && practice::has_starter(problem, *chosen)) languages.push_back(chosen->id);
    }
    std::map<fs::path, std::string> files;
    for (const std::string& id : languages) {
        const Language& language = settings.languages.by_id(id);
        const fs::path file = folder / practice::starter_file_name(problem, language);
        // A file of that name may be the teacher's own solution, which must not pass for a starter.
        if (fs::exists(file))
            throw InputError(file.string() + " already exists, and is left as it is; name another folder");
        files[file] = practice::starter_text(problem, language);
    }
    return files;
}

// Adds the public part of a problem to a folder, which becomes a kit with starter files at its top.
struct HandoutCommand : Subcommand {
    ProblemRequest request;
    std::string folder;
    Texts languages;
    Texts groups;
    bool without_checker = false;

    Options options() override {
        return {
            problem_option(request.name),
            option("DIR", folder, "The handout's folder, which may hold several problems"),
            option("--language", "ID", languages, "A starter's language (default: the usual one)"),
            option("--group", "NAME", groups, "A group of cases to make public (default: samples)"),
            option("--no-checker", without_checker, "Keep a checker program secret; the handout then compares tokens")};
    }

    int run(const Context& context) override {
        const DeferInterrupts deferred;
        const Workbench workbench = context.workbench(Code::Own);
        const Problem problem = context.problem(request);
        if (without_checker && problem.interactor) {
            throw InputError(fmt::format("--no-checker: {} cannot be judged without its interactor", problem.id));
        }
        // Only the rules and named fields are copied, so whatever else a problem gains later stays secret.
        Problem shown{{.id = problem.id, .title = problem.title, .statement = problem.statement},
                      static_cast<const Rules&>(problem)};
        if (without_checker) shown.checker.reset();
        shown.cases = public_cases(problem, groups);
        const std::map<fs::path, std::string> starters = starter_files(workbench.settings, problem, languages, folder);
        const TempDir generated;
        store_generated(workbench, problem, shown.cases, generated.path());
        formats::write_problem(shown, folder, problem.id);
        for (const auto& [file, text] : starters) write_new_file(file, text);
        write_new_file(fs::path(folder) / "README.md", read_file(shipped_data() / "handout.md", kMegabyte));

        const std::string file = starters.empty() ? "FILE" : starters.begin()->first.string();
        print_result(
            printable(fmt::format("Wrote {} to {}, with {} of its {} cases. Students judge against it with:\n  judge "
                                  "submit --root {} {} {}\n",
                                  problem.id, folder, shown.cases.size(), problem.cases.size(), shell_word(folder),
                                  shell_word(problem.id), shell_word(file))));
        if (problem.interactor) print_notice("the handout contains the interactor's source, which judging needs");
        if (shown.checker) {
            print_notice("the handout contains the checker's source; if that gives a solution away, use --no-checker");
        }
        return kExitOk;
    }
};

}  // namespace

const CommandFactory kHandoutCommand = make_command<HandoutCommand>;

}  // namespace judge
