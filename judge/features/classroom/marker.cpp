#include "features/classroom/marker.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/grader/fingerprint.hpp"
#include "core/report/text_report.hpp"
#include "features/classroom/gradebook.hpp"
#include "features/explain/output/sentences.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge::classroom {

void list_fields(Fields& fields, SavedResult& result) {
    fields.required("key", result.key);
    fields.required("mark", result.mark);
    fields.required("groups", result.groups);
    fields.optional("explanation", result.explanation);
    fields.optional("hints", result.hints);
    fields.optional("location", result.location);
}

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

// Gives nothing if the file is missing, damaged or in an older format. The submission is then judged again.
std::optional<SavedResult> load_result(const fs::path& file) try {
    return Json::parse(read_file(file, kMaxJsonBytes)).get<SavedResult>();
} catch (const std::exception&) {
    return std::nullopt;
}

Mark mark_of(const Report& report) {
    Mark mark{.verdict = report.verdict,
              .score = report.score,
              .max_score = report.max_score,
              .passed = report.passed,
              .total = report.total,
              .cases_run = static_cast<int>(report.cases.size())};
    if (const CaseResult* failure = report.first_failure()) {
        mark.failed_case = plain_name(failure->name);
        mark.message = plain_name(failure->message);
    }
    for (const GroupResult& group : report.groups) {
        if (group.verdict && group.verdict != Verdict::AC) mark.failed_groups.push_back(plain_name(group.name));
    }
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

}  // namespace

Marker::Marker(const Workbench& workbench, const Problem& problem, const MarkingOptions& options)
    : jury_(workbench, problem),
      options_(options),
      how_{.stop = GradeOptions::Stop::AtFirstFailureInGroup,
           .time_limit_ms = options.time_limit_ms,
           .memory_limit_mb = options.memory_limit_mb,
           .build = {.in_batch = true}} {
    const Languages& languages = workbench.languages();
    std::vector<std::string> parts = {kJudgingRevision, options.version, problem.id, fingerprint(problem, languages)};
    for (const Language& language : languages.all()) parts.push_back(fingerprint(limits_for(problem, language, how_)));
    rules_ = sha256_of_parts(parts);
    for (const Language& language : languages.all()) parts.push_back(fingerprint(language));
    identity_ = sha256_of_parts(parts);
}

// The folder of saved results has one file for each student and problem, in subfolders, as network file systems need. A
// file is replaced whole, so threads and shards may share the folder, and a kill loses only what was being judged.
std::pair<Mark, std::string> Marker::mark(const std::string& student, const fs::path& folder, const HandIn& hand_in) {
    const Submission source = read_without_answers(folder, hand_in, jury_.problem());
    const std::string hash = sha256_of_parts({student, jury_.problem().id});
    SavedResult result;
    try {
        result = recall_or_judge(source, options_.state / hash.substr(0, 2) / (hash.substr(2, 30) + ".json"));
    } catch (const Interrupted&) {
        throw;
    } catch (const std::runtime_error& error) {  // such as a missing compiler or a full disk
        result.mark = {.verdict = Verdict::JE, .message = plain_name(error.what())};
    }
    result.mark.problem = hand_in.problem;
    result.mark.file = hand_in.name;
    result.mark.language = hand_in.language->id;
    const std::string reasons = options_.explain ? result.explanation.value_or("")
                                : options_.hints ? result.hints.value_or("")
                                                 : "";
    const std::string location = options_.locate ? result.location.value_or("") : "";
    return {result.mark,
            feedback_section(result.mark, result.groups + (reasons.empty() ? "" : '\n' + reasons) + location)};
}

SavedResult Marker::recall_or_judge(const Submission& submission, const fs::path& file) {
    const auto key = [&] {
        const std::string program = program_key(jury_, submission, how_.build);
        return program.empty() ? "" : sha256_of_parts({rules_, submission.name, program});
    };
    std::optional<SavedResult> saved = options_.fresh ? std::nullopt : load_result(file);
    if (saved && (saved->explanation || !options_.explain) && (saved->hints || !options_.diagnose) &&
        (saved->location || !options_.locate)) {
        // Only a build can tell which headers the source reads, if the cache has lost that or one of them has changed.
        if (key().empty()) jury_.build(submission, how_.build);
        saved->mark.cases_run = 0;
        saved->mark.reused = true;
        if (!saved->key.empty() && saved->key == key()) return std::move(*saved);
    }
    SavedResult result = judge_afresh(submission);
    result.key = key();
    if (result.mark.verdict != Verdict::JE) write_file(file, dump_json(result));
    return result;
}

SavedResult Marker::judge_afresh(const Submission& submission) {
    const Report report = grade(jury_, submission, how_);
    SavedResult result{.mark = mark_of(report), .groups = describe_groups(report)};
    if (result.mark.verdict == Verdict::JE) return result;
    const bool explains = options_.explain || options_.diagnose || options_.locate;
    // Without a failure to explain, the result serves every kind of feedback, so it is completed at no cost.
    if (!explains && explain::can_explain(report)) return result;

    explain::Options how{.grade = how_, .seconds = jury_.workbench().settings.explain_seconds};
    if (options_.locate) how = explain::locating(how, explain::Locate::Line);
    explain::Explanation explanation;
    if (explain::can_explain(report) && how.seconds > 0) explanation = explain::explain(jury_, submission, report, how);
    check_interrupt();  // so that an interrupted search is not saved
    if (options_.locate || !explain::can_explain(report)) result.location = "";
    // The student is told the line, and only the teacher the change.
    if (const auto location = std::exchange(explanation.location, {}); location && !location->changes.empty()) {
        result.location = explain::format_location(*location, submission.name, {});
        result.mark.edit_line = location->changes[0].line;
        result.mark.edit_before = location->changes[0].before;
        result.mark.edit_after = location->changes[0].after;
    }
    result.explanation = describe_failures(report) + join(explain::explanation_sections(explanation, {}), "");
    if (options_.diagnose || !explain::can_explain(report)) diagnose(submission, report, explanation, result);
    return result;
}

// The failure on the shortest input that students may see, if there is one.
std::optional<CaseResult> Marker::open_failure(const Submission& submission) try {
    if (const std::lock_guard lock(inputs_mutex_); !open_inputs_) open_inputs_ = open_inputs(jury_);
    const Build built = jury_.build(submission, how_.build);
    if (!built.program) return std::nullopt;
    CaseRunner runner(jury_, *built.program, limits_for(jury_.problem(), built.program->language, how_));
    for (const Case& test : *open_inputs_) {
        CaseResult result = runner.run(test);
        if (result.verdict != Verdict::AC && result.verdict != Verdict::JE) return result;
    }
    return std::nullopt;
} catch (const std::runtime_error&) {
    check_interrupt();
    return std::nullopt;  // the mark stands without an example
}

// Of the explanation, which starts from a hidden case, only a mistake's name, a slip and the growth are passed on.
void Marker::diagnose(const Submission& submission, const Report& report, const explain::Explanation& explanation,
                      SavedResult& result) {
    const std::vector<Case> samples = jury_.problem().samples();
    Report shown = report;
    std::erase_if(shown.cases,
                  [&](const CaseResult& test) { return std::ranges::count(samples, test.name, &Case::name) == 0; });
    std::string& hints = result.hints.emplace(describe_failures(shown));
    if (!explain::can_explain(report)) return;
    const std::optional<CaseResult> example = open_failure(submission);
    Mark& mark = result.mark;
    if (example && !contains(hints, ' ' + example->name + ' ')) hints += format_case(*example, Style{});
    if (explanation.mistake) mark.mistake = plain_name(join(explain::describe_mistake(*explanation.mistake), " Or: "));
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
