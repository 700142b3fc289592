#include "features/explain/clues/clues.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/grader/harness.hpp"
#include "features/explain/clues/form.hpp"
#include "features/explain/output/describe.hpp"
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

bool has_bad_exit_code(const CaseResult& result) {
    return result.verdict == Verdict::RE && result.run.exit_code != 0;
}

bool output_is_right(Search& search) {
    const Failure& failure = search.failure;
    if (search.jury.problem().interactor || !failure.sample.expected || !failure.result.output) return false;
    const CaseFiles files{memory_file(failure.sample.input), memory_file(*failure.sample.expected)};
    return search.jury.check(search.tested.sandbox(), failure.test, files, memory_file(*failure.result.output))
               .verdict == Verdict::AC;
}

// Whether Python source only defines things, so that running it does nothing.
bool only_defines(const std::string& source) {
    const std::vector<std::string_view> tokens = code_tokens(source, /*python=*/true);
    const auto runs_something = [&](std::string_view token) {
        const bool is_unindented = token.data() == source.data() || *(token.data() - 1) == '\n';
        return is_unindented && is_name_token(token) &&
               !contains(" def class import from ", fmt::format(" {} ", token));
    };
    return std::ranges::count(tokens, "def") > 0 && std::ranges::none_of(tokens, runs_something);
}

// In compiled languages the build fails, and its log has the same advice.
std::string find_wrong_entry_point(const Search& search) {
    const Problem& problem = search.jury.problem();
    const Language& language = search.tested.program().language;
    if (language.family != "python") return "";
    if (problem.harness_for(language) != nullptr) return missing_class(problem, language, search.submission.text);
    return search.failure.result.output == "" && only_defines(search.submission.text) ? missing_main() : "";
}

}  // namespace

std::optional<Explanation> explain_slip(Search& search) {
    const CaseResult& result = search.failure.result;
    if (const std::string advice = find_wrong_entry_point(search); !advice.empty())
        return {{.kind = Explanation::Kind::None, .summary = advice, .slip = "entry-point"}};
    if (const std::string misplaced = find_misplaced_streams(search); !misplaced.empty()) {
        if (result.verdict == Verdict::WA)
            return {{.kind = Explanation::Kind::Counterexample, .summary = misplaced, .example = failed_case(search)}};
        if (result.verdict != Verdict::RE) return no_explanation(misplaced);
        // A crash is still worth its line.
        search.notes.push_back(misplaced);
        return std::nullopt;
    }
    if (result.verdict == Verdict::WA) {
        std::optional<Explanation> of_form;
        search.budget.within(share::kFormSlip, [&] { of_form = explain_form(search); });
        return of_form;
    }
    const int line = has_bad_exit_code(result) && !search.tested.program().sanitized ? line_of_void_main(search) : 0;
    if (line == 0) return std::nullopt;
    const Fault fault{line, "declares void main, so the exit code is whatever a register held last"};
    return {{.kind = Explanation::Kind::Crash,
             .summary = describe_fault(fault),
             .notes = {"Write int main, and end it with return 0."},
             .example = failed_case(search),
             .fault = fault}};
}

void note_exit_code(Search& search, Explanation& explanation) {
    const CaseResult& result = search.failure.result;
    if (!has_bad_exit_code(result) || !trim(result.errors).empty()) return;
    if (line_of_void_main(search) > 0 || !output_is_right(search)) return;
    explanation.notes.push_back(
        fmt::format("Its output on {} is right, and only the exit code fails: it must be 0. See what main returns, or "
                    "what exit is given.",
                    result.name));
}

}  // namespace judge::explain
