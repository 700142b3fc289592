#include <algorithm>
#include <set>

#include "features/classroom/marker.hpp"
#include "features/explain/search/inputs.hpp"
#include "features/explain/search/oracle.hpp"
#include "platform/support/text.hpp"

namespace judge::classroom {
namespace {

constexpr std::size_t kInputsGenerated = 160;
constexpr std::size_t kFirstTurn = 7000;  // far from the seeds of the cases

}  // namespace

std::vector<Case> open_inputs(Jury& jury) {
    const Problem& problem = jury.problem();
    Sandbox sandbox(jury.workbench().confined);
    std::vector<Case> found;
    std::set<std::string> taken;  // the short inputs so far, hidden ones too, without their spacing
    for (Case test : problem.cases) {
        const CaseFiles files = jury.open(sandbox, test);
        if (files.input.size() > 4 * kShortText) continue;
        test.input = {files.input.read()};
        taken.insert(join(split_words(test.input.text), ""));
        if (test.is_sample() && files.input.size() <= kShortText) found.push_back(test);
    }
    const Case& first = problem.cases.front();
    const auto alike = [&](const Case& test) { return test.checking == first.checking; };
    // A new input needs a reference, and a check that all cases share.
    const bool can_check =
        std::ranges::all_of(problem.cases, alike) && !problem.interactor && problem.main_reference() != nullptr;
    explain::Budget unlimited;
    explain::Inputs inputs(jury, explain::Generator::of(problem), unlimited);
    explain::Oracle oracle(jury, unlimited);
    for (std::size_t i = 0; i < kInputsGenerated && can_check; ++i) {
        try {
            const std::string input = inputs.generate_small(kFirstTurn + i).value_or("");
            if (input.empty() || std::ssize(input) > kShortText || !taken.insert(join(split_words(input), "")).second)
                continue;
            const std::optional<std::string> answer = oracle.solve(input).text;
            if (answer && std::ssize(*answer) <= kShortText)
                found.push_back(
                    {.name = "a small input", .input = {input}, .answer = {*answer}, .checking = first.checking});
        } catch (const JudgeError&) {
            break;  // one of the problem's programs does not compile, but the samples can still be shown
        }
    }
    std::ranges::stable_sort(found, {}, [](const Case& test) { return test.input.text.size(); });
    return found;
}

}  // namespace judge::classroom
