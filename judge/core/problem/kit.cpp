#include "core/problem/kit.hpp"

#include <algorithm>
#include <set>

#include "core/problem/manifest.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

fs::path manifest_of(const fs::path& root, const std::string& id) {
    return root / "problems" / id / "problem.json";
}
fs::path cases_of(const fs::path& root, const std::string& id) {
    return root / "testdata" / (id + ".json");
}

bool is_there(const fs::path& path) {
    std::error_code ignored;
    return fs::exists(path, ignored);
}

Problem blank_problem(const fs::path& root, const std::string& id) {
    Problem problem{{.id = id, .title = id}, {.header_root = root / "problems"}};
    problem.origin.kit = root;
    problem.folder = root / "problems" / id;
    problem.cases_file = cases_of(root, id);
    problem.title = title_in_statement(problem.folder, "statement.md").value_or(id);  // unless a file declares one
    return problem;
}

// The title and the limits that a manifest leaves to the cases file. That file may be large, so it is read only then.
void read_header_of_cases(const JsonValue& manifest, Problem& problem) {
    const bool complete = manifest.find("title") && manifest.find("time_limit_ms") && manifest.find("memory_limit_mb");
    try {
        if (!complete)
            read_shared_fields(JsonValue::load(problem.cases_file), problem.cases_file.parent_path(), problem);
    } catch (const InputError&) {
        return;  // the problem is still listed, and loading it tells the fault
    }
}

}  // namespace

std::optional<std::string> title_in_statement(const fs::path& folder, const fs::path& name) try {
    const std::string text = read_text(path_beneath(folder, name), 16 * kMegabyte);
    const std::string_view line = trim(text).substr(0, trim(text).find('\n'));
    if (!line.starts_with("# ")) return std::nullopt;
    return safe_name(trim(line.substr(2)), 200, ' ', [](unsigned char byte) { return byte >= ' ' && byte != 0x7f; });
} catch (const InputError&) {
    return std::nullopt;  // judging needs no statement, and showing it reports the fault
}

Kit::Kit(const fs::path& root) : root_(fs::weakly_canonical(fs::absolute(root))) {}

// In a build folder, the three folders are links into the checkout.
Kit Kit::shipped() {
    return Kit(fs::weakly_canonical(install_prefix() / "share/judge/problems").parent_path());
}

std::vector<std::string> Kit::ids() const {
    std::set<std::string> names;
    std::error_code ignored;
    for (const auto& entry : fs::directory_iterator(root_ / "problems", ignored)) names.insert(entry.path().filename());
    for (const auto& entry : fs::directory_iterator(root_ / "testdata", ignored)) names.insert(entry.path().stem());
    std::erase_if(names, [this](const std::string& name) { return !has(name); });
    return {names.begin(), names.end()};
}

bool Kit::has(const std::string& id) const {
    return is_case_name(id) && id[0] != '.' && (is_there(manifest_of(root_, id)) || is_there(cases_of(root_, id)));
}

Problem Kit::describe(const std::string& id) const {
    if (!has(id)) {
        const std::string hint = did_you_mean(id, ids());
        throw InputError("no problem is called " + quote(id) + (hint.empty() ? "; `judge list` shows them" : hint));
    }
    Problem problem = blank_problem(root_, id);
    if (is_there(problem.folder / "statement.md")) problem.statement = path_beneath(problem.folder, "statement.md");
    if (is_there(problem.folder / "editorial.md")) problem.editorial = path_beneath(problem.folder, "editorial.md");
    if (is_there(manifest_of(root_, id))) {
        read_manifest(JsonValue::load(manifest_of(root_, id)), root_ / "solutions" / id, problem);
    } else {
        read_shared_fields(JsonValue::load(problem.cases_file), root_ / "testdata", problem);
    }
    return problem;
}

Problem Kit::load(const std::string& id, Answers answers) const {
    Problem problem = describe(id);
    read_cases(JsonValue::load(problem.cases_file), cases_of(root_, id), problem, answers);
    // Where both files set a field, the manifest wins.
    const fs::path manifest = manifest_of(root_, id);
    if (is_there(manifest)) read_shared_fields(JsonValue::load(manifest), problem.folder, problem);
    return problem;
}

std::vector<Problem> Kit::track() const {
    std::vector<Problem> problems;
    for (const std::string& id : ids()) {
        const bool described = is_there(manifest_of(root_, id));
        problems.push_back(described ? blank_problem(root_, id) : describe(id));
        if (!described) continue;
        const JsonValue manifest = JsonValue::load(manifest_of(root_, id));
        read_header_of_cases(manifest, problems.back());
        read_outline(manifest, problems.back());
    }
    std::ranges::stable_sort(problems, {}, &Problem::order);
    return problems;
}

}  // namespace judge
