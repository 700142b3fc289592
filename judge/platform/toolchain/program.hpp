#pragma once

#include <memory>
#include <string>
#include <vector>

#include "platform/sandbox/command.hpp"
#include "platform/settings/language.hpp"
#include "platform/support/cache.hpp"

namespace judge {

// A compiled submission, ready to run. Cheap to copy; it keeps its files from eviction.
struct Program {
    Language language;
    std::string name;         // Submission::name
    std::string source_file;  // what compilers and tracebacks call the source: "submission.cpp", "Main.java"
    std::vector<std::string> argv;
    std::vector<std::string> env;
    std::vector<std::string> readable;
    bool sanitized = false;
    bool warm = false;  // a search sets this for warm runs, which only Python has; see sandbox.hpp
    std::shared_ptr<const CacheEntry> files;
    std::shared_ptr<const TempDir> link;  // contains a link to `files`, if a command cannot name that path
    bool alone = true;                    // Submission::alone
    std::vector<std::pair<std::string, std::string>> header_folders;  // what the compiler and the user call each

    // The command that runs it with `memory_mb` for its own use; the runtime's allowance is added to that. The caller
    // sets the descriptors and the other limits.
    Command command(std::int64_t memory_mb, const std::vector<std::string>& args = {}) const;
    // `text` from the compiler or the program, with the user's file name in place of the judge's.
    std::string with_user_paths(const std::string& text) const;
    // What to add to the message of a run that went wrong, if the sandbox or a file left behind may be why: "; ...", or
    // "". Throws JudgeError if the machine may be why: one of the judge's own ulimits, a full disk, or a kill.
    std::string hindrance(const RunLimits& limits, const RunResult& run, bool confined) const;
};

}  // namespace judge
