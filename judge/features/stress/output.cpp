#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "features/stress/stress.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {

Json stress_json(const StressReport& report, const Problem& problem, const Submission& submission, std::uint64_t seed) {
    Json json = {{"format", 1},
                 {"problem", problem.id},
                 {"language", submission.language},
                 {"verdict", verdict_code(report.verdict)},
                 {"seed", seed},
                 {"inputs", report.inputs},
                 {"skipped", report.skipped},
                 {"largest_bytes", report.largest_bytes},
                 {"compile", {{"log", report.compile_log}}}};
    if (!report.explanation) return json;
    json["message"] = report.message;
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
                           report.inputs, report.largest_bytes, seed);
    }
    std::string text = fmt::format("{} on input {} (seed {}; generator arguments: {})\n     {}\n", code, report.inputs,
                                   seed, printable(join(report.arguments, " ")), printable(report.message));
    text += join(explanation_sections(*report.explanation, style), "");
    const fs::path& saved = report.explanation->saved;
    return saved.empty() ? text : text + "  Saved:  " + printable(saved.string()) + '\n';
}

}  // namespace judge::explain
