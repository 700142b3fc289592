#pragma once

// The warden's side of Command::named.

#include "platform/sandbox/command.hpp"
#include "platform/support/fd.hpp"

namespace judge::warden {

// Writes the input file, and adds room for both files to the folder's limit.
void place_input_file(Command& command, const fs::path& scratch);
bool output_file_overflows(const Command& command, const fs::path& scratch);
// Once the program has ended, copies the output file to Command::output, up to the limit.
void collect_output_file(const Command& command, const fs::path& scratch, RunStatus& status);

}  // namespace judge::warden
