#include "features/explain/clues/clues.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/grader/harness.hpp"
#include "features/explain/clues/form.hpp"
#include "features/explain/output/slip.hpp"
#include "features/explain/search/confirm.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/tokens.hpp"

namespace judge::explain {
namespace {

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
        return {{.kind = Explanation::Kind::None, .summary = advice, .slip = Slip::EntryPoint}};
    if (const std::optional<MisplacedStreams> streams = find_misplaced_streams(search)) {
        const std::string misplaced = describe_misplaced_streams(*streams);
        if (result.verdict == Verdict::WA)
            return {{.kind = Explanation::Kind::Counterexample, .summary = misplaced, .example = failed_case(search)}};
        if (result.verdict != Verdict::RE) return no_explanation(misplaced);
        // A crash is still worth its line.
        search.notes.push_back(misplaced);
        return std::nullopt;
    }
    return result.verdict == Verdict::WA ? explain_form(search) : std::nullopt;
}

void note_exit_code(Search& search, Explanation& explanation) {
    const CaseResult& result = search.failure.result;
    if (result.verdict == Verdict::RE && result.run.exit_code != 0 && trim(result.errors).empty() &&
        output_is_right(search))
        explanation.notes.push_back(describe_bad_exit_code(result.name));
}

}  // namespace judge::explain
