#pragma once

#include <vector>

#include "platform/sandbox/command.hpp"
#include "platform/support/fd.hpp"

namespace judge::warden {

// A rule is tied to an inode, and 9p (a Windows drive under WSL2) makes a new inode for a path once nothing holds the
// old one. So each rule's target must stay open for as long as the program runs.
struct FileRules {
    Fd ruleset;
    std::vector<Fd> targets;
};

// The Landlock rules for `command`: read the system's libraries and what it names, write in `scratch` alone.
// Only rights of ABI 1 and 2 are used, so that every kernel enforces the same; the syscall filter covers the rest.
FileRules make_file_rules(const Command& command, const fs::path& scratch, int abi);

// Lets the calling process read its own /proc folder, then binds it to the rules. Safe after vfork.
bool enter_file_rules(int rules);

}  // namespace judge::warden
