#include "platform/toolchain/program.hpp"

#include <algorithm>

#include "platform/sandbox/ulimits.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/denials.hpp"

namespace judge {

Command Program::command(std::int64_t memory_mb, const std::vector<std::string>& args) const {
    Command command{.argv = argv, .env = env, .readable = readable};
    for (std::vector<std::string>* words : {&command.argv, &command.env}) {
        for (std::string& word : *words) {
            word = replace_all(word, "{memory}", std::to_string(memory_mb));
            word = replace_all(word, "{heap}", std::to_string(memory_mb + 32));  // with room for a young generation
            // The JVM refuses a stack of more than 1 GB.
            word = replace_all(word, "{stack}", std::to_string(std::min<std::int64_t>(memory_mb, 1024)));
        }
    }
    command.argv.insert(command.argv.end(), args.begin(), args.end());
    // The sanitizers add shadow memory and guard zones, and hold back what is freed.
    command.limits.memory_kib = ((sanitized ? 3 * memory_mb + 256 : memory_mb) + language.memory_allowance_mb) * 1024;
    return command;
}

std::string Program::with_user_paths(const std::string& text) const {
    const std::string bare = files ? replace_all(text, files->path.string() + '/', "") : text;
    return replace_all(replace_all(bare, "./" + source_file, source_file), source_file, name);
}

std::string Program::hindrance(const RunLimits& limits, const RunResult& run, bool confined) const {
    rule_out_ulimits(limits, run, /*explained=*/false);
    // Few programs check that their thread has started, so one that is refused a thread just prints nothing.
    if (run.ok() && !tight_ulimits(limits).empty() &&
        contains(open_file(files->path / source_file).read(), "pthread_create")) {
        rule_out_ulimits(limits, {{.exit_code = 1}, ""}, /*explained=*/false);
    }
    if (run.exceeded != Exceeded::Nothing && run.exceeded != Exceeded::Wall) return "";
    if (alone && contains_any(run.errors, language.missing_file))
        return "; only this one file of the program was taken";
    std::string denial = denial_in_errors(run.errors);
    if (denial.empty() && (language.c_family || run.ok())) denial = denied_call;
    return confined && !denial.empty() ? "; " + denial : "";
}

}  // namespace judge
