#include "core/report/text_report.hpp"
#include "features/explain/output/lines.hpp"
#include "features/explain/output/render.hpp"
#include "features/explain/output/sentences.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

std::string format_text(std::string_view label, const std::string& text, const Style& style) {
    if (text.size() <= kShortInput) return format_data(label, text, style);
    std::string lines;
    for (const std::string& line : describe_text(text)) lines += labelled(std::exchange(label, ""), line, style);
    return lines;
}

std::string format_example(const Explanation& explanation, const Example& example, const Style& style) {
    constexpr std::size_t kMostErrorsShown = 600;
    std::string lines = format_text("input", example.input, style);
    if (example.verdict != Verdict::WA || explanation.stop == Explanation::Stop::Interactive) return lines;
    lines +=
        format_text("expected", example.expected.value_or(""), style) + format_text("found", example.output, style);
    if (!example.errors.empty()) lines += format_data("stderr", abridge(example.errors, kMostErrorsShown), style);
    return lines + labelled("checker", escaped(example.message), style);
}

std::string format_sentence(const std::string& sentence, const Style& style) {
    return style.hang("  ", escaped(sentence));
}

std::string format_fault(const Explanation& explanation, const Style& style) {
    if (!explanation.fault) return "";
    const Fault& fault = *explanation.fault;
    const std::string seen = fault.sanitizer ? "The sanitizers see a fault on this input. " : "";
    return (fault_is_summary(explanation) ? "" : format_sentence(seen + describe_fault(fault), style)) +
           (fault.line == 0 ? "" : format_source_line(explanation.file, fault.line, fault.source, style));
}

std::string format_saved(const SavedExample& saved, const Style& style, bool is_brief) {
    std::string lines;
    if (!saved.input.empty()) lines += "  Input:  " + escaped(saved.input.string()) + '\n';
    if (!saved.output.empty()) lines += "  Output: " + escaped(saved.output.string()) + '\n';
    // A kept case runs first in the next submission, so keeping it replays it too.
    if (!saved.replay_command.empty() && (!is_brief || saved.keep_command.empty()))
        lines += style.command("  Replay: ", escaped(saved.replay_command));
    return saved.keep_command.empty() ? lines : lines + style.command("  Keep:   ", escaped(saved.keep_command));
}

// A counterexample is searched for undefined behaviour after it has been shown.
bool fault_comes_later(const Explanation& explanation) {
    return explanation.kind == Explanation::Kind::Counterexample && !fault_is_summary(explanation);
}

std::string format_reason(const Explanation& explanation, const Style& style, const TextOptions& options) {
    const bool none = explanation.kind == Explanation::Kind::None && !explanation.slip;
    std::string lines = '\n' + style.wrap(style.bold(none ? "No explanation:" : "Why:") + ' ' +
                                          escaped(summary_of(explanation)) + '\n');
    if (!fault_comes_later(explanation)) lines += format_fault(explanation, style);
    if (explanation.example) lines += format_example(explanation, *explanation.example, style);
    if (explanation.growth) lines += format_plot(*explanation.growth, style);
    for (const std::string& note : notes_of(explanation, options.shows_shape)) lines += format_sentence(note, style);
    if (explanation.out_of_time) lines += format_sentence("Allow more time with --explain-seconds.", style);
    return lines + format_saved(explanation.saved, style, options.is_brief);
}

std::string format_line_search(const Explanation& explanation, const Style& style) {
    if (explanation.offers_to_locate) return style.dim("--locate looks for the line to change.") + '\n';
    const std::optional<Location>& location = explanation.location;
    if (!location) return "";
    const bool hides_change = !location->changes.empty() && !location->shows_change;
    return format_location(*location, explanation.file, style) + (hides_change ? "  --show-edit prints it.\n" : "");
}

}  // namespace

std::vector<std::string> explanation_sections(const Explanation& explanation, const Style& style,
                                              const TextOptions& options) {
    return {format_reason(explanation, style, options),
            explanation.mistake ? format_mistake(*explanation.mistake, style) : "",
            fault_comes_later(explanation) ? format_fault(explanation, style) : "",
            format_line_search(explanation, style)};
}

}  // namespace judge::explain
