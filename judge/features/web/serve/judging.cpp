#include "features/web/serve/judging.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "features/explain/explain.hpp"
#include "core/grader/grader.hpp"
#include "core/report/json_report.hpp"
#include "platform/support/parallel.hpp"
#include "platform/support/text.hpp"

namespace judge::serve {

namespace {

constexpr std::int64_t kShownBytes = 20'000;
constexpr int kMostJobs = 8;

std::string shown(const Fd& file) {
    const std::string start = file.read(kShownBytes);
    return file.size() > kShownBytes ? start + "\n[" + std::to_string(file.size() - kShownBytes) + " more bytes]"
                                     : start;
}

Json run_and_show(CaseRunner& runner, const Case& test, const CaseFiles& files) {
    const CaseResult result = runner.run(test, files);
    Json json = case_json(result);
    json["input"] = shown(files.input);
    json["output"] = shown(runner.output());
    json["expected"] = shown(files.answer);
    if (!test.has_answer) json.erase("expected");
    if (!test.has_answer && result.run.ok() && result.run.memory_kib > 0) {
        json.update({{"verdict", nullptr}, {"message", ""}});
    }
    return json;
}

// Takes the answer from the reference. Returns why it could not, or nothing.
std::string find_answer(Jury& jury, Sandbox& sandbox, CaseFiles& files) {
    if (jury.problem().main_reference() == nullptr) return "This problem has no reference to compare with.";
    try {
        if (!jury.problem().validator.empty()) {
            const Jury::Validation validation = jury.validate(sandbox, files.input);
            if (!validation.valid) return "Not a valid input for this problem: " + std::string(trim(validation.text));
        }
        files.answer = jury.solve(sandbox, files.input);
        return "";
    } catch (const JudgeError& error) {
        return std::string("The reference gave no answer: ") + error.what();
    }
}

Json run_own_input(Jury& jury, CaseRunner& runner, const std::string& input) {
    CaseFiles files{memory_file(input), memory_file("")};
    const std::string note = find_answer(jury, runner.sandbox(), files);
    Json json = run_and_show(runner, {.name = "your input", .has_answer = note.empty()}, files);
    if (!note.empty()) json["note"] = note;
    return json;
}

std::vector<const Case*> samples_of(const Problem& problem) {
    std::vector<const Case*> samples;
    for (const Case& test : problem.cases) {
        if (test.group == "samples") samples.push_back(&test);
    }
    if (samples.empty() && !problem.cases.empty()) samples.push_back(&problem.cases.front());
    return samples;
}

}  // namespace

void submit(const Workbench& workbench, const history::History& history, const Attempt& attempt, EventStream& events) {
    events.send("compiling", Json::object());
    Jury jury(workbench, attempt.problem);
    const GradeOptions options{
        .jobs = std::min(available_cores(), kMostJobs),
        .build = {.include_dirs = workbench.settings.include_dirs, .defines = workbench.settings.defines}};
    GradeOptions reporting = options;
    reporting.on_compiled = [&events](const Report& report) {
        events.send("compiled",
                    {{"ok", report.verdict != Verdict::CE}, {"log", report.compile_log}, {"total", report.total}});
    };
    reporting.on_case = [&events](const CaseResult& result) { events.send("case", {{"case", case_json(result)}}); };
    const Report report = grade(jury, attempt.submission, reporting);

    const bool explaining = attempt.explain && explain::can_explain(report);
    Json verdict = {{"report", report_json(report)}, {"explaining", explaining}};
    try {
        verdict["history_id"] = history.record(history::make_entry(attempt.problem, attempt.submission, report));
    } catch (const InputError& error) {
        verdict["warning"] = std::string("Not recorded in the history: ") + error.what();
    }
    events.send("report", verdict);

    if (!explaining || events.abandoned()) return;
    const explain::Explanation explanation =
        explain::explain(jury, attempt.submission, report,
                         {.grade = options, .seconds = workbench.settings.explain_seconds, .reference_points = true});
    events.send("explanation", {{"explanation", explain::explanation_json(explanation, kShownBytes)}});
}

void try_out(const Workbench& workbench, const Attempt& attempt, EventStream& events) {
    if (events.abandoned()) return;
    events.send("compiling", Json::object());
    const Problem& problem = attempt.problem;
    const Build built = build(workbench, in_harness(problem, workbench.languages(), attempt.submission),
                              {.include_dirs = workbench.settings.include_dirs, .defines = workbench.settings.defines});
    const std::vector<const Case*> samples = samples_of(problem);
    events.send("compiled",
                {{"ok", built.program.has_value()}, {"log", built.log}, {"total", attempt.input ? 1 : samples.size()}});
    if (built.program) {
        Jury jury(workbench, problem);
        CaseRunner runner(jury, *built.program, limits_for(problem, built.program->language));
        runner.keep_errors();
        const std::stop_callback cancel(events.abandonment(), [&runner] { runner.cancel(); });
        if (attempt.input) {
            events.send("case", {{"case", run_own_input(jury, runner, *attempt.input)}});
        } else {
            for (const Case* test : samples) {
                events.send("case", {{"case", run_and_show(runner, *test, jury.open(runner.sandbox(), *test))}});
            }
        }
    }
    events.send("finished", Json::object());
}

}  // namespace judge::serve
