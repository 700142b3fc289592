#pragma once

#include <string_view>

#include "cli/command_table.hpp"
#include "cli/config.hpp"
#include "core/report/style.hpp"
#include "features/essential/attempt/attempt.hpp"
#include "features/essential/attempt/open_problem.hpp"

namespace judge {

enum ExitStatus { kExitOk = 0, kExitRejected = 1, kExitBadInput = 2, kExitJudgeFailed = 3 };
int exit_status(Verdict verdict);

// Whose code a command runs. Where the kernel lacks a layer of the sandbox, one's own gets a warning, and other
// people's is refused unless --no-sandbox is given.
enum class Code { Own, OtherPeoples };

// The options that every command takes, and what follows from them.
struct Context {
    Text root;
    bool no_sandbox = false;
    Texts dialects;
    // The options that were given and are marked Option::Repeat::Always and ToRun, as words for another command.
    Texts words_always;
    Texts words_to_run;

    Options options();
    Workbench workbench(Code code) const;
    // Where an id is looked up: the kit that --root names, or else the shipped kit and then one in the current folder.
    std::vector<Kit> kits() const;
    // The kit that a command for a whole kit works on: the last of those, with a notice if it is the current folder.
    Kit kit() const;
    // Opens a problem and warns about it.
    Problem problem(const ProblemRequest& request) const;
    // Prints what the user should know before trusting a verdict on `problem`.
    void warn_about(const Problem& problem) const;
    // " --root DIR" for a command that is printed, or "".
    std::string root_words() const;
};

// Reads a folder of cases, a package or an archive. The formats feature defines it.
std::optional<Problem> read_other_format(const Context& context, const ProblemRequest& request);

// Results go to stdout, flushed at once.
void print_result(std::string_view text);
Style result_style();
// "judge: MESSAGE" goes to stderr, made printable.
void print_notice(std::string_view message);

}  // namespace judge
