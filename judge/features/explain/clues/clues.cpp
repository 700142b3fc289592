#include "features/explain/clues/clues.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "features/explain/search/confirm.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/tokens.hpp"

namespace judge::explain {
namespace {

// The line of `void main(`, if nothing else could have chosen an exit code.
int line_of_void_main(const Search& search) {
    if (!search.tested.program().language.c_family) return 0;
    const std::string& source = search.submission.text;
    const std::vector<std::string_view> tokens = code_tokens(source);
    int line = 0;
    for (std::size_t i = 0; i + 2 < tokens.size(); ++i) {
        if (lowercase(tokens[i]).ends_with("exit") && tokens[i + 1] == "(" && tokens[i + 2] != "0") return 0;
        if (tokens[i + 1] != "main") continue;
        if (tokens[i] == "int") return 0;
        if (tokens[i] == "void") line = 1 + static_cast<int>(std::count(source.data(), tokens[i].data(), '\n'));
    }
    return line;
}

Example failing_case(Search& search) {
    return confirm(search, search.tested, search.failure.sample, search.failure.result.verdict).example;
}

bool output_is_right(Search& search) {
    const Failure& failure = search.failure;
    if (search.jury.problem().interactor || !failure.sample.expected || !failure.result.output) return false;
    const CaseFiles files{memory_file(failure.sample.input), memory_file(*failure.sample.expected)};
    return search.jury.check(search.tested.sandbox(), failure.test, files, memory_file(*failure.result.output))
               .verdict == Verdict::AC;
}

}  // namespace

Explanation explain_with_clues(Search& search, const std::function<Explanation(Search&)>& method) {
    const CaseResult& result = search.failure.result;
    const std::string misplaced = find_misplaced_streams(search);
    if (!misplaced.empty()) {
        if (result.verdict == Verdict::RE) {
            Explanation crash = method(search);
            crash.notes.insert(crash.notes.begin(), misplaced);
            return crash;
        }
        if (result.verdict != Verdict::WA) return no_explanation(misplaced);
        return {.kind = Explanation::Kind::Counterexample, .summary = misplaced, .example = failing_case(search)};
    }
    const bool exited = result.verdict == Verdict::RE && result.run.exit_code != 0;
    if (const int line = exited && !search.tested.program().sanitized ? line_of_void_main(search) : 0; line > 0) {
        const Fault fault{line, "declares void main, so the exit code is whatever a register held last"};
        return {.kind = Explanation::Kind::Crash,
                .summary = fmt::format("Line {} {}.", line, fault.cause),
                .notes = {"Write int main, and end it with return 0."},
                .example = failing_case(search),
                .fault = fault};
    }
    Explanation explanation = method(search);
    // Where runs differ for a known reason, the reason is the finding.
    if (const auto& fault = explanation.fault;
        fault && explanation.kind == Explanation::Kind::None && contains(fault->cause, " set")) {
        explanation.kind = result.verdict == Verdict::RE ? Explanation::Kind::Crash : Explanation::Kind::Counterexample;
        explanation.summary =
            fmt::format("{} {}.", fault->line > 0 ? fmt::format("Line {}", fault->line) : "The program", fault->cause);
        explanation.notes = {"So what it does may change from run to run."};
        explanation.example = failing_case(search);
    }
    if (exited && trim(result.errors).empty() && output_is_right(search)) {
        explanation.notes.push_back(
            fmt::format("Its output on {} is right, and only the exit code fails: it must be 0. See what main returns, "
                        "or what exit is given.",
                        result.name));
    }
    return explanation;
}

}  // namespace judge::explain
