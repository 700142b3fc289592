#include "features/classroom/saved_results.hpp"

#include "features/classroom/gradebook_json.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge {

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
    fields.required("errors", result.errors);
    fields.required("transcript", result.transcript);
    fields.optional("input", result.input);
    fields.optional("expected", result.expected);
    fields.optional("output", result.output);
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

void save_result(const fs::path& file, SavedResult result) {
    // A JSON string is UTF-8. A failure that shows other bytes is left out, and is run again if it is ever needed.
    std::erase_if(result.cases, [](const auto& entry) {
        const CaseResult& test = entry.second;
        const std::string shown = join({test.errors, test.transcript, test.input.value_or(""),
                                        test.expected.value_or(""), test.output.value_or("")},
                                       " ");
        return valid_utf8(shown) != shown;
    });
    write_file(file, dump_json(result));
}

}  // namespace judge::classroom
