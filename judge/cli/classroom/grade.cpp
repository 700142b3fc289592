#include <fmt/format.h>

#include "cli/context.hpp"
#include "cli/classroom/gradebook_output.hpp"
#include "features/attempt/open_problem.hpp"
#include "features/classroom/class_grader.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/interrupt.hpp"

namespace judge {
namespace {

classroom::Assignment grade_assignment(const Arguments& arguments) {
    std::vector<Problem> chosen;
    for (const std::string& name : arguments.all("--problem")) chosen.push_back(open_problem(arguments, name));
    return {open_kit(arguments), std::move(chosen)};
}

classroom::IntakeOptions grade_intake_options(const Arguments& arguments) {
    classroom::IntakeOptions options;
    if (arguments.has("--roster")) options.roster = classroom::Roster(arguments.text("--roster"));
    if (arguments.has("--pattern")) options.pattern.emplace(arguments.text("--pattern"));
    for (const char* option : {"--roster", "--csv", "--feedback", "--state"}) {
        if (arguments.has(option)) options.own_files.emplace_back(arguments.text(option));
    }
    return options;
}

classroom::ClassOptions grade_class_options(const Arguments& arguments) {
    if (arguments.has("--explain") && !arguments.has("--feedback")) {
        throw InputError("--explain adds to the feedback files: give --feedback DIR too");
    }
    return {.marking = {.version = JUDGE_VERSION,
                        .state = arguments.text("--state"),
                        .fresh = arguments.has("--fresh"),
                        .explain = arguments.has("--explain"),
                        .time_limit_ms = arguments.integer("--time-limit", 1, kMaxTimeLimitMs),
                        .memory_limit_mb = arguments.integer("--memory-limit", 1, kMaxMemoryLimitMb)},
            .shard = Shard::parse(arguments.text("--shard", "1/1")),
            .jobs = job_count(arguments),
            .feedback = arguments.text("--feedback")};
}

std::string grade_summary(const classroom::Gradebook& book) {
    std::size_t submissions = 0;
    std::size_t reused = 0;
    for (const classroom::Row& row : book.rows) {
        submissions += row.marks.size();
        for (const classroom::Mark& mark : row.marks) reused += mark.reused ? 1 : 0;
    }
    return fmt::format("students: {}, submissions: {} ({} judged now, {} from saved results), files not judged: {}",
                       book.rows.size(), submissions, submissions - reused, reused, book.not_judged.size());
}

int grade_main(const Arguments& arguments) {
    const DeferInterrupts interrupts;
    const std::string source = arguments.text("DIR");
    check_gradebook_output(arguments, {source, arguments.text("--roster")});
    classroom::ClassOptions options = grade_class_options(arguments);
    const Workbench workbench = open_workbench(arguments, Code::OtherPeoples);
    classroom::Assignment assignment = grade_assignment(arguments);

    ProgressBar bar;
    bar.show("Reading the class");
    const classroom::Intake intake =
        classroom::take_in(source, assignment, workbench.languages(), grade_intake_options(arguments));
    std::optional<CacheEntry> state;
    if (options.marking.state.empty()) {
        state = workbench.cache.workspace("grades", sha256(fs::canonical(source).string()));
        options.marking.state = state->path;
    }
    options.on_progress = [&](std::size_t done, std::size_t total) { bar.show("Grading", done, total); };
    const classroom::Gradebook book = classroom::grade_class(workbench, assignment, intake, options);
    bar.clear();

    const int status = write_gradebook(arguments, book);
    print_notice(grade_summary(book));
    return status;
}

}  // namespace

Subcommand grade_command() {
    return {"grade",
            "Judge a class: a folder or zip of students' files",
            {{"DIR", "", "Holds STUDENT/PROBLEM.EXTENSION; a folder or an archive", Option::Count::Required},
             {"--csv", "FILE", "Write the verdicts and scores as CSV (- for stdout)"},
             {"--json", "", "Print JSON in place of the table"},
             {"--feedback", "DIR", "Write a file for each student, with verdicts and scores"},
             {"--explain", "", "Add failed cases, compiler messages and explanations to those files"},
             {"--roster", "FILE", "The students who each get a row: one name a line, or CSV with a student column"},
             {"--problem", "PROBLEM", "Grade only these, in this order (default: those that were handed in)",
              Option::Count::Repeated},
             {"--pattern", "PATTERN", "The form of flat file names, such as '{student}_*_{problem}'"},
             {"--time-limit", "MS", "Replace the time limit of every problem and language"},
             {"--memory-limit", "MB", "Replace the memory limit of every problem"},
             {"--jobs", "N", "Submissions judged at once (default: one for each core)"},
             {"--shard", "I/N", "Grade only part I of N; judge merge joins the parts"},
             {"--state", "DIR", "Where results are saved as they come (default: in the cache)"},
             {"--fresh", "", "Judge everything again, whatever is saved"}},
            grade_main};
}

}  // namespace judge
