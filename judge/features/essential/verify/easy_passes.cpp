#include "features/essential/verify/easy_passes.hpp"

#include <algorithm>
#include <set>

#include "core/grader/fingerprint.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge::verify {
namespace {

constexpr const char* kEasyPassesKind = "easy-passes";
// A pass is easy if it used at most this part of the time and memory limits. A larger part would spare more runs, but
// a slower machine could then fail a remembered case.
constexpr double kEasyShare = 0.25;

// The build's folder is named by its source, flags and toolchain. Its files are hashed too, since a changed header
// gives a new program under the same name. The other readable files are the launchers of languages such as Python.
std::string program_key(const Program& program) {
    std::set<fs::path> files(program.readable.begin(), program.readable.end());
    for (const fs::path& file : fs::recursive_directory_iterator(program.files->path)) {
        if (!file.filename().native().starts_with('.')) files.insert(file);
    }
    std::vector<std::string> parts = {sha256_of_parts(program.argv), sha256_of_parts(program.env)};
    for (const fs::path& file : files) {
        if (fs::is_regular_file(file)) parts.push_back(sha256(open_file(file)));
    }
    return sha256_of_parts(parts);
}

// The names of the cases that passed easily, one to a line.
std::string easy_passes(const Report& report) {
    const auto slowest = std::ranges::max_element(report.cases, {}, [](const auto& each) { return each.run.cpu_ms; });
    std::string names;
    for (const CaseResult& result : report.cases) {
        const bool is_easy = result.run.cpu_ms <= kEasyShare * report.time_limit_ms &&
                             result.run.memory_kib <= kEasyShare * report.memory_limit_mb * 1024;
        if (result.verdict == Verdict::AC && result.share == 0 && is_easy && &result != &*slowest)
            names += result.name + '\n';
    }
    return names;
}

}  // namespace

std::string judging_key(const Jury& jury) {
    return sha256_of_parts({fingerprint(jury.problem(), jury.workbench().languages()).verdicts,
                            sha256(open_file("/proc/self/exe")),
                            sha256(open_file(install_prefix() / "libexec/judge/warden"))});
}

Report grade_with_easy_passes(Jury& jury, const Submission& solution, GradeOptions options,
                              const std::string& judging_key) {
    const std::optional<Program> program =
        judging_key.empty() ? std::nullopt : jury.build(solution, options.build).program;
    if (!program) return grade(jury, solution, options);
    const Limits limits = limits_for(jury.problem(), program->language, options);
    const std::string key = sha256_of_parts({judging_key, program_key(*program), fingerprint(program->language),
                                             std::to_string(limits.time_ms), std::to_string(limits.memory_mb),
                                             std::to_string(limits.output_mb)});
    const Cache& cache = jury.workbench().cache;
    if (const std::optional<CacheEntry> entry = cache.find(kEasyPassesKind, key)) {
        const std::vector<std::string> lines = split(read_file(entry->path / "cases", kMaxCaseBytes), '\n');
        options.recall = [names = std::set(lines.begin(), lines.end())](const Case& test) {
            return names.contains(test.name) ? std::optional(CaseResult{test.name, test.group}) : std::nullopt;
        };
        return grade(jury, solution, options);
    }
    Report report = grade(jury, solution, options);
    cache.store(kEasyPassesKind, key,
                [&](const fs::path& folder) { write_file(folder / "cases", easy_passes(report)); });
    return report;
}

}  // namespace judge::verify
