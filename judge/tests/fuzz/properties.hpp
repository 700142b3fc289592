#pragma once

#include <algorithm>
#include <set>

#include "core/problem/cases_file.hpp"
#include "tests/fuzz/target.hpp"

namespace judge::fuzz {

inline bool lies_beneath(const fs::path& path, const fs::path& folder) {
    const fs::path relative = fs::weakly_canonical(path).lexically_relative(folder);
    return !relative.empty() && *relative.begin() != "..";
}

// What holds for a problem, whichever reader made it from the files in `folder`.
inline void require_sound(const Problem& problem, const fs::path& folder) {
    const Limits& limits = problem.limits;
    require(limits.time_ms > 0 && limits.time_ms <= kMaxTimeLimitMs && limits.memory_mb > 0 &&
                limits.memory_mb <= kMaxMemoryLimitMb && limits.output_mb > 0 && limits.output_mb <= kMaxOutputLimitMb,
            "limits are in range");
    std::vector<fs::path> files = {problem.statement, problem.generator, problem.validator, problem.brute_force};
    std::set<std::string> names;
    for (const Case& test : problem.cases) {
        require(is_case_name(test.name) && names.insert(test.name).second, "case names are safe and distinct");
        const auto is_its_group = [&test](const Group& group) { return group.name == test.group; };
        require(test.group.empty() || std::any_of(problem.groups.begin(), problem.groups.end(), is_its_group),
                "every group is listed");
        files.insert(files.end(), {test.input.file, test.answer.file});
    }
    if (problem.checker) files.push_back(problem.checker->source);
    if (problem.interactor) files.push_back(problem.interactor->source);
    for (const Solution& reference : problem.references) files.push_back(reference.file);
    for (const Solution& wrong : problem.wrong) files.push_back(wrong.file);
    for (const fs::path& file : files) {
        require(file.empty() || lies_beneath(file, folder) ||
                    (problem.storage && lies_beneath(file, problem.storage->path())),
                "every file lies in the problem's folder");
    }
}

}  // namespace judge::fuzz
