#include "features/classroom/assignment.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "features/essential/attempt/open_problem.hpp"

namespace judge::classroom {
namespace {

ProblemNames known_names(const std::vector<Kit>& kits, const std::vector<Problem>& chosen) {
    std::vector<std::string> ids = ids_of(kits);
    for (const Problem& problem : chosen) ids.push_back(problem.id);
    ProblemNames names(std::move(ids));
    // A problem in the folder "a+b" has the id "a-b", but its students will write "a+b.py".
    for (const Problem& problem : chosen) {
        const fs::path path = (problem.origin.path / "").parent_path();
        if (!path.empty()) names.add_alias(fs::is_directory(path) ? path.filename() : path.stem(), problem.id);
    }
    return names;
}

void require_markable(const Problem& problem) {
    if (problem.cases.empty()) throw InputError(fmt::format("{}: the problem has no cases", problem.id));
    if (!problem.several_answers.empty()) {
        throw InputError(fmt::format(
            R"({}: the statement says "{}", so it needs a checker. Declare "checker" in a judge.json beside its cases; )"
            R"("tokens" accepts only the stored answer)",
            problem.id, problem.several_answers));
    }
}

}  // namespace

Assignment::Assignment(std::vector<Kit> kits, std::vector<Problem> chosen, FileChoice files)
    : kits_(std::move(kits)), names_(known_names(kits_, chosen)), files_(std::move(files)) {
    for (Problem& problem : chosen) {
        require_markable(problem);
        files_.apply_to(problem);
        chosen_.push_back(problem.id);
        if (!problems_.emplace(chosen_.back(), std::move(problem)).second) {
            throw InputError(fmt::format("--problem: {} is given twice", chosen_.back()));
        }
    }
}

const Problem& Assignment::use(const std::string& id) {
    if (problems_.contains(id)) return problem(id);
    Problem& loaded =
        problems_.emplace(id, open_problem({.name = id}, kits_, [](const ProblemRequest&) { return std::nullopt; }))
            .first->second;
    require_markable(loaded);
    files_.apply_to(loaded);
    return loaded;
}

std::vector<std::string> Assignment::columns() const {
    if (!chosen_.empty()) return chosen_;
    std::vector<std::string> ids;
    ids.reserve(problems_.size());
    for (const auto& entry : problems_) ids.push_back(entry.first);
    std::ranges::stable_sort(ids, {}, [&](const std::string& id) { return problem(id).order; });
    return ids;
}

}  // namespace judge::classroom
