#include "features/web/serve/judging.hpp"

#include <algorithm>
#include <iterator>
#include <nlohmann/json.hpp>

#include "core/report/json_report.hpp"
#include "features/essential/attempt/checker_choice.hpp"
#include "features/essential/attempt/kept_cases.hpp"
#include "platform/support/text.hpp"

namespace judge::serve {

namespace {

constexpr std::int64_t kShownBytes = 20'000;
// A counterexample is sent whole up to this size, so that it can be run and kept.
constexpr std::int64_t kExampleBytes = 3 * kMegabyte;

Json shown_case(const CaseRunner& runner, const Case& test, const CaseFiles& files, const CaseResult& result) {
    Json json = case_json(result);
    const auto show = [&json](const std::string& name, const Fd& file) {
        json[name] = file.read(kShownBytes);
        if (file.size() > kShownBytes) json["bytes_left_out"][name] = file.size() - kShownBytes;
    };
    show("input", files.input);
    show("output", runner.output());
    show("expected", files.answer);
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

// Makes the user's input a case of `problem`, which is the jury's. Its note says why it has no answer, if it has none.
Case add_own_case(Problem& problem, Jury& jury, Sandbox& sandbox, const std::string& input) {
    CaseFiles files{memory_file(input), memory_file("")};
    const std::string note = find_answer(jury, sandbox, files);
    return problem.cases.emplace_back(Case{.name = "your input",
                                           .note = note,
                                           .input = {.text = input},
                                           .answer = {.text = files.answer.read()},
                                           .has_answer = note.empty(),
                                           .checking = checking_for_new_case(problem)});
}

std::vector<Case> cases_to_try(const SentCode& sent) {
    const std::vector<Case>& all = sent.problem.cases;
    const auto is_kept = [](const Case& test) { return test.group == practice::kKeptGroup; };
    std::vector<Case> cases = sent.problem.samples();
    if (const auto first = std::ranges::find_if_not(all, is_kept); cases.empty() && first != all.end())
        cases = {*first};
    if (sent.kept || cases.empty()) std::ranges::copy_if(all, std::back_inserter(cases), is_kept);
    return cases;
}

void send_compiled(EventStream& events, const std::string& log, const std::optional<CompileError>& error,
                   std::size_t total) {
    Json fields = {{"ok", !error}, {"log", log}, {"total", total}};
    if (error) fields["error"] = compile_error_json(*error);
    events.send("compiled", fields);
}

// Sends an attempt's events. The report waits for the history, whose id or warning it carries.
class PageObserver : public Observer {
public:
    explicit PageObserver(EventStream& events) : events_(events) {}

    void compiled(const Report& so_far) override {
        send_compiled(events_, so_far.compile_log, so_far.compile_error, so_far.total);
    }
    void judged(const CaseResult& result) override { events_.send("case", {{"case", case_json(result)}}); }
    void decided(const Report& report) override { verdict_ = {{"report", report_json(report)}}; }
    void recorded(std::int64_t id) override { verdict_["history_id"] = id; }
    void warned(const std::string& message) override { verdict_["warning"] = "Warning: " + message; }
    // Nobody waits for the rest of an explanation once the client has gone.
    void working(std::string_view label) override {
        if (events_.abandoned()) throw Interrupted();
        if (sends_progress) events_.send("working", {{"label", label}});
    }
    void found(const std::string& field, const Json& value, const std::string& /*lines*/) override {
        events_.send(field, {{field, value}});
    }
    void send_report(bool explaining) {
        verdict_["explaining"] = explaining;
        events_.send("report", verdict_);
    }

    bool sends_progress = false;

private:
    EventStream& events_;
    Json verdict_;
};

}  // namespace

void submit(const Workbench& workbench, const SentCode& sent, EventStream& events) {
    events.send("compiling", Json::object());
    Jury jury(workbench, sent.problem);
    PageObserver page(events);
    page.sends_progress = sent.explaining.locate == explain::Locate::Line;
    std::vector<Step> steps;
    if (sent.recording) steps.push_back(history::recording(*sent.recording));
    steps.emplace_back([&](const Attempt& made, Observer& observer) {
        page.send_report(sent.explaining.seconds > 0 && explain::can_explain(made.report));
        if (!events.abandoned()) explain::explaining(sent.explaining, {}, kExampleBytes)(made, observer);
    });
    attempt(jury, sent.submission, sent.grading, steps, page);
}

void try_out(const Workbench& workbench, const SentCode& sent, EventStream& events) {
    if (events.abandoned()) return;
    events.send("compiling", Json::object());
    Problem problem = sent.problem;
    Jury jury(workbench, problem);
    const SolutionBuild built = jury.build(sent.submission, sent.grading.build);
    std::vector<Case> cases = cases_to_try(sent);
    send_compiled(events, built.log, built.error, sent.input ? 1 : cases.size());
    Report failures;  // those that may have a quick explanation
    if (built.program) {
        CaseRunner runner(jury, *built.program, limits_for(problem, built.program->language, sent.grading));
        runner.keep_errors();
        const std::stop_callback cancel(events.abandonment(), [&runner] { runner.cancel(); });
        if (sent.input) cases = {add_own_case(problem, jury, runner.sandbox(), *sent.input)};
        for (const Case& test : cases) {
            const CaseFiles files = jury.open(runner.sandbox(), test);
            const CaseResult result = runner.run(test, files);
            Json json = shown_case(runner, test, files, result);
            if (sent.input && !test.has_answer) json["note"] = test.note;
            events.send("case", {{"case", json}});
            if (result.verdict != Verdict::RE && (result.verdict != Verdict::WA || !test.has_answer)) continue;
            failures.cases.push_back(result);
            failures.verdict = failures.cases[0].verdict;
        }
    }
    events.send("finished", {{"explaining", sent.explaining.seconds > 0 && !failures.cases.empty()}});
    PageObserver page(events);
    explain::explaining(sent.explaining, {}, kExampleBytes)({jury, sent.submission, sent.grading, failures}, page);
}

void keep_case(const Workbench& workbench, const Problem& problem, const practice::NewCase& test, EventStream& events) {
    Jury jury(workbench, problem);
    practice::CaseExaminer examiner(jury);
    examiner.check_input(test.input);
    if (test.answer) examiner.check_answer(test.input, *test.answer);
    const std::string answer = test.answer ? *test.answer : examiner.reference_answer(test.input);
    events.send("kept", {{"name", practice::KeptCases(problem).add(test.input, answer).name}});
}

}  // namespace judge::serve
