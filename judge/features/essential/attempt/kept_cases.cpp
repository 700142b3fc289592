#include "features/essential/attempt/kept_cases.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

#include "core/problem/cases_file.hpp"
#include "core/problem/kit.hpp"
#include "features/essential/attempt/checker_choice.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge::practice {
namespace {

fs::path kept_folder(const Problem& problem) {
    if (const fs::path& root = problem.origin.kit; !root.empty()) {
        // The shipped kit is known by its ids alone, so that its kept cases outlive moving or installing it.
        const fs::path testdata = fs::weakly_canonical(root / "testdata");
        if (testdata == fs::weakly_canonical(Kit::shipped().root() / "testdata"))
            return data_home() / "kept" / problem.id;
        return data_home() / "kept" / (problem.id + "-" + sha256(testdata.string()).substr(0, 12));
    }
    const fs::path& source = problem.origin.path;
    if (fs::is_directory(source)) return source / ".kept";
    return source.parent_path() / ".kept" / source.filename();
}

bool has_case_named(const Problem& problem, const std::string& name) {
    return std::ranges::find(problem.cases, name, &Case::name) != problem.cases.end();
}

}  // namespace

KeptCases::KeptCases(const Problem& problem) : problem_(problem), folder_(kept_folder(problem)) {}

// A downloaded folder may bring a .kept of its own, whose links must lead nowhere else.
fs::path KeptCases::file(const std::string& name, const char* extension) const {
    for (const fs::path& step : {folder_, folder_.parent_path()}) {
        if (step.filename() == ".kept")
            return path_beneath(step.parent_path(),
                                (folder_ / (name + extension)).lexically_relative(step.parent_path()));
    }
    return folder_ / (name + extension);
}

std::vector<Case> KeptCases::load() const {
    if (!fs::is_symlink(folder_)) remove_abandoned(folder_);
    std::vector<Case> cases;
    for (const fs::path& input : list_folder(folder_)) {
        if (input.extension() != ".in") continue;
        Case test{.name = input.stem(), .group = kKeptGroup};
        if (!is_case_name(test.name)) throw InputError(input.string() + ": this cannot be the name of a case");
        test.input.file = file(test.name, ".in");
        test.answer.file = file(test.name, ".ans");
        if (!fs::exists(test.answer.file)) {
            throw InputError(fmt::format("{}: its answer {}.ans is missing", input.string(), test.name));
        }
        const fs::path saved = file(test.name, ".json");
        std::optional<Checking> checking;
        if (fs::exists(saved)) checking = load_cases_file(JsonValue::load(saved), saved).cases.front().checking;
        test.checking = checking_for_new_case(problem_, checking);
        cases.push_back(std::move(test));
    }
    return cases;
}

KeptCases::Added KeptCases::add(const std::string& input, const std::string& answer, const std::string& name) const {
    for (const Case& test : load()) {
        if (read_text(test.input.file, kMaxCaseBytes) != input) continue;
        if (read_text(test.answer.file, kMaxCaseBytes) == answer) return {test.name, false};
        throw InputError(
            fmt::format("this input is kept as {} with another answer; remove that case first", test.name));
    }
    // The answer claims the name, and the input then makes the case visible: nobody sees half of one.
    // The same answer without an input was left by a judge that was killed between the two.
    make_folders(file("any", ".in").parent_path());
    const auto try_name = [&](const std::string& candidate) {
        if (has_case_named(problem_, candidate) || fs::exists(file(candidate, ".in"))) return false;
        const fs::path claim = file(candidate, ".ans");
        const bool claimed = write_new_file(claim, answer) || read_file(claim, kMaxCaseBytes) == answer;
        return claimed && write_new_file(file(candidate, ".in"), input);
    };
    if (!name.empty()) {
        if (!is_case_name(name) || is_litter(name + ".in")) {
            throw InputError(quote(name) + " cannot be the name of a case");
        }
        if (!try_name(name)) throw InputError(fmt::format("{} already has a case named {}", problem_.id, name));
        return {name};
    }
    for (int number = 1;; ++number) {
        const std::string candidate = fmt::format("kept-{}", number);
        if (try_name(candidate)) return {candidate};
    }
}

void KeptCases::save_checking(const std::string& name, const Checking& checking) const {
    if (std::ranges::count(problem_.cases, checking, &Case::checking) == std::ssize(problem_.cases)) return;
    write_file(file(name, ".json"), cases_file_text(Json::object(), {{.name = name, .checking = checking}}));
}

void KeptCases::remove(const std::string& name) const {
    if (!is_case_name(name) || !fs::remove(file(name, ".in"))) {
        throw InputError(fmt::format("{} has no kept case named {}", problem_.id, quote(name)));
    }
    for (const char* extension : {".ans", ".json"}) fs::remove(file(name, extension));
}

void add_kept_cases(Problem& problem) {
    std::vector<Case> kept = KeptCases(problem).load();
    if (kept.empty()) return;
    std::set<std::string> names;
    for (const Case& test : problem.cases) names.insert(test.name);
    for (Case& test : kept) {
        while (!names.insert(test.name).second) test.name += "-kept";
        test.points = 0;
    }
    problem.cases.insert(problem.cases.begin(), kept.begin(), kept.end());
    if (std::ranges::find(problem.groups, kKeptGroup, &Group::name) == problem.groups.end()) {
        // The grader goes on after a failure in a group that is scored as a sum.
        problem.groups.insert(problem.groups.begin(), {.name = kKeptGroup, .scoring = Group::Scoring::Sum});
    }
}

}  // namespace judge::practice
