#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/compare/compare.hpp"
#include "core/problem/verdict.hpp"
#include "platform/settings/language.hpp"
#include "platform/support/files.hpp"
#include "platform/support/named_files.hpp"

namespace judge {

constexpr std::size_t kMaxCases = 100'000;
constexpr std::int64_t kMaxCaseBytes = 1024 * kMegabyte;
constexpr std::int64_t kMaxTimeLimitMs = 3'600'000;
constexpr std::int64_t kMaxMemoryLimitMb = 65'536;
constexpr std::int64_t kMaxOutputLimitMb = 1024;
constexpr std::int64_t kMaxCodeLimitKb = 1 << 20;
constexpr double kUsualPatience = 1.2;

struct Limits {
    std::int64_t time_ms = 1000;
    std::int64_t memory_mb = 256;
    std::int64_t output_mb = 64;
    double patience = kUsualPatience;  // a run is stopped at this many times the time limit
    // A contest site or a package states these limits, so they hold as they stand: no language gets extra time or
    // memory, and the output limit covers stderr too.
    bool exact = false;
    bool read_only = false;    // the program may create no file
    std::int64_t code_kb = 0;  // the total size of a submission's source files; 0 for no limit

    // These limits for a build with the sanitizers. Program::command adds their shadow memory.
    Limits with_sanitizers() const {
        return {10 * time_ms, 2 * memory_mb, output_mb, patience, false, read_only, code_kb};
    }
};

// An input or an answer: a file if `file` is set, else `text`. A file is read through open_text.
struct CaseData {
    std::string text;
    fs::path file;
    std::string sha256;  // the pin of a generated case

    Fd open() const { return file.empty() ? memory_file(text) : open_text(file); }
    // In bytes, before any decoding.
    std::int64_t size() const { return file.empty() ? std::ssize(text) : open_file(file).size(); }
};

// How one case's output is checked, where that differs from the rest of the problem. A case that is made from another,
// such as a counterexample, copies this as a whole.
struct Checking {
    std::optional<Comparison> comparison;  // replaces the problem's comparison
    std::vector<std::string> args;         // follow the arguments of the checker or the interactor

    bool operator==(const Checking&) const = default;
};

struct Case {
    std::string name;  // unique, and safe as a file name
    std::string group;
    std::string note;
    CaseData input;
    CaseData answer;
    bool has_answer = true;              // false only after loading with Answers::MayBeMissing
    std::vector<std::string> generator;  // if not empty, the generator's arguments: input and answer are generated
    Checking checking;
    std::map<std::string, std::vector<std::string>> validator_args;  // by a validator's name, or "" for any
    std::optional<double> points;  // its weight in a sum, and what a checker's score is out of
    bool sample = false;           // shown like those of the group "samples"

    bool is_sample() const { return sample || group == "samples" || group == "sample"; }
};

struct Group {
    // Which of its cases' shares of the points a group earns. A prefix is a sum that ends at the first failure.
    static constexpr const char* kScoringNames[] = {"min", "sum", "prefix", "max"};
    enum class Scoring { Min, Sum, Prefix, Max };
    std::string name;
    double points = 0;
    Scoring scoring = Scoring::Min;
    std::vector<std::string> required;  // groups that must pass before this one earns its points
};

// A checker or an interactor.
struct JuryProgram {
    enum class Convention { Testlib, Icpc };
    Convention convention = Convention::Testlib;
    fs::path source;  // a source file, or a folder of them
    std::vector<std::string> args;
    std::optional<double> time_ms;
    std::int64_t memory_mb = 2048;
    std::optional<double> max_score;  // what its scores are out of; by default, the points of each case
    // The legacy ICPC format knows only what a group is worth. A case with any score passes, as far as later cases and
    // groups are concerned, and all cases of a group are AC if their scores add up to its points.
    bool pooled_scores = false;
    bool strict_scores = false;  // a score above the case's own points is a fault, as in the later ICPC formats
};

// One of the author's solutions, right or wrong, with the outcome that is expected of it.
struct Solution {
    // An entry of a package's submissions.yaml. It speaks of single cases, so every case must be judged to check it.
    struct Rule {
        std::string origin;              // names the entry in messages
        std::vector<std::string> cases;  // empty for all
        Verdicts permitted;              // if not empty, every case gets one of these verdicts
        Verdicts required;               // if not empty, some case gets one of these verdicts
        std::optional<std::pair<double, double>> score;
        std::string message;  // the checker says this about some case
    };

    fs::path file;
    std::string language;               // preferred to the language of the file's extension
    Verdicts verdicts = {Verdict::AC};  // it must get one of these; empty if it fails only under the sanitizers
    std::vector<std::string> groups;    // the groups that a reference solves; empty for all
    bool sanitizer = false;             // its mistake is undefined behaviour, so it must fail under the sanitizers
    bool partial = false;               // it must earn some of the points, but not all
    std::string mistake;
    std::vector<Rule> rules;            // if there are any, they are checked instead of `verdicts`
    std::set<std::string> timed_cases;  // its times on these set the time limit of a package that states none
};

// One entry of the input's description.
struct InputField {
    static constexpr const char* kTypeNames[] = {"line", "int", "lines", "stream"};
    enum class Type { Line, Int, Lines, Stream };
    std::string name;
    Type type = Type::Line;
    std::string count;  // for Lines: the name of the Int that counts them

    const char* type_name() const { return kTypeNames[static_cast<int>(type)]; }
};

struct Harness {
    fs::path driver;
    std::string prelude;
    fs::path starter;
};

// The parts of a problem are plain data, wherever it came from. Paths are absolute, and empty for a file that it lacks.

// What a reader sees first.
struct Summary {
    std::string id;
    std::string title;
    std::string difficulty;
    double order = 1e9;  // its place in the track
    std::vector<std::string> prerequisites;
    fs::path statement;
    fs::path editorial;
    fs::path pdf;                                  // the statement as a PDF
    bool main = false;                             // one of the main problems of its kit, which lists mark
    std::map<std::string, std::string> constants;  // a package's values for the marks in its statement, such as "{{n}}"
};

// How a submission is run and checked. A handout gives all of this to students.
struct Rules {
    Limits limits;
    std::map<std::string, double> time_factors;  // by language id
    std::vector<InputField> input;
    std::string shape;  // the notation of docs/shapes.md
    Comparison comparison;
    std::optional<JuryProgram> checker;  // replaces `comparison`
    std::optional<JuryProgram> interactor;
    std::map<std::string, Harness> harness;  // by language id
    fs::path header_root;                    // where the problem's own programs find shared headers
    NamedFiles files;
    std::vector<std::string> languages;  // the ids of those allowed; empty for all
    bool all_groups = false;             // judging goes on after a failure, to find the score

    // The program that the submission's output goes to first, or null if outputs are only compared.
    const JuryProgram* first_judge() const { return interactor ? &*interactor : checker ? &*checker : nullptr; }
    // The comparison that applies to `test` if there is no checker.
    Comparison comparison_for(const Case& test) const { return test.checking.comparison.value_or(comparison); }
    // The harness of `language` or of its family, or null.
    const Harness* harness_for(const Language& language) const;
    // What the time limit is multiplied by for `language`.
    double time_factor_for(const Language& language) const;
    // Whether a submission may be in `language`.
    bool takes(const Language& language) const;
};

// The author's programs, which make and check the cases.
struct AuthorPrograms {
    fs::path generator;
    std::vector<std::string> families;
    std::int64_t max_size = 0;
    std::vector<std::string> generator_args;  // what FAMILY SIZE SEED become: "--n={size}"
    fs::path validator;
    std::vector<fs::path> icpc_validators;  // if `validator` is the first of these, all are run
    fs::path brute_force;
    std::vector<Solution> references;
    std::vector<Solution> wrong;
    std::vector<std::string> unchecked;  // "NAME: REASON" for each solution of a package that is in neither list
    std::vector<std::string> unchecked_validators;

    // The first reference that solves every group, or null.
    const Solution* main_reference() const;
};

// Where a problem was read from. Both are empty for one that exists only in memory.
struct Origin {
    fs::path kit;   // the root of the kit that holds it
    fs::path path;  // outside a kit: its cases file, folder or archive
};

struct Problem : Summary, Rules, AuthorPrograms {
    std::vector<Group> groups;  // with cases loaded: every group that a case names is here
    std::vector<Case> cases;

    Origin origin;
    fs::path folder;  // problems/ID, for a problem of a kit
    fs::path cases_file;
    std::shared_ptr<TempDir> storage;  // keeps unpacked files for as long as the problem lives
    std::string argument;              // what names it on a command line
    // The fields, such as "checker", that its source leaves to a judge.json or a statement. A kit and a package leave
    // none.
    std::set<std::string> unstated;
    // The statement's sentence that allows several answers, if no checker is declared. An output that differs from the
    // stored answer may then be right.
    std::string several_answers;

    // The cases that anyone may see.
    std::vector<Case> samples() const;
};

// `groups`, each after those that it requires. An unknown name or a cycle is an InputError that names `origin`.
std::vector<const Group*> in_order_of_need(const std::vector<Group>& groups, const std::string& origin);

}  // namespace judge
