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
    mutable std::optional<Settings> settings_read;

    Options options();
    // With a `source`, the settings include what its judge.json files declare.
    Workbench workbench(Code code, const fs::path& source = {}) const;
    // `workbench` with what `config` declares, except where a flag says otherwise.
    Workbench configured(Workbench workbench, const Config& config) const;
    // Where an id is looked up: the kit that --root names, or else the shipped kit and then one in the current folder.
    std::vector<Kit> kits() const;
    // The kit that a command for a whole kit works on: the last of those, with a notice if it is the current folder.
    Kit kit() const;
    // The one way from a command line to a problem. It finds the problem of the source if none is named, opens it as
    // open_problem describes, and says on stderr what it chose and what the user should know.
    Problem problem(ProblemRequest request) const;
    // Reads the problems outside kits, in every format that this build has.
    ProblemSource sources() const;
    // Prints what the user should know before trusting a verdict on `problem`.
    void warn_about(const Problem& problem) const;
    // " --root DIR" for a command that is printed, or "".
    std::string root_words() const;
    // The user's settings, which are read once.
    const Settings& user_settings() const;
};

// Reads a folder of cases, a package or an archive. The formats feature defines it.
std::optional<Problem> read_other_format(const Context& context, const ProblemRequest& request);

// All of stdin, in a temporary file. Throws InputError if it is longer than `limit`, and Interrupted.
Fd read_standard_input(std::int64_t limit);

// Results go to stdout, flushed at once.
void print_result(std::string_view result);
// The same for prose, which is wrapped at spaces on a terminal.
void print_text(std::string_view text);
Style result_style();
// "judge: MESSAGE" goes to stderr, made printable.
void print_notice(std::string_view message);

}  // namespace judge
