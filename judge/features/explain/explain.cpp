#include "features/explain/explain.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "features/explain/clues/clues.hpp"
#include "features/explain/mistake/mistake.hpp"
#include "features/explain/output/save.hpp"
#include "features/explain/search/reference.hpp"
#include "features/explain/search/search.hpp"

namespace judge::explain {
namespace {

Explanation explain_by_verdict(Search& search) {
    const Failure& failure = search.failure;
    switch (failure.result.verdict) {
        case Verdict::RE:
            return explain_crash(search);
        case Verdict::TLE:
        case Verdict::MLE:
            return explain_growth(search);
        case Verdict::OLE:
            if (auto endless = explain_runaway(search, failure.sample.input, failure.call)) return *endless;
            return explain_wrong_answer(search);
        default:
            return explain_wrong_answer(search);
    }
}

// Growth needs no answers, so only a reference that the user has just named is tried for it.
void vet_reference(Search& search) {
    const Failure& failure = search.failure;
    const bool is_slow = failure.result.verdict == Verdict::TLE || failure.result.verdict == Verdict::MLE;
    if (!has_unproven_reference(search.jury.problem()) || (is_slow && search.options.reference.empty())) return;
    const bool is_a_case = !failure.call || !failure.test.generator.empty();
    const std::string trouble =
        check_reference(search.jury, search.timed_jury, search.budget, is_a_case && !is_slow ? &failure.test : nullptr);
    if (trouble.empty()) return;
    search.timed_jury.replace_reference(std::nullopt);
    search.notes.push_back(trouble);
}

Failure first_failure_of(Jury& jury, const Report& report) {
    const Problem& problem = jury.problem();
    const CaseResult& result = *report.first_failure();
    const auto test = std::ranges::find(problem.cases, result.name, &Case::name);
    if (test == problem.cases.end()) throw JudgeError("the problem has no case " + result.name);

    Sandbox sandbox(jury.workbench().confined);
    const CaseFiles files = jury.open(sandbox, *test);
    if (std::max(files.input.size(), files.answer.size()) > kMostBytesHeld) {
        throw JudgeError("the failing case is larger than " + std::to_string(kMostBytesHeld / kMegabyte) + " MB");
    }
    Failure failure{*test, result, {files.input.read(), files.answer.read()}, call_of(*test, problem)};
    for (const CaseResult& other : report.cases) {
        if (other.run.ok() && other.verdict != Verdict::JE) {
            failure.startup_ms = std::min(failure.startup_ms.value_or(other.run.cpu_ms), other.run.cpu_ms);
        }
    }
    return failure;
}

Explanation unless_it_fails(const std::function<Explanation()>& find) {
    try {
        return find();
    } catch (const Interrupted&) {
        return no_explanation("The search was interrupted.");
    } catch (const std::exception& error) {
        return no_explanation(std::string("The search for an explanation stopped: ") + error.what() + ".");
    }
}

}  // namespace

bool can_explain(const Report& report) {
    const CaseResult* failure = report.first_failure();
    return failure != nullptr && failure->verdict != Verdict::JE && report.verdict != Verdict::JE;
}

Explanation explain_failure(Jury& jury, const Submission& submission, const Options& options, Generator generator,
                            Failure failure) {
    return unless_it_fails([&] {
        if (!generator.known) generator.known = find_shape(jury, failure.sample.input);
        Search search(jury, submission, options, std::move(generator), std::move(failure));
        Explanation explanation = out_of_time(search.budget);
        search.budget.within(share::kAll, [&] {
            vet_reference(search);
            explanation = explain_with_clues(search, explain_by_verdict);
        });
        if (!search.timed_jury.can_edit() && explanation.kind == Explanation::Kind::None && !jury.problem().interactor)
            explanation.notes.push_back(search.timed_jury.generator().known->trouble);
        return search.completed(std::move(explanation));
    });
}

Explanation explain(Jury& jury, const Submission& submission, const Report& report, const Options& options) {
    if (!can_explain(report)) return no_explanation("No case failed through the submission's fault.");
    return unless_it_fails([&] {
        Problem problem = jury.problem();
        if (!options.shape.empty()) problem.shape = options.shape;
        if (!options.reference.empty()) problem.references = {{options.reference}};
        if (problem.main_reference() == nullptr && !problem.brute_force.empty())
            problem.references = {{problem.brute_force}};
        Jury own(jury.workbench(), problem);
        const auto saved = [&](Explanation explanation) {
            if (options.save_files && explanation.example)
                save_example(explanation, *explanation.example, problem, options);
            return explanation;
        };
        std::optional<Explanation> early;
        Options how = options;
        how.on_counterexample = [&](const Explanation& found) {
            early = saved(found);
            if (options.on_counterexample) options.on_counterexample(*early);
        };
        Explanation last =
            explain_failure(own, submission, how, Generator::of(problem), first_failure_of(jury, report));
        // A counterexample stands, whatever ends the search after it.
        return early && !last.example ? *early : saved(std::move(last));
    });
}

Step explaining(Options options, Style style, std::int64_t text_limit) {
    return [=](const Attempt& attempt, Observer& observer) mutable {
        if (options.seconds <= 0 || !can_explain(attempt.report)) return;
        observer.working("looking for the reason (Ctrl-C skips it)");
        options.grade = attempt.options;
        Naming naming(attempt, options);
        // For C and C++ the spare core builds with the sanitizers until the counterexample is out.
        if (!attempt.jury.workbench().languages().by_id(attempt.submission.language).c_family) naming.start_early();
        std::optional<Explanation> told;
        options.on_counterexample = [&](const Explanation& found) {
            told = found;
            observer.found("explanation", explanation_json(found, text_limit), format_explanation(found, style));
            observer.working("looking for undefined behaviour (Ctrl-C skips it)");
            naming.start_early();
        };
        const Explanation found = explain(attempt.jury, attempt.submission, attempt.report, options);
        Json json = explanation_json(found, text_limit);
        const std::string lines = told ? format_additions(*told, found, style) : format_explanation(found, style);
        if (!lines.empty()) observer.found("explanation", json, lines);
        naming.finish(std::move(json), style, observer);
    };
}

}  // namespace judge::explain
