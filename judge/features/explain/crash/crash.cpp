#include "features/explain/crash/crash.hpp"

#include "features/explain/crash/fault.hpp"
#include "features/explain/shrink/shrink.hpp"

namespace judge::explain {
namespace {

// Shrinks with the build that was judged. A smaller input must end in the same way and, by the traceback, on the same
// line.
FailingInput shrink_crash(Search& search) {
    const CaseResult& crash = search.failure.result;
    TestedProgram& tested = search.tested;
    const auto line_of = [&](const CaseResult& result) { return read_traceback(tested.program(), result).line; };
    Program as_reported = tested.program();
    as_reported.source_file = search.submission.name;
    const int reported_line = read_traceback(as_reported, crash).line;
    const int line = reported_line > 0 ? reported_line : line_of(crash);
    const Fails crashes = [&](const std::string& input) {
        const CaseResult result = tested.screen({input}, search.limits_for_shrinking());
        return result.verdict == Verdict::RE && result.run.signal == crash.run.signal &&
               result.run.exit_code == crash.run.exit_code && line_of(result) == line;
    };
    return shrink(search, search.failure.sample.input, search.failure.call, {crashes});
}

// The sanitizers often see a fault on an input far smaller than any that crashes without them. `shrunk` is what the
// plain build has reached; it is dropped if it no longer shows the fault on `line`.
FailingInput shrink_fault(Search& search, Sanitizers& sanitizers, int line, FailingInput shrunk) {
    const Fails same_fault = [&](const std::string& input) {
        const std::optional<Fault> fault = sanitizers.fault_on({input});
        return fault && fault->line == line;
    };
    const Failure& failure = search.failure;
    bool shows_fault = true;
    if (shrunk.text != failure.sample.input) search.follow_up([&] { shows_fault = same_fault(shrunk.text); });
    if (!shows_fault) return shrink(search, failure.sample.input, failure.call, {same_fault});
    if (shrunk.text.size() <= kShortInput || search.tested.program().sanitized) return shrunk;
    FailingInput smaller = shrink(search, shrunk.text, failure.call, {same_fault});
    return smaller.text == shrunk.text ? std::move(shrunk) : std::move(smaller);
}

}  // namespace

Explanation explain_crash(Search& search, Sanitizers& sanitizers) {
    // Find the fault.
    std::optional<Fault> in_case;
    search.budget.attempt([&] { in_case = sanitizers.fault_on(search.failure.sample); });

    // Shrink the input.
    FailingInput shrunk = shrink_crash(search);
    if (in_case) shrunk = shrink_fault(search, sanitizers, in_case->line, std::move(shrunk));

    // Confirm the crash, if need be with the sanitizers.
    const Sample sample = search.with_answer(shrunk.text);
    Confirmation confirmation = confirm(search.tested, search.submission, sample, Verdict::RE);
    const bool needs_sanitizers = in_case && confirmation.disagreement;
    if (needs_sanitizers) confirmation = confirm(sanitizers.tested(), search.submission, sample, Verdict::RE);
    if (confirmation.disagreement) return sanitizers.explain_unsteady(confirmation);

    std::optional<Fault> fault = sanitizers.inspect(sample);
    if (!fault) fault = in_case ? in_case : read_traceback(search.tested.program(), confirmation.first);
    Explanation explanation{
        .kind = Explanation::Kind::Crash, .example = std::move(confirmation.example), .fault = fault};
    explanation.example->needs_sanitizers = needs_sanitizers;
    set_extent(search, explanation, shrunk.extent);
    return explanation;
}

}  // namespace judge::explain
