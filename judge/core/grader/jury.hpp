#pragma once

#include <map>
#include <mutex>

#include "core/grader/result.hpp"
#include "core/problem/problem.hpp"
#include "platform/sandbox/sandbox.hpp"
#include "platform/toolchain/build.hpp"

namespace judge {

struct SolutionBuild : Build {
    std::optional<CompileError> error;  // if there is no program
};

struct CaseFiles {
    Fd input;
    Fd answer;
};

struct Ruling {
    Verdict verdict = Verdict::AC;  // AC, WA or JE
    std::string message;
    double share = 0;  // of the case's points, if it earns some and so is not AC
    std::string feedback;
    // A score as the checker gave it, before `weigh`. testlib's _pc gives points or a percentage.
    enum class Unit { None, Points, Fraction, PointsOrPercent };
    Unit unit = Unit::None;
    double score = 0;
    bool pooled = false;  // as in CaseResult
};

// The limits for one run of a problem's own program. By default they are ample.
struct JuryLimits {
    std::optional<double> time_ms;
    std::int64_t output_bytes = kMaxCaseBytes;
    std::int64_t memory_mb = 2048;
    bool warm = false;  // as in Program
};

// One of a problem's own programs ran, and crashed or passed a limit.
struct ProgramFailed : JudgeError {
    using JudgeError::JudgeError;
};

// A problem's own programs: each is built when first needed and runs in the caller's sandbox. Threads may share a
// Jury. The workbench and the problem must outlive it. A program that is missing or fails throws JudgeError.
class Jury {
public:
    Jury(const Workbench& workbench, const Problem& problem) : workbench_(workbench), problem_(problem) {}

    const Workbench& workbench() const { return workbench_; }
    const Problem& problem() const { return problem_; }

    // Compiles a solution, inside the problem's harness if it has one. Throws InputError for a language that the
    // harness lacks.
    SolutionBuild build(const Submission& solution, const BuildOptions& options = {}) const;

    // What `build` compiles: the solution in its harness, with the problem's files kept from it.
    Submission as_built(const Submission& solution) const;

    // A case's input and answer. Generated ones come from the cache, or are made, checked against their pins and
    // cached.
    CaseFiles open(Sandbox& sandbox, const Case& test);
    // Makes a generated case anew, whatever the cache holds, checks it against its pins and caches it.
    CaseFiles make(Sandbox& sandbox, const Case& test);

    Fd generate(Sandbox& sandbox, const std::vector<std::string>& args, const JuryLimits& limits = {});
    // The main reference's answer.
    Fd solve(Sandbox& sandbox, const Fd& input, const JuryLimits& limits = {});

    struct Validation {
        bool valid = false;
        std::string text;  // the validator's report of bounds, or its reason
    };
    // Whether `input` may be a case of `group`, or of some group. A validator that crashes throws ProgramFailed.
    Validation validate(Sandbox& sandbox, const Fd& input, const std::string& group = "",
                        const JuryLimits& limits = {});
    // The same under the flags of one case.
    Validation validate_as(Sandbox& sandbox, const Fd& input, const Case& test, const JuryLimits& limits = {});

    // Judges `output` by the problem's checker program or comparison.
    Ruling check(Sandbox& sandbox, const Case& test, const CaseFiles& files, const Fd& output);
    // `ruling`, or JE if it is an AC from a checker or an interactor that accepts garbage too.
    Ruling if_credible(Ruling ruling, Sandbox& sandbox, const Case& test, const CaseFiles& files);

    // Builds one of the problem's files, once. A solution is put in the problem's harness.
    enum class Role { Tool, Solution };
    const Program& program(const fs::path& source, Role role);
    const Program& generator();
    const Program& validator();
    const Program& reference();
    // Runs a program and returns its stdout, rewound.
    Fd run(Sandbox& sandbox, const Program& program, const std::vector<std::string>& args, const Fd& input,
           const JuryLimits& limits = {});

private:
    struct Slot {
        std::mutex mutex;
        std::optional<Build> build;
        bool testlib = false;                 // a validator that is written with it
        std::optional<bool> rejects_garbage;  // a checker, once it has been tried
    };
    Slot& slot(const std::string& name);
    bool rejects_garbage(Sandbox& sandbox, const Case& test, const CaseFiles& files);
    void keep_pinned(const Case& test, const std::string& pin, const char* what, const Fd& file) const;

    const Workbench& workbench_;
    const Problem& problem_;
    std::mutex mutex_;
    std::map<std::string, Slot> slots_;
};

// `pattern` with the three words of `call` in place of {family}, {size} and {seed}.
std::vector<std::string> fill_generator_arguments(std::vector<std::string> pattern,
                                                  const std::vector<std::string>& call);

// The command for a problem's own program, with no descriptors yet.
Command jury_command(Program program, const std::vector<std::string>& args, const JuryLimits& limits = {});

}  // namespace judge
