#include "features/explain/search/reference.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace judge::explain {

bool has_unproven_reference(const Problem& problem) {
    const Solution* reference = problem.main_reference();
    if (reference == nullptr || problem.interactor) return false;
    const bool of_the_kit = !problem.origin.kit.empty() && reference->file.parent_path().filename() == problem.id &&
                            reference->file.parent_path().parent_path().filename() == "solutions";
    return !of_the_kit || problem.validator.empty();
}

std::string check_reference(Jury& jury, TimedJury& timed_jury, Budget& budget, const Case* first) {
    constexpr double kLeastPatienceMs = 400;
    const std::string name = jury.problem().main_reference()->file.filename();
    try {
        budget.exclude([&] { jury.reference(); });
    } catch (const JudgeError& error) {
        return fmt::format("The reference was not used: {}.", error.what());
    }
    Sandbox sandbox(jury.workbench().confined);
    std::string trouble;
    int finished = 0;
    double slowest_ms = 0;
    const auto check = [&](const Case& test) {
        if (!test.has_answer || !trouble.empty()) return;
        const CaseFiles files = jury.open(sandbox, test);
        if (files.input.size() > kMostBytesHeld) return;
        const std::optional<std::string> answer = timed_jury.solve(files.input.read());
        if (!answer) return;
        ++finished;
        slowest_ms = std::max(slowest_ms, timed_jury.last_run().wall_ms);
        const Ruling ruling = jury.check(sandbox, test, files, memory_file(*answer));
        if (ruling.verdict == Verdict::AC) return;
        trouble = fmt::format(
            "The reference {} was not used, as it differs from the answer of case {} ({}). It is wrong{}.", name,
            test.name, ruling.message,
            jury.problem().checker ? ""
                                   : ", or the problem allows several answers and needs a checker (--checker FILE)");
    };
    const std::vector<const Case*> cases = cases_by_size(jury.problem());
    // A runtime that is slow to start still gets its turn on the shortest case.
    if (!cases.empty()) budget.within(2 * share::kCheckReference, [&] { check(*cases[0]); });
    const std::string complaint = timed_jury.complaint();
    if (first != nullptr) budget.within(share::kReferenceOnFailure, [&] { check(*first); });
    budget.within(share::kCheckReference, [&] {
        for (std::size_t at = 1; at < cases.size() && cases[at]->generator.empty(); ++at) check(*cases[at]);
    });
    if (finished == 0 && !complaint.empty())
        return fmt::format("The reference was not used, as it ends well on no case: {}.", complaint);
    timed_jury.set_patience(std::max(kLeastPatienceMs, 3 * slowest_ms));
    return trouble;
}

std::future<std::optional<Program>> build_careful_reference(Jury& jury, bool now) {
    return std::async(now ? std::launch::async : std::launch::deferred, [&jury]() -> std::optional<Program> {
        const Languages& languages = jury.workbench().languages();
        const Submission source =
            read_program(jury.problem().main_reference()->file, languages, jury.problem().header_root);
        if (!languages.by_id(source.language).c_family) return std::nullopt;
        return jury.build(source, {.sanitizers = true}).program;
    });
}

}  // namespace judge::explain
