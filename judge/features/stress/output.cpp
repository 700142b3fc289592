#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "features/explain/shape/shape.hpp"
#include "features/stress/stress.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// What "no failure found" rests on: the sizes and values that were tried, and which outputs were judged.
std::string coverage_text(const StressReport& report) {
    std::vector<std::string> ranges;
    for (const auto& [name, least, most, decimals] : report.tried) {
        if (least <= most)
            ranges.push_back(
                fmt::format("{} from {} to {}", name, decimal_text(least, decimals), decimal_text(most, decimals)));
    }
    if (ranges.empty() && report.largest_size > 0) ranges.push_back(fmt::format("sizes up to {}", report.largest_size));
    std::string text = ranges.empty() ? "" : "  Tried: " + printable(join(ranges, ", ")) + ".\n";
    if (report.checked == report.inputs) return text;
    if (report.checked == 0)
        return text +
               "  No answers were checked, only crashes and limits. To check them, give a brute force with "
               "--reference.\n";
    return text +
           fmt::format(
               "  Answers were checked on {} of them, up to size {}. The reference was too slow for the others.\n",
               report.checked, report.largest_size_checked);
}

}  // namespace

Json stress_json(const StressReport& report, const Problem& problem, const Submission& submission, std::uint64_t seed) {
    Json json = {{"format", 1},
                 {"problem", problem.id},
                 {"language", submission.language},
                 {"verdict", verdict_code(report.verdict)},
                 {"seed", seed},
                 {"inputs", report.inputs},
                 {"skipped", report.skipped},
                 {"largest_bytes", report.largest_bytes},
                 {"largest_size", report.largest_size},
                 {"checked", report.checked},
                 {"warnings", report.warnings},
                 {"compile", {{"log", report.compile_log}}}};
    if (!report.explanation) return json;
    json["message"] = report.message;
    if (!report.transcript.empty()) json["transcript"] = report.transcript;
    json["generator"] = report.arguments;
    if (!report.explanation->saved.empty()) json["saved"] = report.explanation->saved.string();
    json["explanation"] = explanation_json(*report.explanation);
    return json;
}

std::string format_stress(const StressReport& report, std::uint64_t seed, const Style& style) {
    const std::string code = style.verdict(report.verdict, verdict_code(report.verdict));
    if (report.verdict == Verdict::CE)
        return fmt::format("{}\n{}\n", printable(abridge(report.compile_log, 8000)), code);
    if (!report.explanation) {
        return fmt::format("{} on {} different inputs of up to {} bytes (seed {}): no failure found.\n", code,
                           report.inputs, report.largest_bytes, seed) +
               coverage_text(report);
    }
    std::string text = fmt::format("{} on input {} (seed {}; generator arguments: {})\n     {}\n", code, report.inputs,
                                   seed, printable(join(report.arguments, " ")), printable(report.message));
    for (const std::string& line : split(printable(report.transcript), '\n')) text += "     " + line + '\n';
    text += join(explanation_sections(*report.explanation, style), "");
    const fs::path& saved = report.explanation->saved;
    // A follow-up command already leads to the file.
    return saved.empty() || contains(report.explanation->replay_command, "--cases")
               ? text
               : text + "  Saved:  " + printable(saved.string()) + '\n';
}

}  // namespace judge::explain
