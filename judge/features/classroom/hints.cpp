#include "features/classroom/hints.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <sstream>

#include "features/classroom/feedback.hpp"
#include "features/explain/mistake/record.hpp"
#include "features/explain/search/inputs.hpp"
#include "features/explain/search/oracle.hpp"
#include "platform/support/text.hpp"

namespace judge::classroom {
namespace {

constexpr std::size_t kInputsGenerated = 160;
constexpr std::size_t kFirstTurn = 7000;   // far from the seeds of the cases and of the known probes
constexpr std::size_t kTellingWord = 5;    // bytes: a shorter word is in a hidden case by chance
constexpr std::size_t kTellingPiece = 12;  // the same for any stretch of an input

std::string without_spacing(std::string text) {
    std::erase_if(text, [](unsigned char byte) { return byte <= ' '; });
    return text;
}

// The generated inputs on which the problem's wrong solutions are told apart, so each of those fails some.
std::vector<Case> known_probes(const Jury& jury) {
    if (jury.problem().wrong.empty() || jury.problem().folder.empty()) return {};
    const explain::Record record =
        explain::read_record(explain::record_file(jury.problem()), jury.workbench(), jury.problem());
    std::vector<Case> probes = record.probes;
    // Some probes are a case with each line repeated, which would give that case away.
    const auto is_repeated = [](const std::string& line) {
        return line.empty() || (line + line).find(line, 1) < line.size();
    };
    for (const auto& wrong : record.wrong) {
        std::ranges::copy_if(wrong.second.own_probes, std::back_inserter(probes), [&](const Case& probe) {
            return !probe.generator.empty() || !std::ranges::all_of(split(probe.input.text, '\n'), is_repeated);
        });
    }
    std::erase_if(probes, explain::is_long);
    return probes;
}

}  // namespace

void OpenInputs::prepare() {
    const std::lock_guard lock(mutex_);
    if (prepared_) return;
    const Problem& problem = jury_.problem();
    const std::vector<Case> samples = problem.samples();
    Sandbox sandbox(jury_.workbench().confined);
    std::map<std::string, Case> found;
    for (Case test : problem.cases) {
        const CaseFiles files = jury_.open(sandbox, test);
        if (files.input.size() > 4 * kShortText) continue;
        if (std::ranges::count(samples, test.name, &Case::name) == 0) {
            hidden_.insert(without_spacing(files.input.read()));
        } else if (files.input.size() <= kShortText) {
            test.input = {files.input.read()};
            found.emplace(test.input.text, test);
        }
    }
    const Case& first = problem.cases.front();
    const auto alike = [&](const Case& test) { return test.checking == first.checking; };
    can_check_ =
        std::ranges::all_of(problem.cases, alike) && !problem.interactor && problem.main_reference() != nullptr;
    explain::Budget unlimited;
    explain::Inputs inputs(jury_, explain::Generator::of(problem), unlimited);
    explain::Oracle oracle(jury_, unlimited);
    const auto add = [&](const std::optional<std::string>& input) {
        if (!input || std::ssize(*input) > kShortText || found.contains(*input) || is_hidden(*input)) return;
        const std::optional<std::string> answer = inputs.is_valid(*input) ? oracle.solve(*input).text : std::nullopt;
        if (answer && std::ssize(*answer) <= kShortText) found.emplace(*input, new_case(*input, *answer));
    };
    try {
        for (const Case& probe : can_check_ ? known_probes(jury_) : std::vector<Case>()) {
            const std::optional<explain::GeneratorCall> call = explain::call_of(probe, problem);
            add(call ? inputs.generate(*call) : probe.input.text);
        }
        for (std::size_t i = 0; i < kInputsGenerated && can_check_; ++i) add(inputs.generate_small(kFirstTurn + i));
    } catch (const JudgeError&) {
        can_check_ = false;  // one of the problem's programs does not compile, but the samples can still be shown
    }
    for (auto& entry : found) inputs_.push_back(std::move(entry.second));
    std::ranges::stable_sort(inputs_, {}, [](const Case& test) { return test.input.text.size(); });
    prepared_ = true;
}

Case OpenInputs::new_case(const std::string& input, const std::string& answer) const {
    return {
        .name = "a small input", .input = {input}, .answer = {answer}, .checking = jury_.problem().cases[0].checking};
}

bool OpenInputs::is_hidden(const std::string& input) const {
    return hidden_.contains(without_spacing(input));
}

bool OpenInputs::has_part_of(const std::string& input, const Report& report) const {
    Sandbox sandbox(jury_.workbench().confined);
    const auto test = std::ranges::find(jury_.problem().cases, report.first_failure()->name, &Case::name);
    const std::string source = jury_.open(sandbox, *test).input.read();
    std::istringstream words(input);
    const std::string spaced = ' ' + replace_all(source, "\n", " ") + ' ';
    for (std::string word; words >> word;) {
        if (word.size() >= kTellingWord && contains(spaced, ' ' + word + ' ')) return true;
    }
    for (std::size_t at = 0; at + kTellingPiece <= input.size(); ++at) {
        if (contains(source, input.substr(at, kTellingPiece))) return true;
    }
    return false;
}

std::optional<CaseResult> OpenInputs::counterexample(const Submission& submission, const GradeOptions& options,
                                                     const Report& report, const explain::Explanation& explanation) {
    prepare();
    const Build built = jury_.build(submission, options.build);
    if (!built.program) return std::nullopt;
    CaseRunner runner(jury_, *built.program, limits_for(jury_.problem(), built.program->language, options));
    const auto fails = [&](const Case& test) {
        CaseResult result = runner.run(test);
        return result.verdict == Verdict::AC || result.verdict == Verdict::JE ? std::nullopt : std::optional(result);
    };
    for (const Case& test : inputs_) {
        if (auto failure = fails(test)) return failure;
    }
    const std::optional<explain::Example>& example = explanation.example;
    if (!can_check_ || !example || example->extent != explain::Example::Extent::Shrunk || !example->expected)
        return std::nullopt;
    std::string input = example->input;
    if (input.empty() || std::ssize(input) > kShortText) return std::nullopt;
    const auto tells = [&] { return is_hidden(input) || has_part_of(input, report); };
    if (!tells()) return fails(new_case(input, *example->expected));

    // An author often keeps the least input that shows a known mistake as a case. Other letters show the mistake too.
    if (!explanation.mistake || jury_.problem().validator.empty()) return std::nullopt;
    for (char& byte : input) byte = byte >= 'a' && byte <= 'z' ? static_cast<char>('a' + (byte - 'a' + 23) % 26) : byte;
    const Fd file = memory_file(input);
    if (tells() || !jury_.validate(runner.sandbox(), file).valid) return std::nullopt;
    return fails(new_case(input, jury_.solve(runner.sandbox(), file).read()));
}

std::string describe_open_failures(const Report& report, const Problem& problem) {
    const std::vector<Case> samples = problem.samples();
    Report open = report;
    std::erase_if(open.cases,
                  [&](const CaseResult& result) { return std::ranges::count(samples, result.name, &Case::name) == 0; });
    return describe_failures(open);
}

}  // namespace judge::classroom
