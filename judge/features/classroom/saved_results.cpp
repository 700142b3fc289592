#include "features/classroom/saved_results.hpp"

#include <algorithm>
#include <climits>
#include <nlohmann/json.hpp>

#include "platform/support/hash.hpp"

namespace judge::classroom {
namespace {

// A saved result holds the limit that a run passed as its place in this list, so add only at the end.
constexpr Exceeded kStoredLimits[] = {Exceeded::Nothing, Exceeded::Cpu,     Exceeded::Wall,   Exceeded::Memory,
                                      Exceeded::Output,  Exceeded::Scratch, Exceeded::Threads};

// A program's output is any bytes, and JSON is text: each byte is kept as the character with its number.
std::string widen_bytes(const std::string& bytes) {
    std::string text;
    for (const unsigned char byte : bytes) {
        if (byte >= 0x80) text += static_cast<char>(0xC0 | byte >> 6);
        text += static_cast<char>(byte >= 0x80 ? byte & 0xBF : byte);
    }
    return text;
}

std::optional<std::string> read_bytes(const JsonValue& object, const char* key) {
    const std::optional<JsonValue> value = object.find(key);
    if (!value) return std::nullopt;
    const std::string text = value->text();
    std::string bytes;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const auto first = static_cast<unsigned char>(text[i]);
        bytes += static_cast<char>(first < 0x80 ? first : first << 6 | (text[++i] & 0x3F));
    }
    return bytes;
}

Json saved_case_json(const std::string& key, const CaseResult& result) {
    const RunStatus& run = result.run;
    Json json = {{"key", key},
                 {"verdict", verdict_code(result.verdict)},
                 {"cpu_ms", run.cpu_ms},
                 {"wall_ms", run.wall_ms},
                 {"memory_kib", run.memory_kib}};
    if (result.share > 0) json["share"] = result.share;
    if (result.verdict == Verdict::AC) return json;
    json["message"] = result.message;
    json["exit_code"] = run.exit_code;
    json["signal"] = run.signal;
    json["exceeded"] = std::ranges::find(kStoredLimits, run.exceeded) - kStoredLimits;
    json["memory_refused"] = run.memory_refused;
    json["errors"] = widen_bytes(result.errors);
    json["transcript"] = widen_bytes(result.transcript);
    if (result.input) json["input"] = widen_bytes(*result.input);
    if (result.expected) json["expected"] = widen_bytes(*result.expected);
    if (result.output) json["output"] = widen_bytes(*result.output);
    return json;
}

// The name and the group are left to the caller, as the key stands for them.
CaseResult read_saved_case(const JsonValue& value) {
    CaseResult result{.verdict = read_verdict(value.at("verdict"))};
    RunStatus& run = result.run;
    run.cpu_ms = value.at("cpu_ms").number(0, 1e15);
    run.wall_ms = value.at("wall_ms").number(0, 1e15);
    run.memory_kib = value.at("memory_kib").integer(0, INT_MAX);
    if (const auto share = value.find("share")) result.share = share->number(0, 1e15);
    if (result.verdict == Verdict::AC) return result;
    result.message = value.at("message").text();
    run.exit_code = static_cast<int>(value.at("exit_code").integer(0, 255));
    run.signal = static_cast<int>(value.at("signal").integer(0, 255));
    run.exceeded = kStoredLimits[value.at("exceeded").integer(0, std::ssize(kStoredLimits) - 1)];
    run.memory_refused = value.at("memory_refused").boolean();
    result.errors = read_bytes(value, "errors").value_or("");
    result.transcript = read_bytes(value, "transcript").value_or("");
    result.input = read_bytes(value, "input");
    result.expected = read_bytes(value, "expected");
    result.output = read_bytes(value, "output");
    return result;
}

}  // namespace

// Subfolders keep each folder small, which network file systems need.
fs::path SavedResults::file_for(const std::string& student, const std::string& problem) const {
    const std::string hash = sha256_of_parts({student, problem});
    return folder_ / hash.substr(0, 2) / (hash.substr(2, 30) + ".json");
}

std::optional<SavedResult> SavedResults::load(const std::string& student, const std::string& problem) const {
    try {
        const JsonValue saved = JsonValue::load(file_for(student, problem));
        SavedResult result{.program_key = saved.at("program_key").text(),
                           .problem_key = saved.at("problem_key").text(),
                           .mark = read_mark(saved.at("mark")),
                           .groups = saved.at("groups").text(),
                           .details = saved.at("details").text()};
        for (const JsonValue& item : saved.at("cases").items()) {
            result.cases.emplace(item.at("key").text(), read_saved_case(item));
        }
        if (const auto explanation = saved.find("explanation")) result.explanation = explanation->text();
        if (const auto hints = saved.find("hints")) result.hints = hints->text();
        return result;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

void SavedResults::save(const std::string& student, const std::string& problem, const SavedResult& result) const {
    Json saved = {{"student", student},
                  {"program_key", result.program_key},
                  {"problem_key", result.problem_key},
                  {"mark", mark_json(result.mark)},
                  {"groups", result.groups},
                  {"details", result.details},
                  {"cases", Json::array()}};
    for (const auto& [key, test] : result.cases) saved["cases"].push_back(saved_case_json(key, test));
    if (result.explanation) saved["explanation"] = *result.explanation;
    if (result.hints) saved["hints"] = *result.hints;
    write_file(file_for(student, problem), dump_json(saved));
}

}  // namespace judge::classroom
