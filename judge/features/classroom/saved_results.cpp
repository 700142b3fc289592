#include "features/classroom/saved_results.hpp"

#include <vector>

#include "features/classroom/gradebook_json.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// A program's output is any bytes, but a JSON string is UTF-8. Any other output is stored as a list of numbers.
void list_bytes(Fields& fields, const char* key, std::optional<std::string>& bytes) {
    const bool is_text = fields.source != nullptr ? !fields.source->value(key, Json()).is_array()
                                                  : !bytes || valid_utf8(*bytes) == *bytes;
    if (is_text) return fields.optional(key, bytes);
    std::vector<unsigned char> numbers;
    if (bytes) numbers.assign(bytes->begin(), bytes->end());
    fields.required(key, numbers);
    bytes.emplace(numbers.begin(), numbers.end());
}

void list_bytes(Fields& fields, const char* key, std::string& bytes) {
    std::optional<std::string> present = bytes;
    list_bytes(fields, key, present);
    bytes = present.value_or("");
}

}  // namespace

// The case's name and group are left out, as its key stands for them.
void list_fields(Fields& fields, CaseResult& result) {
    classroom::list_verdict(fields, result.verdict);
    fields.required("cpu_ms", result.run.cpu_ms);
    fields.required("wall_ms", result.run.wall_ms);
    fields.required("memory_kib", result.run.memory_kib);
    fields.optional("share", result.share);
    fields.optional("pooled", result.pooled);
    if (result.verdict == Verdict::AC) return;
    fields.required("message", result.message);
    fields.required("exit_code", result.run.exit_code);
    fields.required("signal", result.run.signal);
    fields.required("exceeded", result.run.exceeded);  // as a number, so reordering Exceeded needs a new revision
    fields.required("memory_refused", result.run.memory_refused);
    list_bytes(fields, "errors", result.errors);
    list_bytes(fields, "transcript", result.transcript);
    list_bytes(fields, "input", result.input);
    list_bytes(fields, "expected", result.expected);
    list_bytes(fields, "output", result.output);
}

}  // namespace judge

namespace judge::classroom {

void list_fields(Fields& fields, SavedResult& result) {
    fields.required("program_key", result.program_key);
    fields.required("problem_key", result.problem_key);
    fields.required("mark", result.mark);
    fields.required("groups", result.groups);
    fields.required("details", result.details);
    fields.required("cases", result.cases);
    fields.optional("explanation", result.explanation);
    fields.optional("hints", result.hints);
    fields.optional("location", result.location);
}

// Subfolders keep each folder small, which network file systems need.
fs::path result_file(const fs::path& state, const std::string& student, const std::string& problem) {
    const std::string hash = sha256_of_parts({student, problem});
    return state / hash.substr(0, 2) / (hash.substr(2, 30) + ".json");
}

std::optional<SavedResult> load_result(const fs::path& file) try {
    return Json::parse(read_file(file, kMaxJsonBytes)).get<SavedResult>();
} catch (const InputError&) {
    return std::nullopt;
} catch (const Json::exception&) {
    return std::nullopt;
}

void save_result(const fs::path& file, const SavedResult& result) {
    write_file(file, dump_json(result));
}

}  // namespace judge::classroom
