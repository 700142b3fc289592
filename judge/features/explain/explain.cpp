#include "features/explain/explain.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "features/explain/clues/clues.hpp"
#include "features/explain/crash/crash.hpp"
#include "features/explain/growth/growth.hpp"
#include "features/explain/mistake/mistake.hpp"
#include "features/explain/wrong_answer/wrong_answer.hpp"

namespace judge::explain {
namespace {

bool is_slow(Verdict verdict) {
    return verdict == Verdict::TLE || verdict == Verdict::MLE;
}

// Growth needs no answers, so for a slow program only a reference that the user has just named is checked.
std::optional<BadReference> check_reference(Search& search) {
    const Failure& failure = search.failure;
    const bool slow = is_slow(failure.result.verdict);
    if (slow && !search.options.reference) return std::nullopt;
    return search.oracle.check_on_cases(failure.report && !slow ? &failure.test : nullptr);
}

Explanation find_reason(Search& search, Sanitizers& sanitizers) {
    const Failure& failure = search.failure;
    if (auto slip = explain_slip(search)) return *slip;
    if (failure.result.verdict == Verdict::RE) return explain_crash(search, sanitizers);
    if (search.options.quick) return no_explanation(Explanation::Stop::TurnedOff);
    if (is_slow(failure.result.verdict)) return explain_growth(search);
    if (failure.result.verdict == Verdict::OLE) {
        if (auto endless = explain_runaway(search, failure.sample.input, failure.call)) return *endless;
    }
    return explain_wrong_answer(search, sanitizers);
}

// Whether the finding is about some other input than that of the failed case.
bool uses_other_inputs(const Search& search, const Explanation& explanation) {
    if (explanation.example) return explanation.example->input != search.failure.sample.input;
    return explanation.growth && !search.failure.call;
}

void add_basis(Search& search, Explanation& explanation) {
    const Inputs& inputs = search.inputs;
    const Problem& problem = search.jury.problem();
    explanation.notes.insert(explanation.notes.begin(), search.notes.begin(), search.notes.end());
    const bool made_by_shape = (search.failure.call || !search.failure.report) && problem.generator.empty();
    if (inputs.has_whole_shape() && (made_by_shape || uses_other_inputs(search, explanation)))
        explanation.basis.shape = inputs.shape_used();
}

void save_if_wanted(Search& search, Explanation& explanation) {
    const std::optional<Example>& example = explanation.example;
    if (!example || !search.options.save) return;
    const bool is_known_case = example->extent == Example::Extent::AsFound &&
                               example->input == search.failure.sample.input && !search.oracle.has_reference();
    save_example(explanation, *example, search.failure.test, search.jury.problem(), *search.options.save,
                 is_known_case);
}

// Adds the further findings. The reader is told what is sure so far before each slow one.
void annotate(Search& search, Sanitizers& sanitizers, Explanation& explanation) {
    const auto report_progress = [&](const char* next_activity) {
        if (explanation.fault) explanation.fault->source = search.source_line(explanation.fault->line);
        explanation.runs = search.runs;
        explanation.ms = search.budget.spent_ms();
        if (next_activity != nullptr && search.options.on_progress)
            search.options.on_progress(explanation, next_activity);
    };
    try {
        add_basis(search, explanation);
        save_if_wanted(search, explanation);
        note_exit_code(search, explanation);
        report_progress("looking for known mistakes and undefined behaviour");
        // The known mistakes are compared while the spare core still builds with the sanitizers.
        name_mistake(search, explanation);
        if (sanitizers.is_started() && explanation.kind == Explanation::Kind::Counterexample && !explanation.fault)
            explanation.fault = sanitizers.inspect({explanation.example->input, explanation.example->expected});
        if (search.options.locate >= Locate::Line) report_progress("trying small changes");
        locate_line(search, explanation);
    } catch (const Interrupted&) {
        explanation.stop = Explanation::Stop::Interrupted;  // what has been found stands
    } catch (const std::exception& error) {
        explanation.warnings.push_back(std::string("the explanation may be incomplete: ") + error.what());
    }
    report_progress(nullptr);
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
    failure.report = &report;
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
    } catch (const OutOfTime&) {
        return no_explanation(Explanation::Stop::OutOfTime);
    } catch (const Interrupted&) {
        return no_explanation(Explanation::Stop::Interrupted);
    } catch (const std::exception& error) {
        return no_explanation(Explanation::Stop::Error, error.what());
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
        Sanitizers sanitizers(search);
        std::optional<BadReference> bad_reference;
        Explanation explanation = unless_it_fails([&] {
            bad_reference = check_reference(search);
            return find_reason(search, sanitizers);
        });
        explanation.file = submission.name;
        explanation.basis.bad_reference = bad_reference;
        if (!options.quick || explanation.kind == Explanation::Kind::Crash) annotate(search, sanitizers, explanation);
        return explanation;
    });
}

Explanation explain(Jury& jury, const Submission& submission, const Report& report, const Options& options) {
    if (!can_explain(report)) return no_explanation(Explanation::Stop::TurnedOff);
    return unless_it_fails([&] {
        return explain_failure(jury, submission, options, Generator::of(jury.problem()),
                               first_failure_of(jury, report));
    });
}

Step explaining(Options options, Style style, std::int64_t text_limit) {
    return [=](const Attempt& attempt, Observer& observer) mutable {
        if (options.seconds <= 0 || !can_explain(attempt.report)) return;
        observer.working("looking for the reason");
        // Each section is told as soon as its finding is sure, and only once.
        std::vector<bool> told;
        const auto tell = [&](const Explanation& explanation) {
            const std::vector<std::string> sections = explanation_sections(explanation, style, {options.is_brief});
            told.resize(sections.size());
            std::string lines;
            for (std::size_t at = 0; at < sections.size(); ++at) {
                if (!told[at]) lines += sections[at];
                told[at] = !sections[at].empty();
            }
            if (!lines.empty()) observer.found("explanation", explanation_json(explanation, text_limit), lines);
        };
        options.grade = attempt.options;
        options.on_progress = [&](const Explanation& so_far, std::string_view activity) {
            tell(so_far);
            observer.working(activity);
        };
        const Explanation found = explain(attempt.jury, attempt.submission, attempt.report, options);
        if (found.stop != Explanation::Stop::TurnedOff) tell(found);
        for (const std::string& warning : found.warnings) observer.warned(warning);
    };
}

}  // namespace judge::explain
