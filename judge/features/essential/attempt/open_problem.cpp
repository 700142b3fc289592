#include "features/essential/attempt/open_problem.hpp"

#include <set>

namespace judge {
namespace {

struct KitProblem {
    Kit kit;
    std::string id;
};

// problems/ID, its manifest or testdata/ID.json, in any kit.
std::optional<KitProblem> kit_problem_at(const fs::path& name) {
    std::error_code ignored;
    fs::path path = fs::weakly_canonical(fs::absolute(name), ignored);
    if (!path.has_filename() || path.filename() == "problem.json") path = path.parent_path();
    const fs::path folder = path.parent_path().filename();
    const bool is_cases_file = folder == "testdata" && path.extension() == ".json";
    const KitProblem found{Kit(path.parent_path() / ".."), is_cases_file ? path.stem() : path.filename()};
    const bool has_manifest = fs::exists(found.kit.root() / "problems" / found.id / "problem.json", ignored);
    if (is_cases_file ? has_manifest : folder == "problems" && found.kit.has(found.id)) return found;
    return std::nullopt;
}

Problem find_problem(const ProblemRequest& request, const std::vector<Kit>& kits, const ProblemSource& source) {
    const std::string& name = request.name;
    for (const Kit& kit : kits) {
        if (kit.has(name) || name.empty()) return kit.load(name, request.answers);
    }
    if (const std::optional<KitProblem> found = kit_problem_at(name))
        return found->kit.load(found->id, request.answers);
    if (std::optional<Problem> problem = source(request)) return std::move(*problem);
    std::error_code ignored;
    const bool is_path = name.find_first_of("/.") != std::string::npos || fs::exists(name, ignored);
    if (!is_path) return kits.back().load(name);  // throws, naming the nearest ids
    return load_cases_file(JsonValue::load(name), name, request.answers, request.checking.interactor.has_value());
}

}  // namespace

std::vector<std::string> ids_of(const std::vector<Kit>& kits) {
    std::set<std::string> ids;
    for (const Kit& kit : kits) {
        for (const std::string& id : kit.ids()) ids.insert(id);
    }
    return {ids.begin(), ids.end()};
}

fs::path cases_file_named(const std::string& name) {
    std::error_code ignored;
    if (fs::exists(name, ignored)) return name;
    for (const fs::directory_entry& saved : fs::directory_iterator(data_home() / "counterexamples", ignored)) {
        if (saved.path().filename().string().ends_with('-' + name + ".json")) return saved.path();
    }
    return name;
}

Problem open_problem(const ProblemRequest& request, const std::vector<Kit>& kits, const ProblemSource& source) {
    Problem problem = find_problem(request, kits, source);
    request.checking.apply_to(problem);
    return problem;
}

}  // namespace judge
