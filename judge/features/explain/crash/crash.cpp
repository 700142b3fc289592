#include <fmt/core.h>

#include "features/explain/crash/fault.hpp"
#include "features/explain/crash/sanitizers.hpp"
#include "features/explain/search/confirm.hpp"
#include "features/explain/shrink/reduce.hpp"

namespace judge::explain {
namespace {

// Shrinks with the build that was judged. A smaller input must end in the same way and, by the traceback, on the same
// line.
Reduction shrink_crash(Search& search, double part) {
    const CaseResult& crash = search.failure.result;
    TestedProgram& tested = search.tested;
    const auto line_of = [&](const CaseResult& result) { return read_traceback(tested.program(), result).line; };
    Program as_reported = tested.program();
    as_reported.source_file = search.submission.name;
    const int reported_line = read_traceback(as_reported, crash).line;
    const int line = reported_line > 0 ? reported_line : line_of(crash);
    const Limits limits = tested.limits_with_time(std::min<double>(50 + 4 * crash.run.cpu_ms, tested.limits().time_ms));
    const Fails crashes = [&](const std::string& input) {
        const CaseResult result = tested.run({input}, limits);
        return result.verdict == Verdict::RE && result.run.signal == crash.run.signal &&
               result.run.exit_code == crash.run.exit_code && line_of(result) == line;
    };
    const Failure& failure = search.failure;
    Reduction reduction{failure.sample.input};
    search.budget.within(
        part, [&] { reduction = reduce(search, failure.sample.input, failure.call, crashes, Effort::Quick); });
    return reduction;
}

Explanation crash_at(Search& search, Fault fault, Example example, Example::Extent extent) {
    example.extent = extent;
    Explanation explanation{.kind = Explanation::Kind::Crash};
    explanation.summary = fault.line > 0 ? fmt::format("Line {} {}.", fault.line, fault.cause)
                                         : fmt::format("The program {}.", fault.cause);
    if (std::string remark = remark_on(example, search); !remark.empty()) explanation.notes.push_back(remark);
    explanation.fault = std::move(fault);
    explanation.example = std::move(example);
    return explanation;
}

// The sanitizers often see a fault on an input far smaller than any that crashes without them.
std::optional<Explanation> explain_with_sanitizers(Search& search, Sanitizers& sanitizers, const Fault& first,
                                                   Reduction reduction) {
    const auto same_fault = [&](const Sample& sample) {
        const std::optional<Fault> fault = sanitizers.fault_on(sample);
        return fault && fault->line == first.line;
    };
    const Failure& failure = search.failure;
    bool kept = reduction.input == failure.sample.input;
    search.budget.within(share::kRecheckFault, [&] { kept = kept || same_fault({reduction.input}); });
    if (!kept) reduction = {failure.sample.input, Example::Extent::Unfinished};
    if (!kept || (reduction.input.size() > kShortInput && !search.tested.program().sanitized)) {
        const Fails shows = [&](const std::string& input) { return same_fault({input}); };
        search.budget.within(share::kShrinkFault, [&] {
            Reduction smaller = reduce(search, reduction.input, failure.call, shows, Effort::Quick);
            if (!kept || smaller.input != reduction.input) reduction = std::move(smaller);
        });
    }

    const Sample sample = with_answer(search, reduction.input);
    const std::optional<Fault> fault = sanitizers.last_look(sample);
    if (!fault) return std::nullopt;
    Confirmation confirmation = confirm(search, search.tested, sample, Verdict::RE);
    const bool needs_sanitizers = !confirmation.doubt.empty();
    if (needs_sanitizers) confirmation = confirm(search, sanitizers.tested(), sample, Verdict::RE);
    if (!confirmation.doubt.empty()) {
        Explanation explanation = not_deterministic(confirmation);
        explanation.fault = fault;
        return explanation;
    }
    confirmation.example.needs_sanitizers = needs_sanitizers;
    Explanation explanation = crash_at(search, *fault, std::move(confirmation.example), reduction.extent);
    if (needs_sanitizers) {
        explanation.notes.emplace_back("On this input it takes the sanitizers (--debug) to be sure of a crash.");
    }
    return explanation;
}

}  // namespace

Explanation explain_crash(Search& search) {
    const Failure& failure = search.failure;
    Sanitizers sanitizers(search);
    std::optional<Fault> fault;
    search.budget.within(share::kFindFault, [&] { fault = sanitizers.fault_on(failure.sample); });

    const Reduction reduction = shrink_crash(search, fault ? share::kShrinkCrashBeforeSanitizers : share::kShrinkCrash);
    if (fault) {
        if (auto explanation = explain_with_sanitizers(search, sanitizers, *fault, reduction)) return *explanation;
    }
    const Sample sample = with_answer(search, reduction.input);
    Confirmation confirmation = confirm(search, search.tested, sample, Verdict::RE);
    if (!confirmation.doubt.empty()) return sanitizers.explain_unsteady(confirmation, sample);
    fault = sanitizers.last_look(sample);
    if (!fault) fault = read_traceback(search.tested.program(), confirmation.first);
    return crash_at(search, *fault, std::move(confirmation.example), reduction.extent);
}

}  // namespace judge::explain
