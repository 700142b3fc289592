#include "features/explain/explain.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "features/explain/mistake/mistake.hpp"
#include "features/explain/output/save.hpp"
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
        Search search(jury, submission, options, std::move(generator), std::move(failure));
        Explanation explanation = out_of_time(search.budget);
        search.budget.within(share::kAll, [&] { explanation = explain_by_verdict(search); });
        if (explanation.fault) explanation.fault->source = search.source_line(explanation.fault->line);
        explanation.file = submission.name;
        explanation.runs = search.runs;
        explanation.ms = search.budget.spent_ms();
        return explanation;
    });
}

Explanation explain(Jury& jury, const Submission& submission, const Report& report, const Options& options) {
    if (!can_explain(report)) return no_explanation("No case failed through the submission's fault.");
    return unless_it_fails([&] {
        const Problem& problem = jury.problem();
        Explanation explanation =
            explain_failure(jury, submission, options, Generator::of(problem), first_failure_of(jury, report));
        if (options.save_files && explanation.example)
            save_example(explanation, *explanation.example, problem, options);
        return explanation;
    });
}

Step explaining(Options options, Style style, std::int64_t text_limit) {
    return [=](const Attempt& attempt, Observer& observer) mutable {
        if (options.seconds <= 0 || !can_explain(attempt.report)) return;
        observer.working("looking for the reason (Ctrl-C skips it)");
        options.grade = attempt.options;
        Naming naming(attempt, options);
        const Explanation found = explain(attempt.jury, attempt.submission, attempt.report, options);
        Json json = explanation_json(found, text_limit);
        observer.found("explanation", json, format_explanation(found, style));
        naming.finish(std::move(json), style, observer);
    };
}

}  // namespace judge::explain
