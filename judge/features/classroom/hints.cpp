#include "features/classroom/hints.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "features/classroom/feedback.hpp"
#include "features/explain/search/inputs.hpp"
#include "features/explain/search/oracle.hpp"
#include "platform/support/text.hpp"

namespace judge::classroom {
namespace {

constexpr std::size_t kInputsGenerated = 160;
constexpr std::size_t kFirstTurn = 7000;  // far from the seeds of the cases

std::string without_spacing(std::string text) {
    std::erase_if(text, [](unsigned char byte) { return byte <= ' '; });
    return text;
}

}  // namespace

void OpenInputs::prepare() {
    const std::lock_guard lock(mutex_);
    if (prepared_) return;
    const Problem& problem = jury_.problem();
    Sandbox sandbox(jury_.workbench().confined);
    std::map<std::string, Case> found;
    std::set<std::string> hidden;  // the short hidden inputs, without their spacing
    for (Case test : problem.cases) {
        const CaseFiles files = jury_.open(sandbox, test);
        if (files.input.size() > 4 * kShortText) continue;
        if (!test.is_sample()) {
            hidden.insert(without_spacing(files.input.read()));
        } else if (files.input.size() <= kShortText) {
            test.input = {files.input.read()};
            found.emplace(test.input.text, test);
        }
    }
    const Case& first = problem.cases.front();
    const auto alike = [&](const Case& test) { return test.checking == first.checking; };
    // A new input needs a reference, and a check that all cases share.
    const bool can_check =
        std::ranges::all_of(problem.cases, alike) && !problem.interactor && problem.main_reference() != nullptr;
    explain::Budget unlimited;
    explain::Inputs inputs(jury_, explain::Generator::of(problem), unlimited);
    explain::Oracle oracle(jury_, unlimited);
    for (std::size_t i = 0; i < kInputsGenerated && can_check; ++i) {
        try {
            const std::string input = inputs.generate_small(kFirstTurn + i).value_or("");
            if (input.empty() || std::ssize(input) > kShortText || found.contains(input) ||
                hidden.contains(without_spacing(input)))
                continue;
            const std::optional<std::string> answer = oracle.solve(input).text;
            if (answer && std::ssize(*answer) <= kShortText)
                found[input] = {
                    .name = "a small input", .input = {input}, .answer = {*answer}, .checking = first.checking};
        } catch (const JudgeError&) {
            break;  // one of the problem's programs does not compile, but the samples can still be shown
        }
    }
    for (auto& entry : found) inputs_.push_back(std::move(entry.second));
    std::ranges::stable_sort(inputs_, {}, [](const Case& test) { return test.input.text.size(); });
    prepared_ = true;
}

std::optional<CaseResult> OpenInputs::counterexample(const Submission& submission, const GradeOptions& options) {
    prepare();
    const Build built = jury_.build(submission, options.build);
    if (!built.program) return std::nullopt;
    CaseRunner runner(jury_, *built.program, limits_for(jury_.problem(), built.program->language, options));
    for (const Case& test : inputs_) {
        CaseResult result = runner.run(test);
        if (result.verdict != Verdict::AC && result.verdict != Verdict::JE) return result;
    }
    return std::nullopt;
}

std::string describe_open_failures(const Report& report, const Problem& problem) {
    const std::vector<Case> samples = problem.samples();
    Report open = report;
    std::erase_if(open.cases,
                  [&](const CaseResult& result) { return std::ranges::count(samples, result.name, &Case::name) == 0; });
    return describe_failures(open);
}

}  // namespace judge::classroom
