#include "features/essential/test/judging.hpp"

#include <algorithm>

#include "core/grader/fingerprint.hpp"
#include "core/report/text_report.hpp"
#include "features/essential/attempt/attempt.hpp"
#include "features/essential/attempt/kept_cases.hpp"
#include "features/essential/cases/reading.hpp"
#include "features/essential/verify/solution.hpp"
#include "platform/support/json_fields.hpp"
#include "platform/support/stopwatch.hpp"
#include "platform/support/text.hpp"

namespace judge::repository {

struct StoredFinding {
    Finding finding;
    std::string file;  // the name that the details use
    std::string run_id;
};

void list_fields(Fields& fields, StoredFinding& stored) {
    fields.required("verdict", stored.finding.verdict);
    fields.optional("case", stored.finding.failed_case);
    fields.optional("message", stored.finding.message);
    fields.optional("details", stored.finding.details);
    fields.optional("line", stored.finding.line);
    fields.optional("missing_header", stored.finding.missing_header);
    fields.optional("cpu_ms", stored.finding.cpu_ms);
    fields.required("file", stored.file);
    fields.required("run", stored.run_id);
}

namespace {

constexpr const char* kFindingsKind = "results";
constexpr std::size_t kDetailBytes = 4000;

Finding finding_from(const Report& report) {
    Finding finding{.verdict = report.verdict, .missing_header = report.missing_header};
    for (const CaseResult& result : report.cases) finding.cpu_ms = std::max(finding.cpu_ms, result.run.cpu_ms);
    if (report.verdict == Verdict::CE) {
        const CompileError error = report.compile_error.value_or(CompileError{.message = report.compile_log});
        finding.message = error.message;
        finding.line = error.line;
        finding.details = abridge(report.compile_log, kDetailBytes);
    } else if (const CaseResult* failure = report.first_failure()) {
        finding.failed_case = failure->name;
        finding.message = failure->message;
        finding.details = abridge(format_case_data(*failure, {}), kDetailBytes);
    }
    return finding;
}

void recall_or_grade(SolutionResult& result, Jury& jury, const Submission& source, const GradeOptions& options,
                     const JudgingSetup& setup) {
    const Cache& cache = jury.workbench().cache;
    if (const auto text =
            setup.fresh ? std::nullopt : cache.recall(kFindingsKind, verdict_key(jury, source, options))) {
        const auto stored = Json::parse(*text).get<StoredFinding>();
        const Verdict verdict = stored.finding.verdict;
        // A busy machine can cause a TLE, so one that fails the run is always tried again.
        if (verdict != Verdict::JE && (verdict != Verdict::TLE || result.solution->expected == Verdict::TLE)) {
            result.finding = stored.finding;
            result.finding.details = replace_all(stored.finding.details, stored.file, source.name);
            result.reused = stored.run_id != setup.run_id;
            return;
        }
    }
    result.finding = finding_from(grade(jury, source, options));
    // Only a build shows which headers are read, so the key is made anew.
    cache.remember(kFindingsKind, verdict_key(jury, source, options),
                   dump_json(StoredFinding{result.finding, source.name, setup.run_id}));
}

bool is_jury_program(const fs::path& file, const Problem& problem) {
    std::error_code ignored;
    return (problem.checker && fs::equivalent(file, problem.checker->source, ignored)) ||
           (problem.interactor && fs::equivalent(file, problem.interactor->source, ignored));
}

void open_and_judge(SolutionResult& result, const JudgingSetup& setup) {
    const FoundSolution& solution = *result.solution;
    const auto skip = [&](Skipped::Kind kind, const std::string& reason) {
        result.skipped = {solution.file, kind, reason};
    };
    ProblemRequest request{
        .name = solution.problem.problem, .source = solution.file, .series = solution.problem.series};
    request.reading.notify = [&](std::string_view note) { result.notes.emplace_back(note); };
    request.reading.skips_unanswered = true;
    Problem problem = open_problem(request, setup.kits, setup.sources, &setup.configs);
    if (is_jury_program(solution.file, problem))
        return skip(Skipped::Kind::NotASolution, "it is the problem's checker or interactor");
    std::ranges::copy(warnings_about(problem), std::back_inserter(result.notes));
    if (!solution.reference) practice::add_kept_cases(problem);

    const Config& config = setup.configs.at(folder_of(solution.file));
    const Workbench workbench = setup.workbench(config);
    GradeOptions options{.jobs = setup.jobs, .build = setup.build_options(workbench.settings)};
    options.build.in_batch = true;
    options.build.keep_in = &setup.programs;
    Submission source;
    if (const std::optional<Solution>& reference = solution.reference) {
        // Like `verify`, this does not ask for every language that a kit has references in.
        const std::string lack = verify::missing_toolchain(workbench, reference->file, reference->language);
        if (!lack.empty()) return skip(Skipped::Kind::Undecided, lack);
        source = verify::read_solution(workbench, problem, solution.file, reference->language);
        options.groups = reference->groups;
    } else {
        source = read_own_source(solution.file, workbench.languages(), config);
    }
    Jury jury(workbench, problem);
    recall_or_grade(result, jury, source, options, setup);
    if (result.finding.verdict == Verdict::WA && !problem.several_answers.empty())
        skip(Skipped::Kind::Undecided, checker_needed(problem));
}

}  // namespace

SolutionResult judge_solution(const FoundSolution& solution, const JudgingSetup& setup) {
    SolutionResult result{&solution, {.message = solution.error}};
    const Stopwatch clock;
    try {
        if (solution.error.empty()) open_and_judge(result, setup);
    } catch (const formats::NoCases& error) {
        result.skipped = {solution.file, Skipped::Kind::NoCases, error.what()};
    } catch (const Interrupted&) {
        throw;
    } catch (const std::runtime_error& error) {
        result.finding = {.message = error.what()};
    }
    result.seconds = clock.ms() / 1000;
    return result;
}

}  // namespace judge::repository
