#include "features/explain/output/sentences.hpp"

#include <fmt/core.h>

#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

std::string describe_disagreement(const Disagreement& runs) {
    const std::string how =
        runs.first == runs.second
            ? fmt::format("printed {} and another {}", quote(runs.first_output, 40), quote(runs.second_output, 40))
            : fmt::format("got {} and another {}", verdict_code(runs.first), verdict_code(runs.second));
    return fmt::format("The program is not deterministic: on the input {}, one run {}.", quote(runs.input), how);
}

// Why the example is no smaller, if that needs saying.
std::string describe_extent(const Example& example) {
    if (example.extent == Example::Extent::NeedsSize) {
        return fmt::format("No short input that was tried shows the mistake. The smallest one found has {} bytes.",
                           example.input.size());
    }
    if (example.extent == Example::Extent::Unfinished) return "The search ended before the input was fully shrunk.";
    if (example.needs_reference)
        return "A smaller input needs a right program, however slow: give one with --reference FILE.";
    return example.why_no_shape;
}

std::string describe_shape_origin(const ShapeUsed& shape) {
    if (!shape.statement.empty())
        return fmt::format("The input's shape was read from {}: {}", shape.statement, shape.text);
    if (shape.cases == 0) return "";
    return fmt::format("The input's shape is a guess, learnt from {}; {}: {}", counted(shape.cases, "case"),
                       shape.is_validated ? "the problem's validator accepts what it gave"
                                          : "if the statement forbids this input, correct it with --shape",
                       shape.text);
}

}  // namespace

bool fault_is_summary(const Explanation& explanation) {
    const bool causes_disagreement = explanation.disagreement && explanation.kind != Explanation::Kind::None;
    return explanation.fault && (explanation.kind == Explanation::Kind::Crash || causes_disagreement);
}

std::string summary_of(const Explanation& explanation) {
    using Stop = Explanation::Stop;
    if (!explanation.summary.empty()) return explanation.summary;
    if (fault_is_summary(explanation)) return describe_fault(*explanation.fault);
    if (explanation.disagreement) return describe_disagreement(*explanation.disagreement);
    if (explanation.kind == Explanation::Kind::Counterexample) {
        return fmt::format("The program {} on this input of {} bytes.",
                           explanation.example->verdict == Verdict::WA ? "gives a wrong answer" : "prints too much",
                           explanation.example->input.size());
    }
    if (explanation.stop == Stop::TurnedOff) return "Explaining is turned off.";
    if (explanation.stop == Stop::Interactive)
        return "The problem is interactive: the dialogue is all that can be shown.";
    if (explanation.stop == Stop::OutOfTime) return "The time ran out before anything was found.";
    if (explanation.stop == Stop::Interrupted) return "The search was interrupted.";
    return "The search for an explanation stopped: " + explanation.error + ".";
}

std::vector<std::string> notes_of(const Explanation& explanation, bool with_shape) {
    const Basis& basis = explanation.basis;
    std::vector<std::string> notes;
    const auto add = [&](bool applies, const std::string& note) {
        if (applies && !note.empty()) notes.push_back(note);
    };
    add(!basis.reference.empty(), "The expected answer is that of " + basis.reference + '.');
    if (basis.bad_reference) notes.push_back(describe_bad_reference(*basis.bad_reference));
    notes.insert(notes.end(), explanation.notes.begin(), explanation.notes.end());
    add(explanation.disagreement && fault_is_summary(explanation), "So what it does may change from run to run.");
    add(explanation.disagreement && !explanation.fault,
        "Look for random numbers, the clock, threads, or a variable that is read before it is set.");
    if (const std::optional<WrongLine>& line = explanation.wrong_line) {
        notes.push_back(fmt::format("The output first goes wrong on line {}: expected {}, found {}.", line->number,
                                    quote(line->expected, 80), quote(line->found, 80)));
    }
    if (const std::optional<Example>& example = explanation.example) {
        add(true, describe_extent(*example));
        add(example->needs_sanitizers, "On this input the crash is certain only with the sanitizers (--debug).");
    }
    if (const std::optional<ShapeUsed>& shape = basis.shape) {
        add(with_shape, describe_shape_origin(*shape));
        for (const std::string& warning : shape->warnings) notes.push_back("Warning: " + warning);
        add(!shape->warnings.empty() && !shape->is_validated,
            "Check that the statement allows this input. To leave out those that it forbids, put a validator.* beside "
            "your file: a program that reads an input, and exits with 0 if it is valid.");
    }
    add(!explanation.saved.error.empty(), "The input could not be saved: " + explanation.saved.error + '.');
    return notes;
}

std::string describe_fault(const Fault& fault) {
    return fault.line > 0 ? fmt::format("Line {} {}.", fault.line, fault.cause) : "The program " + fault.cause + '.';
}

std::string describe_bad_reference(const BadReference& reference) {
    const std::string start = "The reference " + reference.file + " was not used, as it ";
    if (reference.kind == BadReference::Kind::DoesNotCompile)
        return start + "does not compile: " + reference.message + '.';
    if (reference.kind == BadReference::Kind::NeverFinishes)
        return start + "does not finish normally on any case: " + reference.message + '.';
    return fmt::format(
        "{}differs from the answer of case {} ({}). It is wrong{}.", start, reference.of_case, reference.message,
        reference.has_checker ? "" : ", or the problem allows several answers and needs a checker (--checker FILE)");
}

}  // namespace judge::explain
