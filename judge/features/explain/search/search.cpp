#include "features/explain/search/search.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

Program compile_again(Search& search) {
    std::optional<Program> program;
    search.budget.exclude([&] { program = search.compile(search.submission, false); });
    if (!program) throw JudgeError("the submission no longer compiles");
    return std::move(*program);
}

}  // namespace

Search::Search(Jury& jury, const Submission& submission, const Options& options, Generator generator, Failure failure)
    : jury(jury),
      submission(submission),
      options(options),
      failure(std::move(failure)),
      budget(options.seconds),
      timed_jury(jury, std::move(generator), budget),
      tested(jury, compile_again(*this),
             limits_for(jury.problem(), jury.workbench().languages().by_id(submission.language), options.grade),
             this->failure.test, budget, runs) {}

std::optional<Program> Search::compile(const Submission& source, bool sanitizers) const {
    BuildOptions how = options.grade.build;
    how.sanitizers |= sanitizers;
    return jury.build(source, how).program;
}

double Search::startup_ms() const {
    const Language& language = tested.program().language;
    const bool native = language.c_family && !tested.program().sanitized;
    const double guess = language.jvm ? 150 : (native ? 2 : 50);
    // The least time measured says little if only large cases were run.
    return std::min(failure.startup_ms.value_or(guess), 4 * guess);
}

std::string Search::source_line(int line) const {
    const std::vector<std::string> lines = split(submission.text, '\n');
    return line >= 1 && line <= static_cast<int>(lines.size()) ? std::string(trim(lines[line - 1])) : "";
}

Explanation Search::completed(Explanation explanation) const {
    const KnownShape& known = *timed_jury.generator().known;
    const bool is_edited =
        explanation.example ? explanation.example->input != failure.sample.input : explanation.growth && !failure.call;
    explanation.notes.insert(explanation.notes.end(), notes.begin(), notes.end());
    if (timed_jury.has_whole_shape() && (is_edited || (failure.call && jury.problem().generator.empty()))) {
        explanation.shape = shape_text(*known.shape);
        explanation.shape_cases = known.cases;
        if (known.cases > 0) {
            explanation.notes.push_back(fmt::format(
                "The input's shape is a guess, learnt from {} case{}; {}: {}", known.cases, known.cases == 1 ? "" : "s",
                timed_jury.has_validator() ? "the problem's validator accepts what it gave"
                                           : "if the statement forbids this input, correct it with --shape",
                explanation.shape));
        }
    }
    if (explanation.fault) explanation.fault->source = source_line(explanation.fault->line);
    explanation.repeats_case =
        options.case_is_printed && explanation.example && !is_edited && failure.result.input &&
        (failure.result.verdict != Verdict::WA || (failure.result.expected && failure.result.output));
    explanation.file = submission.name;
    explanation.runs = runs;
    explanation.ms = budget.spent_ms();
    return explanation;
}

Explanation out_of_time(const Budget& budget) {
    return no_explanation(
        fmt::format("Nothing was found within the budget of {:g} s; --explain-seconds raises it.", budget.seconds()));
}

}  // namespace judge::explain
