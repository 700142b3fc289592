// A checker that follows another convention, such as printing its verdict as in CMS, exits with 0 whatever it decides,
// and so seems to accept every output. An AC is therefore believed only once the checker has been seen to reject
// garbage.

#include <fmt/core.h>

#include "core/grader/jury_program.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// A case may rightly accept any output, so this many others are tried before the checker is distrusted. More cases
// would only delay the refusal.
constexpr std::size_t kOtherCasesTried = 10;
// A careless interactor loops at the end of its input. It is stopped early, since being stopped counts in its favour.
constexpr double kInteractorTrialMs = 1000;

// As many wrong numbers as the answer has words. A checker that crashes on text can still read these.
std::string wrong_numbers(const Fd& answer) {
    const std::size_t words = std::max<std::size_t>(split_words(answer.read(kMegabyte)).size(), 1);
    return join(std::vector<std::string>(words, "-987654321\n"), "");
}

}  // namespace

// A crash on garbage is no acceptance, but no rejection either, so the next kind of garbage decides.
bool Jury::rejects_garbage(Sandbox& sandbox, const Case& test, const CaseFiles& files) {
    JuryProgram role = *problem_.first_judge();
    if (problem_.interactor) role.time_ms = kInteractorTrialMs;
    bool accepted = false;
    for (const std::string& garbage : {std::string("~garbage~ -1x\n"), wrong_numbers(files.answer)}) {
        const Ruling ruling =
            run_checker(sandbox, problem_, role, program(role.source, Role::Tool), test, files, memory_file(garbage));
        if (ruling.verdict == Verdict::WA) return true;
        accepted = accepted || ruling.verdict == Verdict::AC;
    }
    return !accepted;
}

Ruling Jury::if_credible(Ruling ruling, Sandbox& sandbox, const Case& test, const CaseFiles& files) {
    if (ruling.verdict != Verdict::AC) return ruling;
    Slot& trial = slot("garbage");
    const std::lock_guard lock(trial.mutex);
    if (!trial.rejects_garbage) {
        const std::vector<Case>& cases = problem_.cases;
        bool rejects = rejects_garbage(sandbox, test, files);
        for (std::size_t i = 0; i < cases.size() && !rejects; i += cases.size() / kOtherCasesTried + 1) {
            const Case& other = cases[cases.size() - 1 - i];
            rejects = rejects_garbage(sandbox, other, open(sandbox, other));
        }
        trial.rejects_garbage = rejects;
    }
    if (*trial.rejects_garbage) return ruling;
    return {Verdict::JE,
            fmt::format(
                "the {} accepts garbage output, so its AC means nothing. {} must answer by its exit code, not by what "
                "it prints: 0 for right and 1 for wrong (testlib), or 42 and 43 (icpc)",
                problem_.interactor ? "interactor" : "checker",
                printable(problem_.first_judge()->source.filename().native()))};
}

}  // namespace judge
