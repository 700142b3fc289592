#include "core/report/text_report.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "platform/support/text.hpp"

namespace judge {
namespace {

std::string labelled(std::string_view label, const std::vector<std::string>& lines, const Style& style) {
    std::string text;
    for (const std::string& line : lines) {
        text += fmt::format("     {} {}\n", style.dim(fmt::format("{:<9}", text.empty() ? label : "")), line);
    }
    return text;
}

// Quotes show where a line with spaces at its ends begins and stops.
std::string visible_line(const std::string& line, const Style& style) {
    if (line.empty()) return style.dim("(empty line)");
    const std::string quoted = quote(line, line.size());
    const bool hides_something = printable(line) != line || contains(replace_all(quoted, "\\\\", ""), "\\u");
    return trim(line).size() == line.size() && !hides_something && line[0] != '"' && line[0] != '(' ? line : quoted;
}

// The first error, or else the first warning, with the lines that quote its source and the judge's own notes.
std::string first_message(const std::string& log, const std::optional<CompileError>& error, const std::string& file) {
    constexpr std::ptrdiff_t kMostLines = 6;
    constexpr std::size_t kLongestLine = 300;
    const std::vector<std::string> lines = split(log, '\n');
    const bool is_reworded = error && error->elsewhere && error->line > 0;
    const bool is_short = std::ssize(lines) <= kMostLines && log.size() <= 2 * kLongestLine;
    if (is_short && !is_reworded && !(error && error->entry_point)) return log;
    auto first = error ? lines.begin() + static_cast<std::ptrdiff_t>(error->log_line)
                       : std::ranges::find_if(lines, [&](const std::string& line) {
                             return line.starts_with(file + ':') && contains(line, "warning");
                         });
    if (first == lines.end()) first = lines.begin();
    auto end = first + 1;
    while (end != lines.end() && end - first < kMostLines - 1 && (end->starts_with(' ') || contains(*end, " | ")))
        ++end;
    std::vector<std::string> shown(first, end);
    if (is_reworded) shown = {fmt::format("{}:{}: error: {}", file, error->line, error->message)};
    // Python and Node give the message after the quoted source.
    if (error && !contains(shown[0], error->message.substr(0, error->message.find(": "))))
        shown.push_back(error->message);
    std::copy_if(end, lines.end(), std::back_inserter(shown),
                 [](const auto& line) { return line.starts_with("note: "); });
    for (std::string& line : shown) line = clipped(line, kLongestLine);
    const std::size_t hidden = lines.size() - shown.size();
    return join(shown, "\n") + (hidden > 0 ? fmt::format("\n({} more lines; --verbose shows them)", hidden) : "");
}

}  // namespace

std::string format_data(std::string_view label, std::string_view data, const Style& style) {
    constexpr std::size_t kMostLines = 24;
    std::vector<std::string> lines = split(data, '\n');
    const std::size_t count = lines.size();
    lines.resize(std::min(count, kMostLines));
    for (std::string& line : lines) line = visible_line(line, style);
    if (count > kMostLines) lines.push_back(style.dim(fmt::format("({} more lines)", count - kMostLines)));
    if (data.empty()) lines = {style.dim("(nothing)")};
    return labelled(label, lines, style);
}

std::string format_compilation(const Report& report, const std::string& file, bool verbose, const Style& style) {
    const std::string built = report.verdict == Verdict::CE ? "does not compile"
                              : report.compile_cached       ? "already compiled"
                                                      : fmt::format("compiled in {:.2f} s", report.compile_ms / 1000);
    std::string text = fmt::format("{} {}\n", style.bold(one_line(report.problem)),
                                   style.dim(fmt::format("({}, {}; limits {} ms, {} MB)", one_line(report.language),
                                                         built, report.time_limit_ms, report.memory_limit_mb)));
    const std::string& log = report.compile_log;
    if (trim(log).empty()) return text;
    return text + printable(trim(verbose ? log : first_message(log, report.compile_error, file))) + '\n';
}

std::string format_case_heading(const CaseResult& result, const Style& style) {
    std::string text = fmt::format("{} {:<28} {:8.1f} ms {:6.1f} MB\n",
                                   style.verdict(result.verdict, fmt::format("{:<4}", verdict_code(result.verdict))),
                                   one_line(result.name), result.run.cpu_ms, result.run.memory_kib / 1024.0);
    return result.message.empty() ? text : text + style.hang("     ", one_line(result.message));
}

std::string format_case_data(const CaseResult& result, const Style& style) {
    std::string text;
    if (result.input) text += format_data("input", *result.input, style);
    if (result.verdict == Verdict::WA && result.input && result.expected && result.output) {
        text += format_data("expected", *result.expected, style) + format_data("found", *result.output, style);
    }
    if (!result.transcript.empty()) text += labelled("dialogue", split(printable(result.transcript), '\n'), style);
    if (!result.errors.empty()) text += labelled("stderr", split(printable(result.errors), '\n'), style);
    return text;
}

std::string format_case(const CaseResult& result, const Style& style) {
    return format_case_heading(result, style) + format_case_data(result, style);
}

std::string format_summary(const Report& report, const Style& style) {
    std::string text;
    const bool show_groups = report.verdict != Verdict::CE && report.groups.size() > 1;
    for (const GroupResult& group : show_groups ? report.groups : std::vector<GroupResult>{}) {
        std::string outcome = style.dim(group.passed > 0 ? "unfinished" : "not run");
        if (group.verdict) {
            outcome =
                style.verdict(*group.verdict, *group.verdict == Verdict::AC ? "solved" : verdict_code(*group.verdict));
        }
        text += fmt::format("{}{} {} ({}/{})", text.empty() ? "Groups: " : ", ", one_line(group.name), outcome,
                            group.passed, group.total);
        if (group.score > 0 && group.score < group.points)
            text += fmt::format(" for {:g} of {:g}", group.score, group.points);
        if (group.passed > 0 && !group.unmet.empty()) text += " but needs " + one_line(join(group.unmet, " and "));
    }
    if (!text.empty()) text += '\n';
    text += style.verdict(report.verdict,
                          fmt::format("{} {}", verdict_code(report.verdict), verdict_words(report.verdict)));
    if (report.verdict == Verdict::CE) return text + '\n';
    if (const CaseResult* failure = report.first_failure()) text += " on " + one_line(failure->name);
    return text + fmt::format(": passed {} of {}, score {:g}/{:g}\n", report.passed, report.total, report.score,
                              report.max_score);
}

}  // namespace judge
