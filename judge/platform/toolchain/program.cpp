#include "platform/toolchain/program.hpp"

#include <fcntl.h>

#include <algorithm>
#include <cerrno>

#include "platform/sandbox/ulimits.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// A program that cannot write its files may fail in any way, so the disk is tried. If the program complains of a full
// disk, the disk must have all the room that the program was promised.
void rule_out_full_disk(const RunLimits& limits, const RunResult& run) {
    const bool complains = contains_any(lowercase(run.errors), {"no space left on device", "quota exceeded"});
    const int error = posix_fallocate(temporary_file().get(), 0, complains ? limits.scratch_bytes : 4096);
    if (error != ENOSPC && error != EDQUOT) return;
    throw JudgeError("no verdict: the disk of " + temporary_folder().string() + " is full; free space, or set TMPDIR");
}

// A call that the sandbox denies just fails, so it is known only by what the program then prints.
bool shows_denied_call(const std::string& errors) {
    return contains_any(lowercase(errors),
                        {"permission denied", "permissiondenied", "accessdenied", "unauthorizedaccess", " eperm",
                         "operation not permitted", "function not implemented", "raise maximum limit"});
}

}  // namespace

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
    const auto launcher = warm ? std::ranges::find(argv, (shipped_data() / "launch.py").native()) : argv.end();
    if (launcher != argv.end()) command.interpreter_words = launcher - argv.begin() + 1;
    // The sanitizers add shadow memory and guard zones, and hold back what is freed.
    command.limits.memory_kib = ((sanitized ? 3 * memory_mb + 256 : memory_mb) + language.memory_allowance_mb) * 1024;
    return command;
}

std::string Program::with_user_paths(const std::string& text) const {
    std::string shown = files ? replace_all(text, files->path.string() + '/', "") : text;
    shown = replace_all(replace_all(shown, "./" + source_file, source_file), source_file, name);
    for (const auto& [compilers, users] : header_folders) shown = replace_all(shown, compilers, users);
    return shown;
}

std::string Program::hindrance(const RunLimits& limits, const RunResult& run, bool confined) const {
    rule_out_ulimits(limits, run, /*explained=*/false);
    const auto source_has = [&](const std::vector<std::string>& words) {
        return contains_any(lowercase(open_file(files->path / source_file).read()), words);
    };
    // Few programs check that their thread has started, so one that is refused a thread just prints nothing.
    if (run.ok() && !tight_ulimits(limits).empty() && source_has({"pthread_create"})) {
        rule_out_ulimits(limits, {{.exit_code = 1}, ""}, /*explained=*/false);
    }
    if (run.killed && !source_has({"kill", "raise("}))
        throw JudgeError("no verdict: something else killed the program; the machine may be short of memory");
    rule_out_full_disk(limits, run);
    if (run.exceeded != Exceeded::Nothing && run.exceeded != Exceeded::Wall) return "";
    if (alone && contains_any(run.errors, language.missing_file))
        return "; only this one file of the program was taken";
    if (!confined || !shows_denied_call(run.errors)) return "";
    return "; the sandbox denies making folders, starting processes, sockets, outside files and some other calls";
}

}  // namespace judge
