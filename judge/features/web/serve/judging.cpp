#include "features/web/serve/judging.hpp"

#include <nlohmann/json.hpp>

#include "core/report/json_report.hpp"
#include "features/explain/explain.hpp"
#include "features/history/history.hpp"
#include "platform/support/text.hpp"

namespace judge::serve {

namespace {

constexpr std::int64_t kShownBytes = 20'000;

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

// Sends an attempt's events. The report waits for the history, whose id or warning it carries.
class PageObserver : public Observer {
public:
    explicit PageObserver(EventStream& events) : events_(events) {}

    void compiled(const Report& so_far) override {
        events_.send("compiled",
                     {{"ok", so_far.verdict != Verdict::CE}, {"log", so_far.compile_log}, {"total", so_far.total}});
    }
    void judged(const CaseResult& result) override { events_.send("case", {{"case", case_json(result)}}); }
    void decided(const Report& report) override { verdict_ = {{"report", report_json(report)}}; }
    void recorded(std::int64_t id) override { verdict_["history_id"] = id; }
    void warned(const std::string& message) override { verdict_["warning"] = "Warning: " + message; }
    void found(const std::string& field, const Json& value, const std::string& /*lines*/) override {
        events_.send(field, {{field, value}});
    }
    void send_report(bool explaining) {
        verdict_["explaining"] = explaining;
        events_.send("report", verdict_);
    }

private:
    EventStream& events_;
    Json verdict_;
};

}  // namespace

void submit(const Workbench& workbench, const SentCode& sent, EventStream& events) {
    events.send("compiling", Json::object());
    Jury jury(workbench, sent.problem);
    PageObserver page(events);
    const double seconds = sent.explain ? workbench.settings.explain_seconds : 0;
    const Step report_and_explain = [&](const Attempt& made, Observer& observer) {
        page.send_report(seconds > 0 && explain::can_explain(made.report));
        if (events.abandoned()) return;
        explain::explaining({.seconds = seconds, .reference_points = true}, {}, kShownBytes)(made, observer);
    };
    attempt(jury, sent.submission, usual_options(workbench.settings), {history::recording(), report_and_explain}, page);
}

void try_out(const Workbench& workbench, const SentCode& sent, EventStream& events) {
    if (events.abandoned()) return;
    events.send("compiling", Json::object());
    const Problem& problem = sent.problem;
    Jury jury(workbench, problem);
    const Build built = jury.build(sent.submission, usual_options(workbench.settings).build);
    std::vector<Case> samples = problem.samples();
    if (samples.empty()) samples = {problem.cases.front()};
    events.send("compiled",
                {{"ok", built.program.has_value()}, {"log", built.log}, {"total", sent.input ? 1 : samples.size()}});
    if (built.program) {
        CaseRunner runner(jury, *built.program, limits_for(problem, built.program->language));
        runner.keep_errors();
        const std::stop_callback cancel(events.abandonment(), [&runner] { runner.cancel(); });
        if (sent.input) {
            events.send("case", {{"case", run_own_input(jury, runner, *sent.input)}});
        } else {
            for (const Case& test : samples) {
                events.send("case", {{"case", run_and_show(runner, test, jury.open(runner.sandbox(), test))}});
            }
        }
    }
    events.send("finished", Json::object());
}

}  // namespace judge::serve
