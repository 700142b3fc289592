#include "features/explain/search/search.hpp"

#include <algorithm>

#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

Generator with_shape(Generator generator, Search& search) {
    if (generator.known) return generator;
    generator.known = find_shape(
        search.jury, {search.options.shape, search.failure.sample.input, &search.budget, search.options.statement});
    return generator;
}

TestedProgram as_judged(Search& search) {
    const GradeOptions& options = search.options.grade;
    std::optional<Program> program = search.build(search.submission, options.build).program;
    if (!program) throw JudgeError("the submission no longer compiles");
    return search.test(*program, limits_for(search.jury.problem(), program->language, options));
}

}  // namespace

Search::Search(Jury& jury, const Submission& submission, const Options& options, Generator generator, Failure failure)
    : jury(jury),
      submission(submission),
      options(options),
      failure(std::move(failure)),
      budget(options.seconds),
      inputs(jury, with_shape(std::move(generator), *this), budget),
      oracle(jury, budget, options.reference),
      tested(as_judged(*this)) {
    if (options.needs_no_answers) oracle.do_without_answers();
}

Build Search::build(const Submission& source, const BuildOptions& how) {
    Build built;
    budget.exclude([&] { built = jury.build(source, how); });
    return built;
}

TestedProgram Search::test(Program program, const Limits& limits) {
    return {jury, std::move(program), limits, failure.test, budget, runs};
}

Limits Search::limits_for_shrinking() const {
    return tested.limits_with_time(std::min<double>(50 + 4 * failure.result.run.cpu_ms, tested.limits().time_ms));
}

void Search::follow_up(const std::function<void()>& work) {
    constexpr double kQuickMs = 100;
    if (failure.result.run.cpu_ms < kQuickMs) return budget.overtime(work);
    budget.attempt(work);
}

Sample Search::with_answer(const std::string& input) {
    if (input == failure.sample.input) return failure.sample;
    Sample sample{input};
    budget.overtime([&] {
        sample.expected = oracle.solve(input).text;
        if (!oracle.vouches_for(input)) sample.expected.reset();
    });
    return sample;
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

}  // namespace judge::explain
