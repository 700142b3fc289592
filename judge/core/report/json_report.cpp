#include "core/report/json_report.hpp"

#include <cmath>
#include <nlohmann/json.hpp>

namespace judge {

double to_hundredths(double value) {
    return std::round(value * 100) / 100;
}

Json case_json(const CaseResult& result) {
    Json json = {{"name", result.name},
                 {"group", result.group},
                 {"verdict", verdict_code(result.verdict)},
                 {"cpu_ms", to_hundredths(result.run.cpu_ms)},
                 {"wall_ms", to_hundredths(result.run.wall_ms)},
                 {"memory_kib", result.run.memory_kib},
                 {"message", result.message}};
    if (result.verdict != Verdict::AC && result.share > 0) json["share"] = result.share;
    if (result.input) json["input"] = *result.input;
    if (result.expected) json["expected"] = *result.expected;
    if (result.output) json["output"] = *result.output;
    if (!result.errors.empty()) json["stderr"] = result.errors;
    if (!result.transcript.empty()) json["transcript"] = result.transcript;
    return json;
}

Json compile_error_json(const CompileError& error) {
    return {{"line", error.line > 0 ? Json(error.line) : Json()},
            {"message", error.message},
            {"entry_point", error.entry_point}};
}

Json report_json(const Report& report) {
    Json json = {
        {"format", 1},
        {"problem", report.problem},
        {"language", report.language},
        {"verdict", verdict_code(report.verdict)},
        {"passed", report.passed},
        {"total", report.total},
        {"score", report.score},
        {"max_score", report.max_score},
        {"time_limit_ms", report.time_limit_ms},
        {"memory_limit_mb", report.memory_limit_mb},
        {"compile",
         {{"ms", std::llround(report.compile_ms)}, {"cached", report.compile_cached}, {"log", report.compile_log}}},
        {"groups", Json::array()},
        {"cases", Json::array()}};
    if (report.compile_error) json["compile"]["error"] = compile_error_json(*report.compile_error);
    for (const GroupResult& group : report.groups) {
        json["groups"].push_back({{"name", group.name},
                                  {"verdict", group.verdict ? Json(verdict_code(*group.verdict)) : Json()},
                                  {"passed", group.passed},
                                  {"total", group.total},
                                  {"points", group.points},
                                  {"score", group.score}});
        if (!group.unmet.empty()) json["groups"].back()["unmet"] = group.unmet;
    }
    for (const CaseResult& result : report.cases) json["cases"].push_back(case_json(result));
    return json;
}

}  // namespace judge
