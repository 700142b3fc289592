#include "features/explain/clues/clues.hpp"

#include <algorithm>

#include "core/grader/harness.hpp"
#include "features/explain/output/sentences.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/tokens.hpp"

namespace judge::explain {
namespace {

// Whether a string literal of the source contains one of `parts`, in any letter case.
bool quotes_any(const Search& search, const std::vector<std::string>& parts) {
    const bool python = search.tested.program().language.family == "python";
    return std::ranges::any_of(code_tokens(search.submission.text, python), [&](std::string_view token) {
        return !token.empty() && contains("\"'`", token.substr(0, 1)) && contains_any(lowercase(token), parts);
    });
}

// The source does not name the file, even in two parts, and the program does the same when that file is empty.
bool ignores_input_file(Search& search, const fs::path& name) {
    const CaseResult& failed = search.failure.result;
    if (contains(search.submission.text, name.stem().string()) &&
        quotes_any(search, {lowercase(name.extension().string())}))
        return false;
    return !search.failure.sample.input.empty() && search.tested.run({""}).run.ok() == failed.run.ok() &&
           search.tested.output() == failed.output.value_or("");
}

// Finds out whether the program uses the files and streams that the problem gives it.
std::optional<MisplacedStreams> find_misplaced_streams(Search& search) {
    const CaseResult& failed = search.failure.result;
    const NamedFiles& named = search.jury.problem().files;
    if (search.jury.problem().interactor) return std::nullopt;
    if (failed.run.output_missing && failed.verdict == Verdict::WA) return MisplacedStreams::OutputFileMissing;
    if (!named.input.empty() && failed.verdict != Verdict::TLE && ignores_input_file(search, named.input))
        return MisplacedStreams::InputFileUnread;
    if (!named.any() && failed.output == "" && quotes_any(search, {".in", ".txt", ".dat", ".out", ".ans"}))
        return MisplacedStreams::MayBeRedirected;
    return std::nullopt;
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
        return is_unindented && is_name_token(token) && !is_among(token, "def class import from");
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
        const std::string misplaced = describe_misplaced_streams(*streams, search.jury.problem().files);
        // This is only a note after a crash, whose line is still to be found. It is also only a note for a suspected
        // redirection, because many templates redirect only if the file exists.
        if (result.verdict == Verdict::RE || streams == MisplacedStreams::MayBeRedirected) {
            search.notes.push_back(misplaced);
            return std::nullopt;
        }
        if (result.verdict != Verdict::WA) return no_explanation(misplaced);
        return {{.kind = Explanation::Kind::Counterexample, .summary = misplaced, .example = failed_case(search)}};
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
