#include "cli/command_table.hpp"

#include "cli/config.hpp"
#include "platform/support/error.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

std::vector<CommandRow> all_commands() {
    using enum Audience;
    return {
        {"submit", Everyday, "Compile a file, judge it, and say why it fails", kSubmitCommand},
        {"test", Everyday, "Judge every solution of a repository, as in CI", kTestCommand},
        {"run", Everyday, "Compile a file and run it on this terminal", kRunCommand},
        {"stress", Everyday, "Search for a failing input beyond the fixed cases", JUDGE_NEEDS_STRESS(kStressCommand)},
        {"list", Everyday, "List the problems, and what is solved", kListCommand},
        {"show", Everyday, "Print a statement, a hint, an editorial or a reference", kShowCommand},
        {"start", Learner, "Write a starter file that already reads the input", JUDGE_NEEDS_PRACTICE(kStartCommand)},
        {"serve", Learner, "Practise in a browser on this machine", JUDGE_NEEDS_WEB(kServeCommand)},
        {"history", Learner, "List, print or export past submissions", JUDGE_NEEDS_HISTORY(kHistoryCommand)},
        {"listen", Contestant, "Receive problems from Competitive Companion", JUDGE_NEEDS_WEB(kListenCommand)},
        {"case", Contestant, "Keep a case of your own, which then runs first", JUDGE_NEEDS_PRACTICE(kCaseCommand)},
        {"shape", Contestant, "Print the shape of a problem's input", JUDGE_NEEDS_EXPLAIN(kShapeCommand)},
        {"new", Setter, "Write a small complete problem to edit", JUDGE_NEEDS_FORMATS(kNewCommand)},
        {"import", Setter, "Copy a problem into your kit", JUDGE_NEEDS_FORMATS(kImportCommand)},
        {"verify", Setter, "Check whole problems: data, solutions and statement", kVerifyCommand},
        {"mistakes", Setter, "Check or record what a kit's wrong solutions do", JUDGE_NEEDS_EXPLAIN(kMistakesCommand)},
        {"cases", Setter, "Write every case as NAME.in and NAME.ans", kCasesCommand},
        {"export", Setter, "Write an ICPC package, for DOMjudge or Kattis", JUDGE_NEEDS_FORMATS(kExportCommand)},
        {"handout", Teacher, "Export a statement, starter and samples for students",
         JUDGE_NEEDS_CLASSROOM(kHandoutCommand)},
        {"grade", Teacher, "Judge a class: a folder or zip of students' files", JUDGE_NEEDS_CLASSROOM(kGradeCommand)},
        {"merge", Teacher, "Join the shards of a grade or verify run", JUDGE_NEEDS_CLASSROOM(kMergeCommand)},
        {"doctor", Anyone, "Try each language and the sandbox", kDoctorCommand},
        {"cache", Anyone, "Show the cache's place, size and limit, or clear it", kCacheCommand},
        {"completion", Anyone, "Print a shell's script for completing commands", kCompletionCommand},
        {"manual", Anyone, "Print the man page: judge manual | man -l -", kManualCommand},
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
    if (name == "hint" || name == "editorial" || name == "solution")
        throw InputError("unknown command " + quote(name) + "; use `judge show PROBLEM --" + name +
                         (name == "hint" ? " 1`" : "`"));
    const std::string hint = did_you_mean(name, names);
    throw InputError("unknown command " + quote(name) + (hint.empty() ? "; see `judge --help`" : hint));
}

}  // namespace judge
