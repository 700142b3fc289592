#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace judge {

enum ExitStatus { kExitOk = 0, kExitRejected = 1, kExitBadInput = 2, kExitJudgeFailed = 3 };

struct Option {
    enum class Count { Optional, Required, Repeated };
    std::string name;   // "--jobs" or "-I"; without a dash, such as "PROBLEM", it is positional
    std::string value;  // what help calls its value, such as "N"; empty for a flag or a positional
    std::string help;
    Count count = Count::Optional;
};

// What the user gave, by Option::name.
struct Arguments {
    std::map<std::string, std::vector<std::string>> values;

    bool has(const std::string& name) const { return values.contains(name); }
    std::string text(const std::string& name, const std::string& fallback = "") const;
    std::vector<std::string> all(const std::string& name) const;
    // These throw an InputError that names the option and its range.
    std::optional<std::int64_t> integer(const std::string& name, std::int64_t min, std::int64_t max) const;
    std::optional<double> number(const std::string& name, double min, double max) const;
};

struct Subcommand {
    std::string name;
    std::string help;
    std::vector<Option> options;
    int (*run)(const Arguments&);  // returns the exit status, or throws InputError, JudgeError or Interrupted
};

// One for each file cli/commands/NAME.cpp, which defines `Subcommand NAME_command()`. The build writes this table.
std::vector<Subcommand> subcommands();
// The options that every subcommand takes.
std::vector<Option> common_options();

}  // namespace judge
