#include "cli/commands/submit.hpp"

#include <unistd.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "core/report/json_report.hpp"
#include "core/report/text_report.hpp"
#include "features/essential/attempt/kept_cases.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// Prints each part of an attempt as it comes, above a progress bar; or gathers them all for one JSON object.
class TerminalObserver : public Observer {
public:
    TerminalObserver(const SubmitCommand& submit, const Problem& problem, std::string file)
        : submit_(submit), problem_(problem), file_(std::move(file)) {
        progress_.show("compiling");
    }

    void compiled(const Report& so_far) override {
        total_ = so_far.total;
        tell(format_compilation(so_far, file_, submit_.verbose, style_));
        progress_.show("judging", 0, total_);
    }
    void judged(const CaseResult& result) override {
        if (result.verdict == Verdict::WA && !problem_.several_answers.empty()) {
            tell(format_case_data(result, style_));
            throw InputError("the output on case " + result.name + " differs from the stored answer, but " +
                             checker_needed(problem_));
        }
        if (result.verdict != Verdict::AC && submit_.shows_one_example()) {
            tell(format_case_heading(result, style_));
            if (held_data_) return progress_.show("judging", ++done_, total_);
            held_data_ = format_case_data(result, style_);
            held_name_ = result.name;
        } else if (!brief_ || result.verdict != Verdict::AC || !result.errors.empty()) {
            tell(format_case(result, style_));
        }
        progress_.show("judging", ++done_, total_);
    }
    void decided(const Report& report) override {
        const bool is_selection = !submit_.cases.empty() || !submit_.groups.empty();
        if (is_selection && report.verdict == Verdict::AC && report.score < report.max_score)
            tell("Only the selected cases were run, so the others earn no points.\n");
        tell(format_summary(report, style_));
        if (json_) document_ = report_json(report);
    }
    void working(std::string_view label) override { progress_.show(std::string(label) + " (Ctrl-C skips it)"); }
    void found(const std::string& field, const Json& value, const std::string& lines) override {
        tell(lines);
        if (json_) document_[field] = value;
        if (field == "explanation" && (value.contains("input_bytes") || value.contains("slip"))) held_data_ = "";
    }
    void warned(const std::string& message) override { print_notice("warning: " + message); }

    void finish() {
        if (!held_data_.value_or("").empty()) tell("Case " + one_line(held_name_) + ":\n" + *held_data_);
        if (json_) print_result(dump_json(document_) + '\n');
    }

private:
    void tell(const std::string& lines) {
        progress_.clear();
        if (!json_) print_text(lines);
    }

    const SubmitCommand& submit_;
    const Problem& problem_;
    std::string file_;
    // The data of the failed case is shown last, and only if the explanation has no example of its own.
    std::optional<std::string> held_data_;
    std::string held_name_;
    bool json_ = submit_.json;
    // A person is not shown the cases that pass, unless they ask for them.
    bool brief_ = isatty(STDOUT_FILENO) == 1 && !submit_.verbose && submit_.cases.empty();
    Style style_ = result_style();
    ProgressBar progress_;
    std::size_t done_ = 0;
    std::size_t total_ = 0;
    Json document_;
};

}  // namespace

Options SubmitCommand::options() {
    Options all =
        Options{
            option("PROBLEM", request.name, "A problem's id or path; leave it out to find the problem from the file"),
            option("FILE", "", file, "The source file"),
            json_option(json),
            option("--all-cases", all_cases, "Go on after a failure"),
            option("--verbose", verbose, "Show every compiler message, case and follow-up command"),
            option("--case", "NAME", cases, "Only this case"),
            option("--group", "NAME", groups, "Only this group"),
            option("--cases", "CASES.json", cases_file, "Run these cases in place of the problem's"),
            option("--no-kept", no_kept, "Leave out the cases kept with `judge case add`"),
            option("--no-history", no_history, "Do not record it in the history"),
            option("--watch", watch, "Judge again on every save"),
            jobs.option("Cases to run at once (default: one for each core, up to 8)")} +
        under_heading("Building", building.options()) +
        under_heading("Limits and checking",
                      limits.options("CPU time for one case, the same for every language", "Memory for one case") +
                          checker_options(request.checking) + Options{save_option(save)}) +
        under_heading(
            "Explaining a failure",
            explaining.options() +
                Options{option("--reference", "FILE", reference,
                               "A right program, however slow (default: brute.* beside FILE)"),
                        option("--locate", locate, "Search for a line on which one small change passes every case"),
                        option("--show-edit", show_edit, "Search as --locate does, and print the change too")});
    const auto is_common = [](const Option& each) {
        return is_among(each.name, "--all-cases --debug --time-limit --tolerance --locate --watch");
    };
    const auto others = std::stable_partition(all.begin() + 2, all.end(), is_common);
    std::for_each(all.begin(), others, [](Option& each) { each.heading = "Common options"; });
    return all;
}

bool SubmitCommand::shows_one_example() const {
    return kHasExplain && isatty(STDOUT_FILENO) == 1 && !verbose && !all_cases && !explaining.off && !building.debug &&
           cases.empty();
}

bool SubmitCommand::is_as_set() const {
    return !cases_file && !limits.time_ms && !limits.memory_mb && !building.debug &&
           !request.checking.changes_anything();
}

Problem SubmitCommand::open(const Context& context) const {
    Problem problem = context.problem(request);
    if (save) save_flags(request, limits, problem);
    if (!cases_file && !no_kept) practice::add_kept_cases(problem);
    if (!cases_file) return problem;
    const fs::path path = cases_file_named(*cases_file);
    Problem other = load_cases_file(JsonValue::load(path), path);
    problem.cases = std::move(other.cases);
    problem.groups = std::move(other.groups);
    return problem;
}

int SubmitCommand::judge([[maybe_unused]] const Context& context, const Workbench& workbench, const Problem& problem,
                         const Submission& submission) const {
    GradeOptions how = grade_options(workbench.settings, building, limits);
    if (all_cases) how.stop = GradeOptions::Stop::Never;
    if (jobs.jobs) how.jobs = jobs.count();
    how.cases = cases;
    how.groups = groups;
    how.keep_errors = building.debug;
    std::vector<Step> steps;
    if constexpr (kHasHistory) steps.push_back(history_step(*this));
    if constexpr (kHasExplain) steps.push_back(explain_step(context, *this, workbench.settings));
    std::erase(steps, nullptr);
    Jury jury(workbench, problem);
    TerminalObserver terminal(*this, problem, submission.name);
    const Report report = attempt(jury, submission, how, steps, terminal);
    terminal.finish();
    return exit_status(report.verdict);
}

int SubmitCommand::run(const Context& context) {
    if (!file) file = std::exchange(request.name, "");
    request.source = *file;
    request.time_limit_ms = limits.time_ms;
    request.jobs = jobs.count();
    request.shape = explaining.shape;
    request.statement = explaining.statement;
    const DeferInterrupts deferred;
    if constexpr (kHasPractice) {
        if (watch) keep_watching(context);
    }
    if (watch) throw InputError(std::string("--watch is not in this build; ") + kHowToGetPractice);
    const Workbench workbench = context.workbench(Code::Own, *file);
    const Problem problem = open(context);
    request.name = problem.argument;
    return judge(context, workbench, problem, building.read(*file, workbench.languages()));
}

const CommandFactory kSubmitCommand = make_command<SubmitCommand>;

}  // namespace judge
