#pragma once

#include <string>

namespace judge::explain {

// An everyday slip that fails on every input. Its sentence quotes nothing of a case, so a student may be told it.
enum class Slip { Spacing, LetterCase, Decimals, Punctuation, Prompt, DebugLines, Order, EntryPoint };

// How a program's use of files and streams differs from the problem's.
struct MisplacedStreams {
    std::string unread_file;     // the problem's input file, which the program does not use
    std::string unwritten_file;  // the problem's output file, which is missing
    bool ignores_stdin = false;  // the problem uses the streams, and the source names a data file
    std::string stray_output;    // a file that the program writes while it prints nothing
};

}  // namespace judge::explain
