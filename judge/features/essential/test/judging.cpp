
#include <algorithm>
#include <nlohmann/json.hpp>

#include "core/grader/fingerprint.hpp"
#include "core/report/text_report.hpp"
#include "features/essential/attempt/kept_cases.hpp"
#include "features/essential/cases/reading.hpp"
#include "features/essential/test/repository.hpp"
#include "features/essential/verify/verify.hpp"
#include "platform/support/stopwatch.hpp"
#include "platform/support/text.hpp"

namespace judge::repository {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Finding, verdict, failed_case, message, details, line, missing_header, cpu_ms, file,
                                   run)

namespace {

constexpr const char* kFindingsKind = "results";
constexpr std::size_t kDetailBytes = 4000;

Finding finding_from(const Report& report, const std::string& file, const std::string& run) {
    Finding finding{.verdict = report.verdict, .missing_header = report.missing_header, .file = file, .run = run};
    for (const CaseResult& result : report.cases) finding.cpu_ms = std::max(finding.cpu_ms, result.run.cpu_ms);
    if (report.compile_error) {
        finding.message = report.compile_error->message;
        finding.line = report.compile_error->line;
        finding.details = abridge(report.compile_log, kDetailBytes);
    } else if (const CaseResult* failure = report.first_failure()) {
        finding.failed_case = failure->name;
        finding.message = failure->message;
        finding.details = abridge(format_case_data(*failure, {}), kDetailBytes);
    }
    return finding;
}

void recall_or_grade(SourceFile& source, Jury& jury, const Submission& program, const GradeOptions& options,
                     const JudgingSetup& setup) {
    const Cache& cache = jury.workbench().cache;
    Finding& finding = source.finding;
    if (const auto text =
            setup.fresh ? std::nullopt : cache.recall(kFindingsKind, verdict_key(jury, program, options))) {
        finding = nlohmann::json::parse(*text).get<Finding>();
        finding.details = replace_all(finding.details, finding.file, program.name);
        // A busy machine can cause a TLE, so one that fails the run is always tried again.
        if (finding.verdict != Verdict::JE && (finding.verdict != Verdict::TLE || !source.fails())) {
            source.reused = finding.run != setup.run;
            return;
        }
    }
    finding = finding_from(grade(jury, program, options), program.name, setup.run);
    // Only a build shows which headers are read, so the key is made anew.
    cache.remember(kFindingsKind, verdict_key(jury, program, options), dump_json(nlohmann::json(finding)));
}

void open_and_judge(SourceFile& source, const JudgingSetup& setup) {
    ProblemRequest request{.name = source.problem.problem, .source = source.file, .series = source.problem.series};
    request.reading.notify = [&](std::string_view note) { source.notes.emplace_back(note); };
    request.reading.skips_unanswered = true;
    Problem problem = open_problem(request, setup.kits, setup.sources, &setup.configs);
    std::ranges::copy(warnings_about(problem), std::back_inserter(source.notes));
    const Config& config = setup.configs.at(folder_of(source.file));
    const Workbench workbench = setup.workbench(config);
    for (const std::optional<JuryProgram>& program : {problem.checker, problem.interactor}) {
        if (program && fs::equivalent(source.file, program->source))
            return source.skip(SourceFile::Role::Helper, "it is the problem's checker or interactor");
    }
    if (source.problem.kind == Candidate::Kind::KitProblem && problem.harness.empty() &&
        !has_entry_point(source.file, workbench.languages()))
        return source.skip(SourceFile::Role::Helper, "it is named like a problem, but has no entry point");

    GradeOptions options = setup.grade_options(workbench.settings);
    Submission program;
    if (const std::optional<Solution>& reference = source.reference) {
        // Like `verify`, this does not ask for every language that a kit has references in.
        const std::string lack = verify::missing_toolchain(workbench, reference->file, reference->language);
        if (!lack.empty()) return source.skip(SourceFile::Role::Undecided, lack);
        program = verify::read_solution(workbench, problem, source.file, reference->language);
        options.groups = reference->groups;
    } else {
        practice::add_kept_cases(problem);
        program = read_submission(source.file, workbench.languages());
        // Where nothing marks the top of the repository, it is the folder in which --update would do so.
        use_repository(program, workbench.languages().by_id(program.language),
                       config.top.empty() ? source.expect_folder : config.top);
    }
    Jury jury(workbench, problem);
    recall_or_grade(source, jury, program, options, setup);
    if (source.finding.verdict == Verdict::WA && !problem.several_answers.empty())
        source.skip(SourceFile::Role::Undecided, checker_needed(problem));
}

}  // namespace

void judge_solution(SourceFile& source, const JudgingSetup& setup) {
    const Stopwatch clock;
    try {
        if (!source.problem.problem.empty()) open_and_judge(source, setup);
    } catch (const formats::NoCases& error) {
        source.skip(SourceFile::Role::NoCases, error.what());
    } catch (const Interrupted&) {
        throw;
    } catch (const std::runtime_error& error) {
        source.finding = {.message = error.what()};
    }
    source.seconds = clock.ms() / 1000;
}

}  // namespace judge::repository
