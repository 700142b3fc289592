#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "platform/support/named_files.hpp"

namespace judge {

enum class Profile {
    Program,   // threads, but no child processes and no subfolders
    Compiler,  // child processes too, which cannot leave its process group
};

// Where the sandbox ends a run.
struct RunLimits {
    double cpu_ms = 10'000;
    double wall_ms = 20'000;  // not counting time spent waiting for a busy CPU
    std::int64_t memory_kib = 1 << 20;
    std::int64_t output_bytes = 64 << 20;
    std::int64_t scratch_bytes = 64 << 20;
};

// One program to run. It starts in the sandbox's scratch folder, the only place where it can write.
struct Command {
    std::vector<std::string> argv;      // argv[0] is an absolute path
    std::vector<std::string> env;       // NAME=VALUE; HOME and TMPDIR are added, and name the scratch folder
    std::vector<std::string> readable;  // files and folders, beyond the system's libraries
    Profile profile = Profile::Program;
    RunLimits limits;
    // Descriptors are borrowed until Sandbox::start returns.
    int input = -1;              // stdin, from its present position; -1 is empty
    int output = -1;             // a file that receives stdout, up to the limit; -1 sends stdout where stderr goes
    int errors = -1;             // becomes stderr; -1 keeps its start and its end in RunResult::errors
    std::vector<int> files;      // up to four more, which it may read as /dev/fd/3, /dev/fd/4 and so on
    bool direct_output = false;  // `output` itself becomes stdout, with no limit: for a terminal or a dialogue
    bool keep_scratch = false;   // else the scratch folder is emptied first
    // `input` is copied to the one file, and stdin is empty. After the run, `output` receives the other.
    NamedFiles named;
    bool keep_stdin = false;  // stdin holds the input too, for a program that may read either
    bool read_only = false;   // it cannot write in the scratch folder either, unless the output is a named file
    std::vector<std::string> listable;  // folders beneath which it may open folders, but no files
    // If not 0, so many words of `argv` start Python on launch.py, and the run may be a warm one; see sandbox.hpp.
    std::size_t interpreter_words = 0;
};

constexpr int kMaxThreads = 1024;

enum class Exceeded { Nothing, Cpu, Wall, Memory, Output, Scratch, Threads };

// How a run ended and what it used: the figures are those of the program alone, all threads included.
struct RunStatus {
    int exit_code = 0;
    int signal = 0;                         // the signal that ended it, or 0
    Exceeded exceeded = Exceeded::Nothing;  // the limit that it passed, whether or not it was killed for that
    bool memory_refused = false;            // it asked at once for more memory than the machine has
    bool killed = false;                    // a SIGKILL ended it that did not come from the sandbox
    bool output_missing = false;  // it left no regular file of the output's name, so `output` holds its stdout
    double cpu_ms = 0;
    double wall_ms = 0;
    std::int64_t memory_kib = 0;   // peak resident memory
    std::int64_t error_bytes = 0;  // all that it wrote to stderr, unless Command::errors received that

    bool ok() const { return exit_code == 0 && signal == 0 && exceeded == Exceeded::Nothing; }
};

struct RunResult : RunStatus {
    std::string errors;  // the first and the last 32 KB of stderr
};

}  // namespace judge
