#include "cli/command_table.hpp"

#include "cli/config.hpp"
#include "platform/support/error.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

std::vector<CommandRow> all_commands() {
    return {
        {"cache", "Show the cache's place, size and limit, or clear it", kCacheCommand},
        {"case", "Keep a case of your own, which runs first from then on", JUDGE_NEEDS_PRACTICE(kCaseCommand)},
        {"cases", "Write every case as NAME.in and NAME.ans", kCasesCommand},
        {"completion", "Print a shell's script for completing commands, options and problem ids", kCompletionCommand},
        {"doctor", "Try each language in the sandbox, show the isolation in force, and how to get what is missing",
         kDoctorCommand},
        {"export", "Write a problem as an ICPC package, for DOMjudge or Kattis", JUDGE_NEEDS_FORMATS(kExportCommand)},
        {"grade", "Judge a class: a folder or zip of students' files", JUDGE_NEEDS_CLASSROOM(kGradeCommand)},
        {"handout", "Export a problem's statement, starter and samples for students",
         JUDGE_NEEDS_CLASSROOM(kHandoutCommand)},
        {"history", "List past submissions, print one's source, or export them", JUDGE_NEEDS_HISTORY(kHistoryCommand)},
        {"import", "Copy a problem into the kit that --root names, or into this folder",
         JUDGE_NEEDS_FORMATS(kImportCommand)},
        {"list", "List the problems in track order, and what is solved", kListCommand},
        {"listen", "Receive problems from the Competitive Companion browser extension",
         JUDGE_NEEDS_WEB(kListenCommand)},
        {"manual", "Print the man page; read it with: judge manual | man -l -", kManualCommand},
        {"merge", "Join the shards of a grade or verify run", JUDGE_NEEDS_CLASSROOM(kMergeCommand)},
        {"mistakes", "Check or record what a kit's wrong solutions do, to name mistakes by",
         JUDGE_NEEDS_EXPLAIN(kMistakesCommand)},
        {"new", "Write a small complete problem into the kit that --root names, or into this folder",
         JUDGE_NEEDS_FORMATS(kNewCommand)},
        {"run", "Compile a file and run it on this terminal's input and output", kRunCommand},
        {"serve", "Serve the practice page to a browser on this machine", JUDGE_NEEDS_WEB(kServeCommand)},
        {"shape", "Print the shape of a problem's input, stated or learnt from its cases",
         JUDGE_NEEDS_EXPLAIN(kShapeCommand)},
        {"show", "Print a problem's statement, a hint, its editorial or a reference", kShowCommand},
        {"start", "Write a starter file that already reads the input", JUDGE_NEEDS_PRACTICE(kStartCommand)},
        {"stress", "Hunt for a failing input beyond the fixed cases", JUDGE_NEEDS_STRESS(kStressCommand)},
        {"submit", "Compile a file and judge it", kSubmitCommand},
        {"verify", "Check whole problems: data, references, wrong solutions and statement", kVerifyCommand},
    };
}

}  // namespace

std::vector<CommandRow> built_commands() {
    std::vector<CommandRow> rows = all_commands();
    std::erase_if(rows, [](const CommandRow& row) { return row.make == nullptr; });
    return rows;
}

CommandRow find_command(const std::string& name) {
    Texts names;
    for (const CommandRow& row : all_commands()) {
        if (row.name == name && row.make != nullptr) return row;
        if (row.name == name) throw InputError(name + " is not in this build; " + row.how_to_get);
        names.push_back(row.name);
    }
    const std::string hint = did_you_mean(name, names);
    throw InputError("unknown command " + quote(name) + (hint.empty() ? "; see `judge --help`" : hint));
}

}  // namespace judge
