#include <unistd.h>

#include <nlohmann/json.hpp>

#include "cli/context.hpp"
#include "cli/open_problem.hpp"
#include "cli/precompile.hpp"
#include "grader/grader.hpp"
#include "report/json_report.hpp"
#include "report/text_report.hpp"
#include "support/interrupt.hpp"

namespace judge {
namespace {

GradeOptions submit_options(const Arguments& arguments) {
    return {.stop = arguments.has("--all-cases") ? GradeOptions::Stop::Never : GradeOptions::Stop::AtFirstFailure,
            .cases = arguments.all("--case"),
            .groups = arguments.all("--group"),
            .jobs = job_count(arguments),
            .time_limit_ms = arguments.integer("--time-limit", 1, kMaxTimeLimitMs),
            .memory_limit_mb = arguments.integer("--memory-limit", 1, kMaxMemoryLimitMb)};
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

int submit_main(const Arguments& arguments) {
    const DeferInterrupts deferred;
    const Problem problem = open_problem(arguments, arguments.text("PROBLEM"));
    const Workbench workbench = open_workbench(arguments, Code::Own);
    const fs::path file = arguments.text("FILE");
    Submission submission = read_submission(file, workbench.languages(), arguments.text("--language"));
    add_local_headers(submission, {file.parent_path()});

    Jury jury(workbench, problem);
    const Report report = grade_aloud(jury, submission, submit_options(arguments), arguments.has("--json"));
    if (arguments.has("--json")) print_result(dump_json(report_json(report)) + '\n');
    precompile_in_background(workbench);
    return exit_status(report.verdict);
}

}  // namespace

Subcommand submit_command() {
    return {"submit",
            "Compile a file and judge it",
            {{"PROBLEM", "", "A problem's id or path", Option::Count::Required},
             {"FILE", "", "The source file", Option::Count::Required},
             {"--json", "", "Print the report as JSON"},
             {"--all-cases", "", "Go on after a failure"},
             {"--case", "NAME", "Only this case", Option::Count::Repeated},
             {"--group", "NAME", "Only this group", Option::Count::Repeated},
             {"--jobs", "N", "Cases to run at once (default: one for each core)"},
             {"--time-limit", "MS", "CPU time for one case; no language factor is applied"},
             {"--memory-limit", "MB", "Memory for one case"},
             {"--language", "ID", "The language, where the extension does not give it"},
             {"--no-explain", "", "Do not look for the reason of a failure"}},
            submit_main};
}

}  // namespace judge
