#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "cli/options.hpp"
#include "features/attempt/attempt.hpp"
#include "features/attempt/open_problem.hpp"

namespace judge {

struct Context;
struct SubmitCommand;

// A command's fields are its options. It parses, calls and prints.
struct Subcommand {
    virtual ~Subcommand() = default;
    virtual Options options() { return {}; }
    // Returns the exit status, or throws InputError, JudgeError or Interrupted.
    virtual int run(const Context& context) = 0;
};

// All that this build can do. The small judge fills in its part, then each feature adds its own.
struct Tables {
    struct CommandRow {
        std::string help;
        std::unique_ptr<Subcommand> (*make)();
    };
    std::map<std::string, CommandRow> commands;
    std::vector<ProblemSource (*)(const Context&)> sources;
    // After a verdict of `submit`, in this order. A row gives an empty Step where the flags turn it off.
    std::vector<Step (*)(const Context&, const SubmitCommand&, const Settings&)> steps;
    // For each feature that is not in this build, and for each of its commands: how to get it.
    std::map<std::string, std::string> left_out;

    // Adds a command, or replaces the one of that name.
    template <class Type>
    void add(const std::string& name, const std::string& help) {
        commands[name] = {help, [] { return std::unique_ptr<Subcommand>(std::make_unique<Type>()); }};
    }
};

Tables make_tables();

// The small judge's commands.
void add_cache(Tables& tables);
void add_cases(Tables& tables);
void add_completion(Tables& tables);
void add_doctor(Tables& tables);
void add_list(Tables& tables);
void add_manual(Tables& tables);
void add_run(Tables& tables);
void add_show(Tables& tables);
void add_submit(Tables& tables);
void add_verify(Tables& tables);

// The features. A weak function is null where the build has left out the file that defines it.
[[gnu::weak]] void join_history(Tables& tables);
[[gnu::weak]] void join_explain(Tables& tables);
[[gnu::weak]] void join_stress(Tables& tables);
[[gnu::weak]] void join_formats(Tables& tables);
[[gnu::weak]] void join_practice(Tables& tables);
[[gnu::weak]] void join_classroom(Tables& tables);
[[gnu::weak]] void join_web(Tables& tables);
[[gnu::weak]] void join_terminal(Tables& tables);

}  // namespace judge
