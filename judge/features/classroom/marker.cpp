#include "features/classroom/marker.hpp"

#include <fmt/format.h>

#include "core/report/text_report.hpp"
#include "features/classroom/feedback.hpp"
#include "features/explain/output/location.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge::classroom {
namespace {

// Raise this with any correction that may change a verdict or a score: results saved before it are then judged again.
constexpr const char* kJudgingRevision = "4";

// A student's header or module may be a hard link to a file of the problem. The jury withholds such files too, but it
// looks for them beside Submission::name, which for a student is only the file's name.
Submission read_without_answers(const fs::path& folder, const HandIn& hand_in, const Problem& problem) {
    Submission source = read_hand_in(folder, hand_in);
    const std::string name = source.name;
    source.name = folder / hand_in.file;
    withhold(source, {problem.cases_file});
    for (const Case& test : problem.cases) withhold(source, {test.input.file, test.answer.file});
    source.name = name;
    return source;
}

Mark mark_of(const Report& report) {
    Mark mark{.verdict = report.verdict,
              .score = report.score,
              .max_score = report.max_score,
              .passed = report.passed,
              .total = report.total};
    if (const CaseResult* failure = report.first_failure()) {
        mark.failed_case = plain_name(failure->name);
        mark.message = plain_name(failure->message);
    }
    for (const GroupResult& group : report.groups) {
        if (group.verdict && group.verdict != Verdict::AC) mark.failed_groups.push_back(plain_name(group.name));
    }
    if (mark.verdict == Verdict::JE && mark.message.empty()) mark.message = plain_name(report.compile_log);
    return mark;
}

std::vector<std::pair<std::string, std::string>> example_of(const CaseResult& result) {
    if (!result.input) return {};
    if (result.verdict != Verdict::WA || !result.expected || !result.output) {
        return {{"input", printable(*result.input)}, {"outcome", result.message}};
    }
    return {{"input", printable(*result.input)},
            {"expected", printable(*result.expected)},
            {"found", printable(*result.output)}};
}

std::string mistake_text(const explain::Mistake& mistake) {
    std::vector<std::string> texts;
    texts.reserve(mistake.alike.size());
    for (const auto& wrong : mistake.alike)
        texts.push_back(wrong.text.empty() ? "That of " + wrong.program : wrong.text);
    return plain_name(join(texts, " Or: "));
}

// The student is told the line, and only the teacher the change.
void add_location(SavedResult& result, const std::optional<explain::Location>& location, const std::string& file) {
    result.location = "";
    if (!location || location->changes.empty()) return;
    result.location = explain::format_location(*location, file, {});
    result.mark.edit_line = location->changes[0].line;
    result.mark.edit_before = location->changes[0].before;
    result.mark.edit_after = location->changes[0].after;
}

}  // namespace

Marker::Marker(const Workbench& workbench, const Problem& problem, const MarkingOptions& options)
    : jury_(workbench, problem),
      options_(options),
      how_{.stop = GradeOptions::Stop::AtFirstFailureInGroup,
           .time_limit_ms = options.time_limit_ms,
           .memory_limit_mb = options.memory_limit_mb,
           .build = {.in_batch = true}},
      fingerprint_(fingerprint(problem, workbench.languages())) {
    for (std::size_t i = 0; i < problem.cases.size(); ++i)
        case_keys_[problem.cases[i].name] = fingerprint_.case_keys[i];
}

std::string Marker::rules_for(const Language& language) const {
    return sha256_of_parts({kJudgingRevision, options_.version, fingerprint_.rules, fingerprint(language),
                            fingerprint(limits_for(jury_.problem(), language, how_))});
}

std::string Marker::identity() const {
    std::vector<std::string> parts = {jury_.problem().id, fingerprint_.whole};
    for (const Language& language : jury_.workbench().languages().all()) parts.push_back(rules_for(language));
    return sha256_of_parts(parts);
}

SavedResult Marker::mark(const std::string& student, const fs::path& folder, const HandIn& hand_in) {
    const Submission source = read_without_answers(folder, hand_in, jury_.problem());
    const fs::path file = result_file(options_.state, student, jury_.problem().id);
    SavedResult result;
    try {
        result = recall_or_judge(source, options_.fresh ? std::nullopt : load_result(file));
    } catch (const Interrupted&) {
        throw;
    } catch (const std::runtime_error& error) {  // such as a missing compiler or a full disk
        result.mark = {.verdict = Verdict::JE, .message = plain_name(error.what())};
    }
    if (result.is_new && result.mark.verdict != Verdict::JE) save_result(file, result);
    result.mark.problem = hand_in.problem;
    result.mark.file = hand_in.name;
    result.mark.language = hand_in.language->id;
    return result;
}

SavedResult Marker::recall_or_judge(const Submission& submission, std::optional<SavedResult> earlier) {
    const std::string rules = rules_for(jury_.workbench().languages().by_id(submission.language));
    const auto current_key = [&] {
        const std::string program = program_key(jury_, submission, how_.build);
        return program.empty() ? "" : sha256_of_parts({rules, submission.name, program});
    };
    std::string key = earlier ? current_key() : "";
    if (earlier && key.empty()) {
        // Only a build can tell which headers the source reads, if the cache has lost that or one of them has changed.
        jury_.build(submission, how_.build);
        key = current_key();
    }
    if (earlier && (key.empty() || earlier->program_key != key)) earlier.reset();
    if (earlier && earlier->problem_key == fingerprint_.whole && (earlier->explanation || !options_.explain) &&
        (earlier->hints || !options_.diagnose) && (earlier->location || !options_.locate)) {
        earlier->mark.cases_run = 0;
        earlier->mark.reused = true;
        return std::move(*earlier);
    }

    SavedResult result = judge_changed_cases(submission, earlier);
    result.program_key = current_key();
    result.problem_key = fingerprint_.whole;
    result.is_new = true;
    return result;
}

SavedResult Marker::judge_changed_cases(const Submission& submission, const std::optional<SavedResult>& earlier) {
    GradeOptions recalling = how_;
    recalling.recall = [&](const Case& test) -> std::optional<CaseResult> {
        if (!earlier) return std::nullopt;
        const auto found = earlier->cases.find(case_keys_.at(test.name));
        if (found == earlier->cases.end()) return std::nullopt;
        CaseResult known = found->second;
        known.name = test.name;
        known.group = test.group;
        return known;
    };
    const Report report = grade(jury_, submission, recalling);

    SavedResult result{
        .mark = mark_of(report), .groups = describe_groups(report), .details = describe_failures(report)};
    for (const CaseResult& test : report.cases) {
        const std::string& key = case_keys_.at(test.name);
        result.cases.emplace(key, test);
        if (!earlier || !earlier->cases.contains(key)) ++result.mark.cases_run;
    }
    result.mark.reused = earlier && result.mark.cases_run == 0;

    // An earlier explanation stays true for as long as the same cases fail in the same way.
    if (earlier && earlier->details == result.details) result.explanation = earlier->explanation;
    if (!explain::can_explain(report)) result.explanation = "";
    explain::Options how{.grade = how_, .seconds = jury_.workbench().settings.explain_seconds, .shapes = &shapes_};
    if (options_.locate) how = explain::locating(how, explain::Locate::Line);
    explain::Explanation explanation;
    std::optional<explain::Location> location;
    if (explain::can_explain(report) && how.seconds > 0 &&
        (options_.diagnose || options_.locate || (options_.explain && !result.explanation))) {
        explanation = explain::explain(jury_, submission, report, how);
        check_interrupt();  // so that an interrupted search is not saved
        location.swap(explanation.location);
        result.explanation = join(explain::explanation_sections(explanation, {}), "");
    }
    if (options_.locate) add_location(result, location, submission.name);
    if (options_.diagnose && result.mark.verdict != Verdict::JE) diagnose(submission, report, explanation, result);
    return result;
}

// Of the explanation, which starts from a hidden case, only a mistake's name, a slip and the growth are passed on.
void Marker::diagnose(const Submission& submission, const Report& report, const explain::Explanation& explanation,
                      SavedResult& result) {
    std::string& hints = result.hints.emplace(describe_open_failures(report, jury_.problem()));
    if (!explain::can_explain(report)) return;
    std::optional<CaseResult> example;
    try {
        example = open_inputs_.counterexample(submission, how_);
    } catch (const Interrupted&) {
        throw;
    } catch (const std::runtime_error&) {
        example.reset();  // the mark stands without one
    }
    Mark& mark = result.mark;
    if (example && !contains(hints, ' ' + example->name + ' ')) hints += format_case(*example, Style{});
    if (explanation.mistake) mark.mistake = mistake_text(*explanation.mistake);
    if (!mark.mistake.empty()) hints += "It behaves like a program with a known mistake: " + mark.mistake + '\n';
    if (explanation.slip && mark.mistake.empty()) {
        mark.mistake = explanation.summary;
        hints += explanation.summary + '\n';
    }
    if (const auto& growth = explanation.growth; growth && growth->cause == explain::Growth::Cause::Algorithm) {
        const bool time = growth->measure == explain::Growth::Measure::Time;
        hints += fmt::format("Its {} grows about as n^{:.1f}.\n", time ? "time" : "memory", growth->exponent);
    }

    mark.example = example_of(example ? *example : *report.first_failure());
    std::vector<std::string> behaviour;
    for (const auto& part : mark.example)
        behaviour.push_back(mark.verdict == Verdict::WA || behaviour.empty() ? part.second : "");
    for (const CaseResult& test : report.cases) {
        if (test.verdict != Verdict::AC) behaviour.push_back(verdict_code(test.verdict) + test.name);
    }
    mark.behaviour = sha256_of_parts(behaviour).substr(0, 12);
}

}  // namespace judge::classroom
