#pragma once

#include <string_view>

#include "cli/subcommand.hpp"
#include "platform/toolchain/workbench.hpp"
#include "core/grader/result.hpp"
#include "core/problem/kit.hpp"

namespace judge {

// Whose code a command runs. Where the kernel lacks a layer of the sandbox, one's own gets a warning, and other
// people's is refused unless --no-sandbox is given.
enum class Code { Own, OtherPeoples };

Workbench open_workbench(const Arguments& arguments, Code code);
// The kit that --root names, or the shipped one.
Kit open_kit(const Arguments& arguments);

// --jobs, or one for each core.
int job_count(const Arguments& arguments);
int exit_status(Verdict verdict);

// Results go to stdout, flushed at once.
void print_result(std::string_view text);
// "judge: MESSAGE" goes to stderr, made printable.
void print_notice(std::string_view message);

}  // namespace judge
