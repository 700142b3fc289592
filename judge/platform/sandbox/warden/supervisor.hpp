#pragma once

#include "platform/sandbox/command.hpp"
#include "platform/sandbox/protocol.hpp"
#include "platform/sandbox/warden/launcher.hpp"
#include "platform/support/fd.hpp"

namespace judge::warden {

// Runs one command to its end, and leaves none of its processes behind. It is killed early when `judge` becomes
// readable, which means a request to stop or that the judge has gone. `children` is a signalfd for SIGCHLD.
RunResult supervise(Launcher& launcher, Request& request, int judge, int children);

// The warden's side of Command::named.

// Writes the input file, and adds room for both files to the folder's limit.
void place_input_file(Command& command, const fs::path& scratch);
bool output_file_overflows(const Command& command, const fs::path& scratch);
// Once the program has ended, copies the output file to Command::output, up to the limit.
void collect_output_file(const Command& command, const fs::path& scratch, RunStatus& status);

}  // namespace judge::warden
