#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "features/essential/attempt/open_problem.hpp"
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
    if (report.checked == 0) {
        return text + "  No answers were checked, only crashes and limits." +
               (report.reference.empty() ? " To check them, give a brute force with --reference.\n" : "\n");
    }
    if (report.reference.empty()) return text;
    const std::string which = report.checked == report.inputs ? "all of them"
                                                              : fmt::format("{} of them, up to size {}", report.checked,
                                                                            report.largest_size_checked);
    return text + fmt::format("  Answers were checked against {} on {}.\n", printable(report.reference), which);
}

}  // namespace

std::vector<std::string> stress_warnings(const StressReport& report, const Problem& problem) {
    constexpr int kFewInputs = 20;
    std::vector<std::string> warnings;
    if (report.skipped > 0) {
        warnings.push_back(fmt::format("{} of {} inputs were skipped; the first: {}", report.skipped,
                                       report.skipped + report.inputs, report.first_complaint));
    }
    if (report.verdict != Verdict::AC) return warnings;
    if (!problem.several_answers.empty()) warnings.push_back("answers were not compared: " + checker_needed(problem));
    if (report.inputs < kFewInputs && report.repeats > report.inputs) {
        warnings.push_back(
            fmt::format("the generator printed only {} in {} runs; it must seed its random numbers with the seed among "
                        "its arguments",
                        counted(report.inputs, "different input"), report.inputs + report.repeats));
    } else if (report.inputs < kFewInputs && report.out_of_time) {
        warnings.push_back("the time ran out after only " + counted(report.inputs, "input") +
                           "; allow more with --seconds");
    }
    if (report.small_unchecked > 0) {
        warnings.push_back(fmt::format("{} was too slow for {}, whose answers were not checked", report.reference,
                                       counted(report.small_unchecked, "small input")));
    }
    return warnings;
}

Json stress_json(const StressReport& report, const Problem& problem, const Submission& submission, std::uint64_t seed,
                 const std::vector<std::string>& warnings) {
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
                 {"warnings", warnings},
                 {"compile", {{"log", report.compile_log}}}};
    if (!report.explanation) return json;
    json["message"] = report.message;
    if (!report.transcript.empty()) json["transcript"] = report.transcript;
    json["generator"] = report.arguments;
    if (const fs::path& saved = report.explanation->saved.cases; !saved.empty()) json["saved"] = saved.string();
    json["explanation"] = explanation_json(*report.explanation);
    return json;
}

std::string format_stress(const StressReport& report, const Style& style) {
    const std::string code = style.verdict(report.verdict, verdict_code(report.verdict));
    if (report.verdict == Verdict::CE)
        return fmt::format("{}\n{}\n", printable(abridge(report.compile_log, 8000)), code);
    if (!report.explanation) {
        return style.wrap(fmt::format("{} on {} of up to {} bytes: no failure found.\n", code,
                                      counted(report.inputs, "different input"), report.largest_bytes) +
                          coverage_text(report));
    }
    std::string text = fmt::format("{} on generated input {}.\n", code, report.inputs) +
                       style.hang("     ", printable(report.message));
    for (const std::string& line : split(printable(report.transcript), '\n')) text += "     " + line + '\n';
    return text + join(explanation_sections(*report.explanation, style, {.is_brief = true, .shows_shape = false}), "");
}

}  // namespace judge::explain
