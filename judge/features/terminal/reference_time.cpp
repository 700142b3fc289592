#include <fmt/core.h>

#include <algorithm>

#include "features/terminal/terminal.hpp"
#include "platform/support/text.hpp"

namespace judge::terminal {
namespace {

const Solution* reference_for(const Attempt& attempt) {
    const Problem& problem = attempt.jury.problem();
    for (const Solution& reference : problem.references) {
        const Language* language = attempt.jury.workbench().languages().for_file(reference.file);
        if (reference.groups.empty() && language != nullptr && language->id == attempt.report.language)
            return &reference;
    }
    return problem.main_reference();
}

}  // namespace

std::string beside_the_reference(const Attempt& attempt) {
    const Problem& problem = attempt.jury.problem();
    const Solution* reference = reference_for(attempt);
    if (reference == nullptr || attempt.report.cases.empty()) return "";
    const Program& program = attempt.jury.program(reference->file, Jury::Role::Solution);
    const CaseResult own =
        std::ranges::max(attempt.report.cases, {}, [](const CaseResult& result) { return result.run.cpu_ms; });
    const Case& test = *std::ranges::find(problem.cases, own.name, &Case::name);
    const CaseResult timed = CaseRunner(attempt.jury, program, limits_for(problem, program.language)).run(test);
    if (timed.verdict != Verdict::AC) return "";
    return fmt::format("On {} yours takes {:.1f} ms, and the reference {} {:.1f} ms.\n", one_line(own.name),
                       own.run.cpu_ms, one_line(reference->file.filename().string()), timed.run.cpu_ms);
}

}  // namespace judge::terminal
