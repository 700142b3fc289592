#pragma once

#include <memory>
#include <string>
#include <vector>

#include "cli/options.hpp"

namespace judge {

struct Context;

// A command's fields are its options. It parses, calls and prints.
struct Subcommand {
    virtual ~Subcommand() = default;
    virtual Options options() { return {}; }
    // Returns the exit status, or throws InputError, JudgeError or Interrupted.
    virtual int run(const Context& context) = 0;
};

using CommandFactory = std::unique_ptr<Subcommand> (*)();

template <class Type>
std::unique_ptr<Subcommand> make_command() {
    return std::make_unique<Type>();
}

// Each of these is defined beside its command's class.
extern const CommandFactory kCacheCommand, kCaseCommand, kCasesCommand, kCompletionCommand, kDoctorCommand,
    kExportCommand, kGradeCommand, kHandoutCommand, kHistoryCommand, kImportCommand, kListCommand, kListenCommand,
    kManualCommand, kMergeCommand, kMistakesCommand, kNewCommand, kRunCommand, kServeCommand, kShapeCommand,
    kShowCommand, kStartCommand, kStressCommand, kSubmitCommand, kTestCommand, kVerifyCommand;

// Who uses a command. The help lists the commands in these groups.
enum class Audience { Everyday, Learner, Contestant, Setter, Teacher, Anyone };
constexpr const char* kAudienceHeadings[] = {"Every day",        "Learning", "Competing",
                                             "Setting problems", "Teaching", "The judge itself"};

struct CommandRow {
    std::string name;
    Audience audience;
    const char* help;
    CommandFactory make;          // null if the build left out the command's feature
    const char* how_to_get = "";  // what to do in that case
};

// The commands of this build, grouped by their audience.
std::vector<CommandRow> built_commands();

// Throws an InputError that says how to get a command that was left out, or suggests a similar name.
CommandRow find_command(const std::string& name);

}  // namespace judge
