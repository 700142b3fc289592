#pragma once

// What a problem's wrong solutions do on a set of inputs, the probes. A kit ships this as mistakes.json, so that
// naming a mistake compiles and runs none of them. Only those that it records as they now are can be named.

#include <map>

#include "core/grader/case_runner.hpp"

namespace judge::explain {

// What a program did on one probe: one of these, or a short hash of its wrong answer.
using Outcome = std::string;
constexpr const char* kRight = ".";
constexpr const char* kCrashed = "!";
constexpr const char* kUnknown = "?";  // it was not run, or passed a limit

// A program with fewer failures is also run on the long cases, then on probes of its own.
constexpr std::int64_t kFewFailures = 8;

// Runs a probe. Wrong answers that differ only in what the problem ignores have the same outcome.
Outcome outcome_of(CaseRunner& runner, const Problem& problem, const Case& probe);
inline bool is_failure(const Outcome& outcome) {
    return outcome != kRight && outcome != kUnknown;
}

// The generator's SIZE, or else the input's bytes.
std::int64_t size_of(const Case& probe);
// Whether a run on it may cost much more than starting the program.
bool is_long(const Case& probe);

struct Behaviour {
    std::string source;             // a hash of the program
    std::vector<Case> own_probes;   // made for a program that seldom fails, from the cases that it does fail
    std::vector<Outcome> outcomes;  // on the problem's cases, the record's probes and its own, in that order
};

struct Record {
    std::string rules;                       // a hash of the cases and of how they are checked
    std::vector<Case> probes;                // short generated inputs
    std::map<std::string, Behaviour> wrong;  // by file name
    std::vector<const Solution*> lacks;      // those that could be named, but are not recorded as they now are
};

fs::path record_file(const Problem& problem);
// The part of `file` that is still true of `problem`. A file that is missing is empty; a bad one throws InputError.
Record read_record(const fs::path& file, const Workbench& workbench, const Problem& problem);
void write_record(const fs::path& file, const Record& record);
std::string hash_of_program(const fs::path& file, const Workbench& workbench, const Problem& problem);

// Runs the wrong solutions that `record` lacks. Returns, for each that cannot be run here, the reason; those stay in
// Record::lacks.
std::vector<std::string> learn(Record& record, Jury& jury, int jobs);

}  // namespace judge::explain
