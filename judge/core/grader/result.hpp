#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/grader/compile_error.hpp"
#include "core/problem/verdict.hpp"
#include "platform/sandbox/command.hpp"

namespace judge {

// Inputs, answers and outputs up to this long are kept in the result of a failed case.
constexpr std::int64_t kShortText = 400;

struct CaseResult {
    std::string name;
    std::string group;
    Verdict verdict = Verdict::AC;
    std::string message;  // one printable line
    RunStatus run;
    // Raw bytes, for a failed case only.
    std::optional<std::string> input;
    std::optional<std::string> expected;
    std::optional<std::string> output;
    std::string errors;      // stderr, abridged; for every case under `keep_errors`
    std::string transcript;  // the dialogue with an interactor, abridged
    double share = 0;        // of its points, for a case that earns some and so is not AC
    std::string feedback;    // what an ICPC checker told the jury, under `keep_errors`
    bool pooled = false;     // it was accepted with a score under JuryProgram::pooled_scores
};

struct GroupResult {
    std::string name;
    std::optional<Verdict> verdict;  // absent if none of its cases failed but not all were run
    int passed = 0;
    int total = 0;
    double points = 0;               // what it is worth
    double score = 0;                // what it earned
    std::vector<std::string> unmet;  // the groups that it requires and that did not pass
};

struct Report {
    std::string problem;
    std::string language;
    Verdict verdict = Verdict::AC;
    int passed = 0;
    int total = 0;  // the cases selected, run or not
    double score = 0;
    double max_score = 0;
    std::int64_t time_limit_ms = 0;  // after the language's factor
    std::int64_t memory_limit_mb = 0;
    double compile_ms = 0;
    bool compile_cached = false;
    std::string compile_log;
    std::optional<CompileError> compile_error;  // for CE
    std::vector<CaseResult> cases;              // in file order
    std::vector<GroupResult> groups;
    std::string missing_header;  // as in Build

    // The case that gives the verdict, or null. A JE comes before any rejection, since it puts the score in doubt.
    const CaseResult* first_failure() const;
};

}  // namespace judge
