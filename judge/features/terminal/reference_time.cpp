#include <fmt/core.h>

#include <algorithm>

#include "core/grader/fingerprint.hpp"
#include "features/terminal/terminal.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge::terminal {
namespace {

constexpr const char* kTimesKind = "reference-times";
constexpr std::size_t kMostSlowCases = 32;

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
    const Workbench& workbench = attempt.jury.workbench();
    const Solution* reference = reference_for(attempt);
    if (reference == nullptr) return "";
    const Program& program = attempt.jury.program(reference->file, Jury::Role::Solution);
    const auto case_of = [&](const CaseResult& result) {
        return std::ranges::find(problem.cases, result.name, &Case::name);
    };
    const auto key = [&](const CaseResult& result) {
        // The name of a program's folder in the cache stands for all that it was built from.
        const Case& test = *case_of(result);
        const std::string generator =
            test.generator.empty() || !test.input.sha256.empty() ? "" : attempt.jury.generator().files->path;
        return sha256_of_parts({program.files->path, sha256_of_parts(program.argv), fingerprint(test), generator});
    };
    const auto line = [&](const CaseResult& own, const CacheEntry& entry) {
        return fmt::format("On {} yours takes {:.1f} ms, and the reference {} {} ms.\n", one_line(own.name),
                           own.run.cpu_ms, one_line(reference->file.filename().string()),
                           read_file(entry.path / "ms", kMegabyte));
    };

    // Noise changes which case is the slowest, so any that comes near it will do if the reference was timed on that.
    std::vector<CaseResult> slowest = attempt.report.cases;
    std::ranges::sort(slowest, std::greater(), [](const CaseResult& result) { return result.run.cpu_ms; });
    for (std::size_t i = 0; i < std::min(slowest.size(), kMostSlowCases); ++i) {
        if (slowest[i].run.cpu_ms < slowest[0].run.cpu_ms / 2) break;
        if (const auto entry = workbench.cache.find(kTimesKind, key(slowest[i]))) return line(slowest[i], *entry);
    }
    const CaseResult timed =
        CaseRunner(attempt.jury, program, limits_for(problem, program.language)).run(*case_of(slowest[0]));
    if (timed.verdict != Verdict::AC) return "";
    return line(slowest[0], workbench.cache.store(kTimesKind, key(slowest[0]), [&](const fs::path& folder) {
        write_file(folder / "ms", fmt::format("{:.1f}", timed.run.cpu_ms));
    }));
}

}  // namespace judge::terminal
