#include <fmt/core.h>

#include "core/report/text_report.hpp"
#include "features/explain/output/describe.hpp"
#include "features/explain/output/growth.hpp"
#include "features/explain/output/lines.hpp"
#include "features/explain/output/location.hpp"
#include "features/explain/output/mistake.hpp"
#include "features/explain/output/render.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

std::string format_text(std::string_view label, const std::string& text, const Style& style) {
    if (text.size() <= kShortInput) return format_data(label, text, style);
    std::string lines;
    for (const std::string& line : describe_text(text)) lines += labelled(std::exchange(label, ""), line, style);
    return lines;
}

std::string format_excerpt(std::string_view label, const Excerpt& excerpt, const Style& style) {
    const std::size_t digits = std::to_string(excerpt.first_line + excerpt.lines.size()).size();
    std::string lines;
    for (std::size_t at = 0; at < excerpt.lines.size(); ++at) {
        const std::string number = style.dim(fmt::format("{:>{}} | ", excerpt.first_line + at, digits));
        lines += labelled(std::exchange(label, ""), number + escaped(excerpt.lines[at]), style);
        if (at != excerpt.marked_line) continue;
        const std::string marks =
            excerpt.mark.empty() ? "^ (nothing more)" : std::string(escaped(excerpt.mark).size(), '^');
        lines +=
            labelled("", std::string(digits + 3 + escaped(excerpt.before).size(), ' ') + style.yellow(marks), style);
    }
    return lines;
}

std::string format_difference(const Difference& difference) {
    const std::size_t lines = difference.expected.lines_in_all;
    const std::string extent =
        lines != difference.found.lines_in_all
            ? fmt::format("; it has {} lines, where {} are expected", difference.found.lines_in_all, lines)
        : difference.lines_differing && lines > 1
            ? fmt::format("; {} of {} lines differ", *difference.lines_differing, lines)
            : "";
    return fmt::format("  {} output first goes wrong at line {}, token {}{}.\n",
                       difference.of_case.empty() ? "The" : "On case " + escaped(difference.of_case) + ", the",
                       difference.line, difference.token, extent);
}

std::string format_example(const Explanation& explanation, const Example& example, const Style& style) {
    constexpr std::size_t kMostErrorsShown = 600;
    if (explanation.repeats_case) return labelled("input", style.dim("(the failed case, above)"), style);
    std::string lines = format_text("input", example.input, style);
    if (example.verdict != Verdict::WA) return lines;
    if (const auto& difference = explanation.difference; difference && difference->of_case.empty()) {
        lines +=
            format_excerpt("expected", difference->expected, style) + format_excerpt("found", difference->found, style);
    } else {
        lines +=
            format_text("expected", example.expected.value_or(""), style) + format_text("found", example.output, style);
    }
    if (!example.errors.empty()) lines += format_data("stderr", abridge(example.errors, kMostErrorsShown), style);
    return lines + labelled("checker", escaped(example.message), style);
}

std::string format_fault(const Explanation& explanation, const Fault& fault, const Style& style) {
    std::string lines;
    if (const std::string sentence = describe_fault(fault); sentence != explanation.summary)
        lines = (fault.sanitizer ? "  The sanitizers see a fault on this input. " : "  ") + escaped(sentence) + '\n';
    return fault.line == 0 ? lines : lines + format_source_line(explanation.file, fault.line, fault.source, style);
}

}  // namespace

std::vector<std::string> explanation_sections(const Explanation& explanation, const Style& style) {
    const bool none = explanation.kind == Explanation::Kind::None && explanation.slip.empty();
    const bool crash = explanation.kind == Explanation::Kind::Crash;
    std::vector<std::string> sections = {
        fmt::format("\n{} {}\n", style.bold(none ? "No explanation:" : "Why:"), escaped(explanation.summary))};
    const auto add_line = [&](const char* label, const std::string& text) {
        if (!text.empty()) sections.push_back(fmt::format("  {}{}\n", label, escaped(text)));
    };
    if (explanation.fault && crash) sections.push_back(format_fault(explanation, *explanation.fault, style));
    if (explanation.example) sections.push_back(format_example(explanation, *explanation.example, style));
    if (explanation.growth) sections.push_back(format_plot(*explanation.growth, style));
    if (explanation.difference) sections.push_back(format_difference(*explanation.difference));
    for (const std::string& note : explanation.notes) add_line("", note);
    if (explanation.fault && !crash) sections.push_back(format_fault(explanation, *explanation.fault, style));
    add_line("Input:  ", explanation.saved_input);
    add_line("Output: ", explanation.saved_output);
    // A kept case runs first in the next submission, so keeping it replays it too.
    if (!explanation.is_brief || explanation.keep_command.empty()) add_line("Replay: ", explanation.replay_command);
    add_line("Keep:   ", explanation.keep_command);
    if (explanation.mistake) sections.push_back(format_mistake(*explanation.mistake, style));
    if (const std::optional<Location>& location = explanation.location) {
        sections.push_back(format_location(*location, explanation.file, style));
        if (!location->changes.empty() && !location->shows_change) add_line("", "--show-edit prints it.");
    }
    if (explanation.offers_to_locate) sections.push_back(style.dim("--locate looks for the line to change.") + '\n');
    return sections;
}

}  // namespace judge::explain
