#include <fmt/core.h>

#include "explain/confirm.hpp"
#include "explain/fault.hpp"
#include "explain/reduce.hpp"
#include "explain/sanitizers.hpp"

namespace judge::explain {
namespace {

// Shrinks with the build that was judged. A smaller input must end in the same way and, by the traceback, on the same
// line.
Reduction shrink_crash(Inquiry& inquiry, double share) {
    const CaseResult& crash = inquiry.failure.result;
    Subject& subject = inquiry.subject;
    const auto line_of = [&](const CaseResult& result) { return read_traceback(subject.program(), result).line; };
    Program as_reported = subject.program();
    as_reported.source_file = inquiry.submission.name;
    const int reported_line = read_traceback(as_reported, crash).line;
    const int line = reported_line > 0 ? reported_line : line_of(crash);
    const Limits limits =
        subject.limits_with_time(std::min<double>(50 + 4 * crash.run.cpu_ms, subject.limits().time_ms));
    const Fails crashes = [&](const std::string& input) {
        const CaseResult result = subject.run({input}, limits);
        return result.verdict == Verdict::RE && result.run.signal == crash.run.signal &&
               result.run.exit_code == crash.run.exit_code && line_of(result) == line;
    };
    const Failure& failure = inquiry.failure;
    Reduction reduction{failure.sample.input};
    inquiry.budget.within(
        share, [&] { reduction = reduce(inquiry, failure.sample.input, failure.recipe, crashes, Effort::Quick); });
    return reduction;
}

Explanation crash_at(Inquiry& inquiry, Fault fault, Example example, Example::Extent extent) {
    example.extent = extent;
    Explanation explanation{.kind = Explanation::Kind::Crash};
    explanation.summary = fault.line > 0 ? fmt::format("Line {} {}.", fault.line, fault.cause)
                                         : fmt::format("The program {}.", fault.cause);
    if (std::string remark = remark_on(example, inquiry); !remark.empty()) explanation.notes.push_back(remark);
    explanation.fault = std::move(fault);
    explanation.example = std::move(example);
    return explanation;
}

// The sanitizers often see a fault on an input far smaller than any that crashes without them.
std::optional<Explanation> explain_with_sanitizers(Inquiry& inquiry, Sanitizers& sanitizers, const Fault& first,
                                                   Reduction reduction) {
    const auto same_fault = [&](const Sample& sample) {
        const std::optional<Fault> fault = sanitizers.fault_on(sample);
        return fault && fault->line == first.line;
    };
    const Failure& failure = inquiry.failure;
    bool kept = reduction.input == failure.sample.input;
    inquiry.budget.within(0.5, [&] { kept = kept || same_fault({reduction.input}); });
    if (!kept) reduction = {failure.sample.input, Example::Extent::Unfinished};
    if (!kept || (reduction.input.size() > kShortInput && !inquiry.subject.program().sanitized)) {
        const Fails shows = [&](const std::string& input) { return same_fault({input}); };
        inquiry.budget.within(0.8, [&] {
            Reduction smaller = reduce(inquiry, reduction.input, failure.recipe, shows, Effort::Quick);
            if (!kept || smaller.input != reduction.input) reduction = std::move(smaller);
        });
    }

    const Sample sample = with_answer(inquiry, reduction.input);
    const std::optional<Fault> fault = sanitizers.last_look(sample);
    if (!fault) return std::nullopt;
    Confirmation confirmation = confirm(inquiry, inquiry.subject, sample, Verdict::RE);
    const bool needs_sanitizers = !confirmation.doubt.empty();
    if (needs_sanitizers) confirmation = confirm(inquiry, sanitizers.subject(), sample, Verdict::RE);
    if (!confirmation.doubt.empty()) {
        Explanation explanation = not_deterministic(confirmation);
        explanation.fault = fault;
        return explanation;
    }
    confirmation.example.needs_sanitizers = needs_sanitizers;
    Explanation explanation = crash_at(inquiry, *fault, std::move(confirmation.example), reduction.extent);
    if (needs_sanitizers) {
        explanation.notes.emplace_back("On this input it takes the sanitizers (--debug) to be sure of a crash.");
    }
    return explanation;
}

}  // namespace

Explanation explain_crash(Inquiry& inquiry) {
    const Failure& failure = inquiry.failure;
    Sanitizers sanitizers(inquiry);
    std::optional<Fault> fault;
    inquiry.budget.within(0.4, [&] { fault = sanitizers.fault_on(failure.sample); });

    const Reduction reduction = shrink_crash(inquiry, fault ? 0.4 : 0.8);
    if (fault) {
        if (auto explanation = explain_with_sanitizers(inquiry, sanitizers, *fault, reduction)) return *explanation;
    }
    const Sample sample = with_answer(inquiry, reduction.input);
    Confirmation confirmation = confirm(inquiry, inquiry.subject, sample, Verdict::RE);
    if (!confirmation.doubt.empty()) return not_deterministic(confirmation);
    fault = sanitizers.last_look(sample);
    if (!fault) fault = read_traceback(inquiry.subject.program(), confirmation.first);
    return crash_at(inquiry, *fault, std::move(confirmation.example), reduction.extent);
}

}  // namespace judge::explain
