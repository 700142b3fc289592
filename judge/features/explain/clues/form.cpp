#include <algorithm>
#include <cctype>

#include "features/explain/clues/clues.hpp"
#include "features/explain/output/sentences.hpp"
#include "features/explain/search/search.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/tokens.hpp"

namespace judge::explain {
namespace {

using Texts = std::vector<std::string>;

// More cases make a false claim rarer, and delay the answer.
constexpr std::size_t kMostCasesCompared = 30;
constexpr std::size_t kLongestTextCompared = 100'000;

bool has_letter(std::string_view text) {
    return std::ranges::any_of(text, [](unsigned char byte) { return std::isalpha(byte) != 0 || byte >= 0x80; });
}

// One wrong output, and the ways in which it may differ from the answer in form alone.
struct FormComparison {
    const FormEvidence& evidence;
    const std::string& found;
    const std::string& expected;

    bool agree(const std::string& output, const std::string& answer) const {
        const Comparison how = evidence.comparison.kind == Comparison::Kind::Float ? evidence.comparison : Comparison();
        return !compare(how, memory_file(answer), memory_file(output));
    }

    bool in_letter_case() const { return !agree(found, expected) && agree(lowercase(found), lowercase(expected)); }

    // Words that are run together or split. In "1 23" for "12 3" the numbers themselves are wrong.
    bool in_spacing() const {
        const auto ends_of = [](const Texts& words) {
            std::vector<std::size_t> ends = {0};
            for (const std::string& word : words) ends.push_back(ends.back() + word.size());
            return ends;
        };
        const Texts ours = split_words(found);
        const Texts theirs = split_words(expected);
        return join(ours, "") == join(theirs, "") && (std::ranges::includes(ends_of(ours), ends_of(theirs)) ||
                                                      std::ranges::includes(ends_of(theirs), ends_of(ours)));
    }

    // A point before a digit is a part of a number. An answer that is all punctuation, such as a map, is data.
    bool in_punctuation() const {
        const auto bare = [](std::string text) {
            for (std::size_t at = 0; at < text.size(); ++at) {
                const bool is_point = text[at] == '.' && is_number_token(text.substr(at, 2));
                if (!is_point && contains("[](){},;:.!'\"", text.substr(at, 1))) text[at] = ' ';
            }
            return text;
        };
        const bool keeps_words = split_words(bare(expected)).size() >= split_words(expected).size();
        const auto marks = [&](const std::string& text) { return join(split_words(text), "").size(); };
        return keeps_words && marks(found) != marks(expected) && agree(bare(found), bare(expected));
    }

    // A prompt is printed on every run, and is fixed text from the source that no answer contains.
    bool by_prompts() const {
        std::string rest = found;
        for (const std::string& literal : evidence.literals) {
            const auto answer_has_it = [&](const WrongOutput& output) { return contains(output.expected, literal); };
            if (std::ranges::none_of(evidence.failures, answer_has_it)) rest = replace_all(rest, literal, " ");
        }
        return !evidence.passes_some && rest != found && agree(rest, expected);
    }

    bool in_order() const {
        Texts ours = split_words(found);
        Texts theirs = split_words(expected);
        std::ranges::sort(ours);
        std::ranges::sort(theirs);
        return evidence.may_have_other_answers && ours == theirs;
    }
};

constexpr std::pair<Slip, bool (FormComparison::*)() const> kFormRules[] = {
    {Slip::Spacing, &FormComparison::in_spacing},
    {Slip::LetterCase, &FormComparison::in_letter_case},
    {Slip::Punctuation, &FormComparison::in_punctuation},
    {Slip::Prompt, &FormComparison::by_prompts},
    {Slip::Order, &FormComparison::in_order},
};

// The fixed parts of the literals, between their fields and escapes. The longest come first, as one may contain
// another.
Texts printed_literals(const std::string& source, bool python) {
    Texts literals;
    for (const std::string_view token : code_tokens(source, python)) {
        if (token.size() < 2 || (token[0] != '"' && token[0] != '\'')) continue;
        std::string text(token.substr(1, token.size() - 2));
        for (const char* field : {"\\n", "\\t", "%d", "%lld", "%s", "%f", "%lf", "{", "}"})
            text = replace_all(text, field, "\n");
        for (const std::string& part : split(text, '\n')) {
            if (has_letter(part) ? trim(part).size() > 1 : contains_any(part, {">", "?"}))
                literals.emplace_back(trim(part));
        }
    }
    std::ranges::stable_sort(literals, std::greater(), [](const std::string& literal) { return literal.size(); });
    return literals;
}

}  // namespace

std::optional<Slip> find_form_slip(const FormEvidence& evidence) {
    for (const auto& rule : kFormRules) {
        const auto explains = [&](const WrongOutput& output) {
            return (FormComparison{evidence, output.found, output.expected}.*rule.second)();
        };
        if (std::ranges::all_of(evidence.failures, explains)) return rule.first;
    }
    return std::nullopt;
}

std::optional<Explanation> explain_form(Search& search) {
    const Problem& problem = search.jury.problem();
    const Failure& failure = search.failure;
    const auto is_other_failure = [](const CaseResult& result) {
        return result.verdict != Verdict::AC && result.verdict != Verdict::WA;
    };
    if (failure.report == nullptr || problem.interactor || !failure.result.output || !failure.result.expected ||
        std::ranges::any_of(failure.report->cases, is_other_failure)) {
        return std::nullopt;
    }
    FormEvidence evidence{
        .failures = {{*failure.result.output, *failure.result.expected}},
        .literals = printed_literals(search.submission.text, search.tested.program().language.family == "python"),
        .comparison = problem.comparison_for(failure.test),
        .may_have_other_answers = !problem.checker && problem.main_reference() == nullptr};

    // Nearly every wrong answer is no slip of form, and that shows without a run.
    if (!find_form_slip(evidence)) return std::nullopt;

    std::size_t others = 0;
    for (const Case* test : cases_by_size(problem)) {
        const auto judged = std::ranges::find(failure.report->cases, test->name, &CaseResult::name);
        const bool has_failed = judged != failure.report->cases.end() && judged->verdict != Verdict::AC;
        if (test->name == failure.test.name) continue;
        if (!has_failed && (!test->generator.empty() || ++others > kMostCasesCompared)) continue;
        const CaseFiles files = search.jury.open(search.tested.sandbox(), *test);
        if (static_cast<std::size_t>(files.input.size() + files.answer.size()) > kLongestTextCompared) {
            if (has_failed) return std::nullopt;
            continue;
        }
        const std::string answer = files.answer.read();
        const Verdict verdict = search.tested.run({files.input.read(), answer}).verdict;
        evidence.passes_some |= verdict == Verdict::AC;
        if (verdict == Verdict::WA) evidence.failures.push_back({search.tested.output(), answer});
        if (verdict != Verdict::AC && (verdict != Verdict::WA || search.tested.output().size() > kLongestTextCompared))
            return std::nullopt;
    }
    const std::optional<Slip> slip = find_form_slip(evidence);
    if (!slip) return std::nullopt;
    return {{.kind = Explanation::Kind::Counterexample,
             .summary = describe_form_slip(*slip),
             .example = failed_case(search),
             .slip = slip}};
}

}  // namespace judge::explain
