#include "features/formats/time_limit.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "core/grader/grader.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge::formats {
namespace {

std::vector<Submission> readable_references(const Workbench& workbench, const Problem& problem) {
    std::vector<Submission> references;
    for (const Reference& reference : problem.references) {
        try {
            references.push_back(read_program(reference.file, workbench.languages(), problem.header_root));
        } catch (const InputError&) {
            continue;  // in a language that the judge lacks
        }
    }
    return references;
}

std::string timing_key(const Problem& problem, const std::vector<Submission>& references) {
    std::vector<std::string> parts;
    parts.reserve(references.size());
    for (const Submission& reference : references) parts.push_back(reference.language + '\n' + reference.text);
    for (const Case& test : problem.cases) {
        const Fd input = open_file(test.input.file);
        parts.push_back(fmt::format("{} {} {}", test.name, input.size(), sha256(input.read(4096))));
    }
    return sha256_of_parts(parts);
}

std::optional<double> slowest_ms(Jury& jury, const std::vector<Submission>& references, int jobs) {
    std::optional<double> slowest;
    for (const Submission& reference : references) {
        try {
            const Report report = grade(jury, reference, {.jobs = jobs, .time_limit_ms = kUnknownTimeLimitMs});
            if (report.verdict != Verdict::AC) continue;
            for (const CaseResult& result : report.cases) slowest = std::max(slowest.value_or(0), result.run.cpu_ms);
        } catch (const InputError&) {
            continue;  // its toolchain is not installed
        }
    }
    return slowest;
}

}  // namespace

std::optional<std::int64_t> infer_time_limit(const Workbench& workbench, const Problem& problem, const TimeRule& rule,
                                             int jobs, const ReadOptions& options) {
    const std::vector<Submission> references = readable_references(workbench, problem);
    if (references.empty()) return std::nullopt;
    const std::string key = timing_key(problem, references);
    std::optional<double> slowest;
    if (const std::optional<CacheEntry> entry = workbench.cache.find("timings", key)) {
        slowest = parse_number(read_file(entry->path / "ms", kMegabyte));
    } else {
        options.notify(fmt::format("{} states no time limit; timing its accepted submissions, once", problem.id));
        Jury jury(workbench, problem);
        slowest = slowest_ms(jury, references, jobs);
        const auto fill = [&slowest](const fs::path& folder) { write_file(folder / "ms", std::to_string(*slowest)); };
        if (slowest) workbench.cache.store("timings", key, fill);
    }
    if (!slowest) return std::nullopt;
    const double step_ms = rule.step_seconds * 1000;
    const double steps = std::max(1.0, std::ceil(*slowest * rule.multiplier / step_ms));
    return std::min<std::int64_t>(std::llround(steps * step_ms), kMaxTimeLimitMs);
}

}  // namespace judge::formats
