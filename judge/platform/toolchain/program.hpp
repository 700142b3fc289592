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
    std::shared_ptr<const CacheEntry> files;

    // The command that runs it with `memory_mb` for its own use; the runtime's allowance is added to that. The caller
    // sets the descriptors and the other limits.
    Command command(std::int64_t memory_mb, const std::vector<std::string>& args = {}) const;
    // `text` from the compiler or the program, with the user's file name in place of the judge's.
    std::string with_user_paths(const std::string& text) const;
};

}  // namespace judge
