#include "cli/commands/submit.hpp"

#include "features/essential/attempt/kept_cases.hpp"
#include "features/practice/watcher.hpp"
#include "platform/support/interrupt.hpp"

namespace judge {
namespace {

// The watcher learns of a file before it is read, wherever its path is known by then.
void judge_and_watch(SubmitCommand& submit, const Context& context, practice::Watcher& watcher) {
    const fs::path file = submit.request.source;
    for (const Text& path : {submit.file, Text(submit.request.name), submit.cases_file}) {
        if (path) watcher.add(*path);
    }
    for (fs::path folder = folder_of(file); folder.has_relative_path(); folder = folder.parent_path())
        watcher.add(folder / kConfigName);
    const Workbench workbench = context.workbench(Code::Own, file);
    const Problem problem = submit.open(context);
    submit.save = false;
    submit.request.name = problem.argument;
    watcher.add(problem.argument);
    if (!problem.storage) watcher.add(problem.cases_file);
    watcher.add(practice::KeptCases(problem).folder());

    const Submission submission = submit.building.read(file, workbench.languages());
    for (const auto& [name, text] : submission.companions) watcher.add(file.parent_path() / name);
    const BuildOptions build_options = submit.building.build_options(workbench.settings);
    for (const fs::path& folder : build_options.include_dirs) watcher.add(folder);
    for (const fs::path& header : included_headers(submission, build_options)) watcher.add(header);
    const practice::InterruptOnChange until_saved(watcher);
    print_notice("judging " + submission.name);
    submit.judge(context, workbench, problem, submission);
}

}  // namespace

void SubmitCommand::keep_watching(const Context& context) {
    for (bool first = true;; first = false) {
        practice::Watcher watcher;
        try {
            judge_and_watch(*this, context, watcher);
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

}  // namespace judge
