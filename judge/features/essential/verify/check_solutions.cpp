#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "core/grader/jury_program.hpp"
#include "features/essential/verify/checks.hpp"
#include "features/essential/verify/verify.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/parallel.hpp"
#include "platform/support/text.hpp"

namespace judge::verify {
namespace {

// A package counts a case with part of its points as accepted.
bool counts_as_one_of(const Verdicts& verdicts, const CaseResult& result) {
    return verdicts.contains(result.share > 0 || result.pooled ? Verdict::AC : result.verdict);
}

// `report` must hold every case.
void expect_demand_met(const Solution::Rule& demand, const Report& report) {
    const std::set<std::string> names(demand.cases.begin(), demand.cases.end());
    std::set<std::string> groups;
    bool seen = demand.required.empty();
    bool said = demand.message.empty();
    for (const CaseResult& result : report.cases) {
        if (!names.empty() && !names.contains(result.name)) continue;
        if (!demand.permitted.empty() && !counts_as_one_of(demand.permitted, result)) {
            throw CheckFault({.test = result.name,
                              .message = fmt::format("{} permits only {}, got {}{}{}", demand.origin,
                                                     verdict_codes(demand.permitted), verdict_code(result.verdict),
                                                     result.message.empty() ? "" : ": ", result.message)});
        }
        seen = seen || counts_as_one_of(demand.required, result);
        said = said || contains(result.feedback, demand.message) || contains(result.message, demand.message);
        groups.insert(result.group);
    }
    if (!seen)
        throw JudgeError(fmt::format("{} requires {} of some case, and none gets it", demand.origin,
                                     verdict_codes(demand.required)));
    if (!said)
        throw JudgeError(
            fmt::format("{} requires the message {}, and no case gets it", demand.origin, quote(demand.message)));
    if (!demand.score) return;
    double score = names.empty() ? report.score : 0;
    for (const GroupResult& group : report.groups)
        score += !names.empty() && groups.contains(group.name) ? group.score : 0;
    const auto [least, most] = *demand.score;
    if (score >= least - 1e-6 && score <= most + 1e-6) return;
    throw JudgeError(fmt::format("{} requires a score of {:g}{}, got {:g}", demand.origin, least,
                                 most > least ? fmt::format(" to {:g}", most) : "", score));
}

constexpr const char* kReferences = "references";
constexpr const char* kWrong = "wrong solutions";

// Nothing, with a note, for a program in a language that this machine lacks. Any other fault is a failure.
std::optional<Submission> open_solution(Jury& jury, const fs::path& file, const std::string& language,
                                        const char* check, Findings& findings) {
    const Problem& problem = jury.problem();
    std::optional<Submission> solution;
    try {
        if (!fs::exists(file)) throw InputError("the file is missing");
        if (const std::string missing = missing_toolchain(jury.workbench(), file, language); !missing.empty()) {
            findings.skip(check, short_name(problem, file) + ": " + missing);
            return solution;
        }
        solution = read_solution(jury.workbench(), problem, file, language);
    } catch (const InputError& error) {
        // Contest systems pass over a stray file among a package's submissions.
        const bool stray = problem.folder.empty() && (check == kWrong || problem.references.size() > 1) &&
                           fs::is_regular_file(file) && jury.workbench().languages().for_file(file) == nullptr;
        if (stray)
            findings.warn(check, short_name(problem, file) + " is in no known language");
        else
            findings.fail(check, {file, "", error.what()});
    }
    return solution;
}

Trial trial_of(const fs::path& file, bool is_reference, const Report& report) {
    Trial trial{file, is_reference,         report.verdict, report.passed, report.total,
                0,    report.time_limit_ms, false,          report.score};
    for (const CaseResult& result : report.cases) {
        const bool asleep = result.run.exceeded == Exceeded::Wall;
        trial.cpu_ms = std::max(trial.cpu_ms, asleep ? result.run.wall_ms : result.run.cpu_ms);
        trial.stopped = trial.stopped || asleep || result.run.exceeded == Exceeded::Cpu;
    }
    return trial;
}

void expect_verdict(const Report& report, const Verdicts& verdicts, const char* circumstance = "") {
    if (verdicts.contains(report.verdict)) return;
    const CaseResult* failure = report.first_failure();
    const std::string reason = failure != nullptr              ? failure->message
                               : report.verdict == Verdict::CE ? telling_line(report.compile_log)
                                                               : "it passes every case";
    const std::string message = fmt::format("expected {}{}, got {}: {}", verdict_codes(verdicts), circumstance,
                                            verdict_code(report.verdict), reason);
    if (report.compile_error) throw CheckFault({"", "", message, report.compile_log, report.compile_error->line});
    throw CheckFault({.test = failure != nullptr ? failure->name : "", .message = message});
}

// A package's demands speak of every case.
void check_demands(Jury& jury, const Solution& listed, bool is_reference, const Submission& solution,
                   Findings& findings) {
    const Report report = grade(jury, solution, {.stop = GradeOptions::Stop::Never, .keep_errors = true});
    findings.add(trial_of(listed.file, is_reference, report));
    if (report.compile_error) {
        throw CheckFault({"", "", "it does not compile: " + telling_line(report.compile_log), report.compile_log,
                          report.compile_error->line});
    }
    for (const Solution::Rule& demand : listed.rules) expect_demand_met(demand, report);
}

void check_reference(Jury& jury, const Solution& reference, const Submission& solution, Findings& findings) {
    const Report report = grade(jury, solution, {.groups = reference.groups, .build = {.in_batch = true}});
    findings.add(trial_of(reference.file, true, report));
    expect_verdict(report, {Verdict::AC});
}

void check_wrong(Jury& jury, const Solution& wrong, const Submission& solution, double patience, Findings& findings) {
    GradeOptions options{.patience = patience, .build = {.in_batch = true}};
    if (wrong.partial) options.stop = GradeOptions::Stop::AtFirstFailureInGroup;
    if (!wrong.verdicts.empty()) {
        const Report report = grade(jury, solution, options);
        findings.add(trial_of(wrong.file, false, report));
        // Where every group is judged, the expected failure need not be the first.
        const auto is_expected = [&](const CaseResult& each) { return wrong.verdicts.contains(each.verdict); };
        if (!jury.problem().all_groups || std::ranges::none_of(report.cases, is_expected))
            expect_verdict(report, wrong.verdicts);
        if (wrong.partial && (report.score <= 0 || report.score >= report.max_score)) {
            throw JudgeError(fmt::format("expected some of the points but not all, got {:g} of {:g}", report.score,
                                         report.max_score));
        }
    }
    if (!wrong.sanitizer) return;
    options.build.sanitizers = true;
    expect_verdict(grade(jury, solution, options), {Verdict::RE, Verdict::WA}, " under the sanitizers");
}

// A wrong solution that the manifest does not list would never be judged.
void check_all_listed(const Problem& problem, Findings& findings) {
    for (const fs::path& file : list_folder(problem.folder / "wrong")) {
        if (std::ranges::count(problem.wrong, file, &Solution::file) > 0 || fs::is_directory(file)) continue;
        findings.skip(kWrong, file.filename().string() + ": problem.json does not list it");
    }
}

// A reference that the manifest does not list would be offered to readers without ever having been judged.
void check_references_listed(const Jury& jury, Findings& findings) {
    const Problem& problem = jury.problem();
    std::set<fs::path> used = {problem.brute_force, problem.generator, problem.validator};
    for (const auto* solutions : {&problem.references, &problem.wrong}) {
        for (const Solution& solution : *solutions) used.insert(solution.file);
    }
    for (const Solution& reference : problem.references) {
        try {
            for (const std::string& name : read_solution(jury.workbench(), problem, reference.file, "").named)
                used.insert(reference.file.parent_path() / name);
        } catch (const InputError&) {
            continue;  // open_solution reports it
        }
    }
    for (const fs::path& file : list_folder(fs::absolute(problem.origin.kit) / "solutions" / problem.id)) {
        std::error_code missing;
        const auto is_it = [&](const fs::path& other) { return fs::equivalent(file, other, missing); };
        if (jury.workbench().languages().for_file(file) == nullptr || std::ranges::any_of(used, is_it)) continue;
        findings.fail(kReferences,
                      {file, "", R"(problem.json does not list it under "references", so it was not judged)"});
    }
}

}  // namespace

void check_solutions(Jury& jury, const Options& options, Findings& findings) {
    const Problem& problem = jury.problem();
    const std::size_t right = problem.references.size();
    if (!problem.origin.kit.empty()) check_references_listed(jury, findings);
    if (!options.references_only) {
        if (problem.wrong.empty()) findings.skip(kWrong, "the problem has none");
        for (const std::string& reason : problem.unchecked) findings.skip(kWrong, reason);
        if (!problem.folder.empty()) check_all_listed(problem, findings);
    }
    const std::size_t count = right + (options.references_only ? 0 : problem.wrong.size());
    std::mutex mutex;
    parallel_for(count, options.jobs, [&](std::size_t index, int /*worker*/) {
        const bool is_reference = index < right;
        // The slow wrong solutions tend to come last, and should start first.
        const Solution& listed = is_reference ? problem.references[index] : problem.wrong[count - 1 - index];
        if (const std::lock_guard lock(mutex); options.on_solution)
            options.on_solution(short_name(problem, listed.file), index, count);
        const char* check = is_reference ? kReferences : kWrong;
        const std::optional<Submission> solution = open_solution(jury, listed.file, listed.language, check, findings);
        if (!solution) return;
        findings.attempt(check, listed.file, "", [&] {
            if (!listed.rules.empty()) return check_demands(jury, listed, is_reference, *solution, findings);
            if (is_reference) return check_reference(jury, listed, *solution, findings);
            check_wrong(jury, listed, *solution, options.patience, findings);
        });
    });
}

}  // namespace judge::verify
