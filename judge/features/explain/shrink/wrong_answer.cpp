#include <fmt/core.h>

#include <algorithm>
#include <tuple>

#include "features/explain/crash/sanitizers.hpp"
#include "features/explain/output/difference.hpp"
#include "features/explain/search/confirm.hpp"
#include "features/explain/search/reference.hpp"
#include "features/explain/shrink/one_test.hpp"
#include "features/explain/shrink/reduce.hpp"

namespace judge::explain {
namespace {

constexpr double kLeastMsOfSecondSearch = 2000;

struct WrongAnswer {
    Sample sample;
    Example::Extent extent = Example::Extent::AsFound;
};

std::optional<Difference> difference_of(const Search& search, const Sample& sample, std::string output,
                                        const std::string& message) {
    const Problem& problem = search.jury.problem();
    const Comparison how = problem.comparison_for(search.failure.test);
    return find_difference(sample.expected.value_or(""), std::move(output), message, problem.checker ? nullptr : &how);
}

bool is_long(const std::string& text) {
    constexpr std::ptrdiff_t kMostLinesRead = 12;
    return text.size() > kShortInput || std::ranges::count(text, '\n') > kMostLinesRead;
}

// Runs the failed case again, unless its output was kept.
std::optional<Difference> difference_in_case(Search& search) {
    const Failure& failure = search.failure;
    if (failure.result.verdict != Verdict::WA) return std::nullopt;
    if (failure.result.output)
        return difference_of(search, failure.sample, *failure.result.output, failure.result.message);
    const CaseResult result = search.tested.run(failure.sample);
    if (result.verdict != Verdict::WA) return std::nullopt;
    return difference_of(search, failure.sample, search.tested.output(), result.message);
}

WrongAnswer shrink_wrong_answer(Search& search, const WrongAnswer& start) {
    const Failure& failure = search.failure;
    // A smaller input that takes much longer shows some other mistake.
    const double patience_ms = 50 + 4 * failure.result.run.cpu_ms;
    const Limits limits = search.tested.limits_with_time(std::min<double>(patience_ms, search.tested.limits().time_ms));
    std::size_t too_long = SIZE_MAX;  // for the reference
    const Fails is_wrong = [&](const std::string& input) {
        if (input.size() >= too_long) return false;
        const Sample sample{input, search.timed_jury.solve(input)};
        if (search.timed_jury.last_run().exceeded != Exceeded::Nothing)
            too_long = std::max(input.size() / 2, 2 * kShortInput);
        return sample.expected && search.tested.run(sample, limits).verdict == Verdict::WA;
    };
    Reduction reduction{start.sample.input, Example::Extent::Unfinished};
    search.budget.within(share::kShrinkWrongAnswer, [&] {
        reduction = reduce(search, start.sample.input, failure.call, is_wrong, Effort::Thorough);
    });
    if (reduction.input == start.sample.input) return {start.sample, reduction.extent};
    const Sample sample = with_answer(search, reduction.input);
    return sample.expected ? WrongAnswer{sample, reduction.extent} : start;
}

// An answer that the reference reached through undefined behaviour proves nothing, so the search is then made again
// with a build that stops at it.
WrongAnswer shrink_with_care(Search& search, const WrongAnswer& start) {
    auto careful = build_careful_reference(search.jury, search.options.grade.jobs > 1);
    WrongAnswer found = shrink_wrong_answer(search, start);
    std::optional<Program> program;
    if (found.sample.input != start.sample.input) search.budget.exclude([&] { program = careful.get(); });
    if (!program) return found;
    search.timed_jury.replace_reference(std::move(program));
    if (with_answer(search, found.sample.input).expected == found.sample.expected) return found;
    search.notes.emplace_back("Inputs on which the reference has undefined behaviour were left out.");
    search.budget.at_least(kLeastMsOfSecondSearch, [&] { found = shrink_wrong_answer(search, start); });
    return found;
}

std::string describe_tests(Search& search, const std::optional<OneTest>& one, const Sample& sample) {
    std::string text = one ? fmt::format("In {}, test {} of {} is the first to go wrong.", search.failure.test.name,
                                         one->number, one->of)
                           : "";
    if (one && one->sample && one->sample->input == sample.input) {
        return text + (one->after == 0 ? " It is shown alone."
                                       : fmt::format(" It passes alone and fails after test {}, so state is carried "
                                                     "over from one test to the next. The two are shown.",
                                                     one->after));
    }
    const auto passes = [&](const std::string& input) {
        const Sample alone{input, search.timed_jury.solve(input)};
        return alone.expected && search.tested.run(alone).verdict == Verdict::AC;
    };
    search.budget.at_least(kLeastMsOfSecondSearch, [&] {
        if (!search.timed_jury.can_solve() || !needs_its_tests_together(search, sample.input, passes)) return;
        text += std::string(!text.empty(), ' ') +
                "Each test of this input passes alone, so state is carried over from one test to the next.";
    });
    return text;
}

}  // namespace

Explanation explain_wrong_answer(Search& search) {
    const Failure& failure = search.failure;
    if (search.jury.problem().interactor) {
        return no_explanation("The problem is interactive: the dialogue is all that can be shown.");
    }
    // The spare core first builds what the counterexample must wait for.
    const bool needs_care = search.timed_jury.can_solve() && has_unproven_reference(search.jury.problem());
    std::optional<Sanitizers> sanitizers;
    if (!needs_care) sanitizers.emplace(search);

    std::optional<Difference> in_case;
    std::optional<OneTest> one;
    search.budget.within(share::kFindTest, [&] {
        in_case = difference_in_case(search);
        if (in_case && !search.jury.problem().checker) one = find_one_test(search, *in_case);
    });
    WrongAnswer found{one && one->sample ? *one->sample : failure.sample};
    if (search.timed_jury.can_solve())
        found = needs_care ? shrink_with_care(search, found) : shrink_wrong_answer(search, found);
    const bool unchanged = found.sample.input == failure.sample.input;
    if (unchanged && search.runs == 0 && found.extent == Example::Extent::Unfinished) return out_of_time(search.budget);
    if (!sanitizers) sanitizers.emplace(search);

    const std::string of_tests = describe_tests(search, one, found.sample);
    Confirmation confirmation =
        confirm(search, search.tested, found.sample, unchanged ? failure.result.verdict : Verdict::WA);
    if (!confirmation.doubt.empty()) return sanitizers->explain_unsteady(confirmation, found.sample);

    Explanation explanation{.kind = Explanation::Kind::Counterexample, .example = std::move(confirmation.example)};
    Example& example = *explanation.example;
    example.extent = found.extent;
    explanation.summary =
        fmt::format("The program {} on this input of {} bytes.",
                    example.verdict == Verdict::WA ? "gives a wrong answer" : "prints too much", example.input.size());
    if (example.verdict == Verdict::WA && (is_long(example.output) || is_long(example.expected.value_or("")))) {
        explanation.difference = difference_of(search, found.sample, example.output, example.message);
    } else if (in_case && (is_long(in_case->output) || is_long(*failure.sample.expected))) {
        explanation.difference = std::move(in_case);
        explanation.difference->of_case = failure.test.name;
    }
    if (one) std::tie(explanation.test, explanation.tests) = std::pair(one->number, one->of);
    for (const std::string& note : {of_tests, remark_on(example, search)}) {
        if (!note.empty()) explanation.notes.push_back(note);
    }
    if (search.options.on_counterexample) search.options.on_counterexample(search.completed(explanation));
    explanation.fault = sanitizers->last_look(found.sample);
    return explanation;
}

}  // namespace judge::explain
