#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/compare/compare.hpp"
#include "platform/support/files.hpp"

namespace judge {

constexpr std::size_t kMaxCases = 100'000;
constexpr std::int64_t kMaxCaseBytes = 1024 * kMegabyte;
constexpr std::int64_t kMaxTimeLimitMs = 3'600'000;
constexpr std::int64_t kMaxMemoryLimitMb = 65'536;
constexpr std::int64_t kMaxOutputLimitMb = 1024;
constexpr double kUsualPatience = 1.2;

struct Limits {
    std::int64_t time_ms = 1000;
    std::int64_t memory_mb = 256;
    std::int64_t output_mb = 64;
    double patience = kUsualPatience;  // a run is stopped at this many times the time limit
};

// An input or an answer: a file if `file` is set, else `text`. A file is read through open_text.
struct CaseData {
    std::string text;
    fs::path file;
    std::string sha256;  // the pin of a generated case
};

struct Case {
    std::string name;  // unique, and safe as a file name
    std::string group;
    std::string note;
    CaseData input;
    CaseData answer;
    bool has_answer = true;                 // false only after loading with Answers::MayBeMissing
    std::vector<std::string> generator;     // if not empty, the generator's arguments: input and answer are generated
    std::optional<Comparison> comparison;   // replaces the problem's, for this case
    std::vector<std::string> checker_args;  // follow those of the checker or the interactor, for this case
};

struct Group {
    std::string name;
    double points = 0;
};

// A checker or an interactor.
struct JuryProgram {
    enum class Convention { Testlib, Icpc };
    Convention convention = Convention::Testlib;
    fs::path source;  // a source file, or a folder of them
    std::vector<std::string> args;
};

struct Reference {
    fs::path file;
    std::vector<std::string> groups;  // empty for all
};

struct WrongSolution {
    fs::path file;
    std::vector<std::string> verdicts;  // it must get one of these
    bool sanitizer = false;             // its mistake is undefined behaviour: it must fail under the sanitizers
    std::string mistake;
};

// One entry of the input's description.
struct InputField {
    enum class Type { Line, Int, Lines, Stream };
    std::string name;
    Type type = Type::Line;
    std::string count;  // for Lines: the name of the Int that counts them
};

struct Harness {
    fs::path driver;
    std::string prelude;
    fs::path starter;
};

// Plain data, wherever it came from. Paths are absolute; an empty one means that the problem has no such file.
struct Problem {
    std::string id;
    std::string title;
    std::string difficulty;
    double order = 1e9;
    std::vector<std::string> prerequisites;

    Limits limits;
    std::map<std::string, double> time_factors;  // by language id
    std::vector<Group> groups;                   // with cases loaded: every group that a case names is here
    std::vector<Case> cases;
    std::vector<InputField> input;

    Comparison comparison;
    std::optional<JuryProgram> checker;  // replaces `comparison`
    std::optional<JuryProgram> interactor;
    std::map<std::string, Harness> harness;  // by language id

    fs::path folder;  // problems/ID, for a problem of a kit
    fs::path cases_file;
    fs::path statement;
    fs::path editorial;
    fs::path generator;
    std::vector<std::string> families;
    std::int64_t max_size = 0;
    fs::path validator;
    fs::path brute_force;
    std::vector<Reference> references;
    std::vector<WrongSolution> wrong;
    std::vector<std::string> unchecked;  // "NAME: REASON" for each solution of a package that is in neither list
    fs::path header_root;                // where the problem's own programs find shared headers

    std::shared_ptr<TempDir> storage;  // keeps unpacked files for as long as the problem lives

    // The first reference that solves every group, or null.
    const Reference* main_reference() const;
};

}  // namespace judge
