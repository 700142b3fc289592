#include <unistd.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "cli/flag_groups.hpp"
#include "features/attempt/checker_choice.hpp"
#include "cli/context.hpp"
#include "cli/explain/explain_step.hpp"
#include "cli/find_problem.hpp"
#include "features/attempt/open_problem.hpp"
#include "cli/precompile.hpp"
#include "cli/record_history.hpp"
#include "core/grader/grader.hpp"
#include "features/practice/kept_cases.hpp"
#include "features/practice/watcher.hpp"
#include "core/report/json_report.hpp"
#include "core/report/text_report.hpp"
#include "platform/support/interrupt.hpp"

namespace judge {
namespace {

// Under --debug the limits are multiplied by these. Program::command adds the sanitizers' own memory.
constexpr std::int64_t kDebugTimeFactor = 10;
constexpr std::int64_t kDebugMemoryFactor = 2;
constexpr int kUsualJobs = 8;  // each job has a sandbox to start, and may use the whole memory limit

// What to judge: a PROBLEM argument and a source file.
struct SubmitTarget {
    std::string problem;
    fs::path file;
};

GradeOptions submit_options(const Arguments& arguments, const Settings& settings, const Limits& usual) {
    GradeOptions options{
        .stop = arguments.has("--all-cases") ? GradeOptions::Stop::Never : GradeOptions::Stop::AtFirstFailure,
        .cases = arguments.all("--case"),
        .groups = arguments.all("--group"),
        .jobs = arguments.has("--jobs") ? job_count(arguments) : std::min(job_count(arguments), kUsualJobs),
        .time_limit_ms = arguments.integer("--time-limit", 1, kMaxTimeLimitMs),
        .memory_limit_mb = arguments.integer("--memory-limit", 1, kMaxMemoryLimitMb),
        .build = build_options_from(arguments, settings),
        .keep_errors = arguments.has("--debug")};
    if (arguments.has("--debug")) {
        options.time_limit_ms = options.time_limit_ms.value_or(usual.time_ms * kDebugTimeFactor);
        options.memory_limit_mb = options.memory_limit_mb.value_or(usual.memory_mb * kDebugMemoryFactor);
    }
    return options;
}

// Judges with a progress bar, and prints each case as it comes unless JSON is wanted.
Report grade_aloud(Jury& jury, const Submission& submission, GradeOptions options, bool json) {
    const Style style = Style::for_fd(STDOUT_FILENO);
    ProgressBar progress;
    std::size_t done = 0;
    std::size_t total = 0;
    const auto tell = [&](const std::string& text) {
        progress.clear();
        if (!json) print_result(text);
        progress.show("judging", done, total);
    };
    options.on_compiled = [&](const Report& report) {
        total = report.total;
        tell(format_compilation(report, style));
    };
    options.on_case = [&](const CaseResult& result) {
        ++done;
        tell(format_case(result, style));
    };
    progress.show("compiling");
    Report report = grade(jury, submission, options);
    tell(format_summary(report, style));
    return report;
}

// The problem with the cases that are to run. `watcher`, if there is one, learns where they come from.
Problem submit_problem(const Arguments& arguments, const std::string& name, practice::Watcher* watcher) {
    const auto watch = [&](const fs::path& path) {
        if (watcher != nullptr) watcher->add(path);
    };
    watch(name);
    Problem problem = open_problem(arguments, name);
    if (!problem.storage) watch(problem.cases_file);
    if (arguments.has("--cases")) {
        watch(arguments.text("--cases"));
        practice::replace_cases(arguments.text("--cases"), problem);
    } else if (!arguments.has("--no-kept")) {
        const practice::KeptCases kept(problem, name);
        watch(kept.folder());
        practice::put_first(kept.load(), problem);
    }
    return problem;
}

int submit_once(const Arguments& arguments, const Workbench& workbench, const SubmitTarget& target,
                practice::Watcher* watcher) {
    const Problem problem = submit_problem(arguments, target.problem, watcher);
    const Submission submission = read_own_file(target.file, arguments, workbench.languages());
    const Limits usual = limits_for(problem, workbench.languages().by_id(submission.language));
    const GradeOptions options = submit_options(arguments, workbench.settings, usual);
    const explain::Options how = explain_options_from(arguments, workbench.settings, target.problem, options);
    std::optional<practice::InterruptOnChange> until_saved;
    if (watcher != nullptr) {
        for (const auto& [name, text] : submission.companions) watcher->add(target.file.parent_path() / name);
        for (const fs::path& folder : options.build.include_dirs) watcher->add(folder);
        until_saved.emplace(*watcher);
        print_notice("judging " + submission.name);
    }

    Jury jury(workbench, problem);
    const bool json = arguments.has("--json");
    const Report report = grade_aloud(jury, submission, options, json);
    record_history(arguments, problem, submission, report);
    const std::optional<explain::Explanation> explanation = explain_step(jury, submission, report, how);
    if (json) {
        Json document = report_json(report);
        if (explanation) document["explanation"] = explain::explanation_json(*explanation);
        print_result(dump_json(document) + '\n');
    } else if (explanation) {
        print_result(explain::format_explanation(*explanation, Style::for_fd(STDOUT_FILENO)));
    }
    precompile_in_background(workbench);
    return exit_status(report.verdict);
}

[[noreturn]] void submit_on_every_save(const Arguments& arguments, const Workbench& workbench,
                                       const SubmitTarget& target) {
    for (bool first = true;; first = false) {
        practice::Watcher watcher;
        watcher.add(target.file);
        try {
            submit_once(arguments, workbench, target, &watcher);
        } catch (const InputError& error) {
            if (first) throw;  // later, a file may just be half edited
            print_notice(error.what());
        } catch (const Interrupted&) {
            check_interrupt();  // else it was a save
        }
        if (!watcher.changed()) print_notice("waiting for a save; Ctrl-C stops\n");
        watcher.wait();
    }
}

int submit_main(const Arguments& arguments) {
    const Workbench workbench = open_workbench(arguments, Code::Own);
    SubmitTarget target{arguments.text("PROBLEM"), arguments.text("FILE")};
    if (!arguments.has("FILE"))
        target = {announce_problem_for(target.problem, arguments, workbench.languages()), target.problem};
    const DeferInterrupts deferred;
    if (arguments.has("--watch")) submit_on_every_save(arguments, workbench, target);
    return submit_once(arguments, workbench, target, nullptr);
}

}  // namespace

Subcommand submit_command() {
    std::vector<Option> options = {
        {"PROBLEM", "", "A problem's id or path; leave it out to find the problem from the file",
         Option::Count::Required},
        {"FILE", "", "The source file"},
        {"--json", "", "Print the report as JSON"},
        {"--all-cases", "", "Go on after a failure"},
        {"--case", "NAME", "Only this case", Option::Count::Repeated},
        {"--group", "NAME", "Only this group", Option::Count::Repeated},
        {"--cases", "CASES.json", "Run these cases in place of the problem's, under its checker and limits"},
        {"--no-kept", "", "Leave out the cases kept with `judge case add`"},
        {"--jobs", "N", "Cases to run at once (default: one for each core, up to 8)"},
        {"--time-limit", "MS", "CPU time for one case; no language factor is applied"},
        {"--memory-limit", "MB", "Memory for one case"},
        {"--watch", "", "Judge again on every save"},
        {"--no-history", "", "Do not record it in the history"}};
    for (const std::vector<Option>& more : {explain_options(), build_flag_options(), checker_options()})
        options.insert(options.end(), more.begin(), more.end());
    return {"submit", "Compile a file and judge it", options, submit_main};
}

}  // namespace judge
