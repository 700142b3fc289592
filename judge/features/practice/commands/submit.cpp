#include <fmt/core.h>

#include "cli/commands/submit.hpp"
#include "features/practice/commands/practice.hpp"
#include "features/practice/find_problem.hpp"
#include "features/practice/kept_cases.hpp"
#include "features/practice/watcher.hpp"
#include "platform/support/interrupt.hpp"

namespace judge {
namespace {

// The first kit with a problem that is named like `source` or its folder.
Kit kit_for(const fs::path& source, const Context& context) {
    const std::vector<Kit> kits = context.kits();
    for (const fs::path& name : {source.stem(), fs::absolute(source).lexically_normal().parent_path().filename()}) {
        for (const Kit& kit : kits) {
            if (practice::id_spelled_by(name, kit)) return kit;
        }
    }
    return kits.back();
}

}  // namespace

// `watcher`, if there is one, learns of each file before it is read.
int SubmitCommand::submit_once(const Context& context, const Workbench& workbench, practice::Watcher* watcher) const {
    const auto follow = [&](const fs::path& path) {
        if (watcher != nullptr) watcher->add(path);
    };
    for (const Text& path : {file, Text(request.name), cases_file}) {
        if (path) follow(*path);
    }
    Problem problem = open(context);
    if (!problem.storage) follow(problem.cases_file);
    if (!cases_file && !no_kept) {
        follow(practice::KeptCases(problem).folder());
        practice::add_kept_cases(problem);
    }
    const Submission submission = building.read(*file, workbench.languages());
    if (watcher == nullptr) return judge(context, workbench, problem, submission);

    for (const auto& [name, text] : submission.companions) follow(fs::path(*file).parent_path() / name);
    for (const fs::path& folder : building.build_options(workbench.settings).include_dirs) follow(folder);
    const practice::InterruptOnChange until_saved(*watcher);
    print_notice("judging " + submission.name);
    return judge(context, workbench, problem, submission);
}

int SubmitCommand::run_with_practice(const Context& context) {
    const Workbench workbench = context.workbench(Code::Own);
    if (!file) file = std::exchange(request.name, announce_problem_for(request.name, context, workbench.languages()));
    const DeferInterrupts deferred;
    if (!watch) return submit_once(context, workbench, nullptr);
    for (bool first = true;; first = false) {
        practice::Watcher watcher;
        try {
            submit_once(context, workbench, &watcher);
        } catch (const InputError& error) {
            if (first) throw;  // later, a file may just be half edited
            print_notice(error.what());
        } catch (const Interrupted&) {
            check_interrupt();  // returns if it was a save that interrupted
        }
        if (!watcher.changed()) print_notice("waiting for a save; Ctrl-C stops\n");
        watcher.wait();
    }
}

Problem guess_problem(const std::string& file, const Submission& submission, const Context& context,
                      const Languages& languages) {
    try {
        const std::string name = practice::find_problem(file, kit_for(file, context), languages).chosen.problem;
        if (!kit_for(file, context).has(name) && fs::is_directory(name)) return {};  // loose cases declare nothing
        Problem problem = context.problem({.name = name, .answers = Answers::MayBeMissing});
        const Language& language = languages.by_id(submission.language);
        if (!problem.takes(language) || (problem.harness.empty() && !problem.files.any())) return {};
        print_notice(fmt::format("running {} as a solution of {}", file, name));
        return problem;
    } catch (const InputError&) {
        return {};  // any file may be run
    }
}

std::string announce_problem_for(const fs::path& source, const Context& context, const Languages& languages,
                                 const practice::Usage& usage) {
    const practice::Choice choice = practice::find_problem(source, kit_for(source, context), languages, usage);
    print_notice(fmt::format("for {}, chose {} ({})", source.string(), choice.chosen.problem, choice.chosen.reason));
    for (const practice::Candidate& other : choice.others) {
        print_notice(fmt::format("also possible: {} ({})", other.problem, other.reason));
    }
    return choice.chosen.problem;
}

}  // namespace judge
