#include "features/attempt/open_problem.hpp"

#include "features/attempt/checker_choice.hpp"
#include "cli/context.hpp"
#include "features/formats/source.hpp"
#include "features/formats/time_limit.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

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

Problem read_source(const Arguments& arguments, const fs::path& path, Answers answers) {
    formats::ReadOptions options{.notify = print_notice,
                                .answers = answers,
                                .has_interactor = arguments.has("--interactor"),
                                .has_checker = arguments.has("--checker")};
    options.find_time_limit = [&](const Problem& problem, const formats::TimeRule& rule) {
        if (arguments.has("--time-limit")) return arguments.integer("--time-limit", 1, kMaxTimeLimitMs);
        const Workbench workbench = open_workbench(arguments, Code::Own);
        return formats::infer_time_limit(workbench, problem, rule, job_count(arguments), options);
    };
    const DeferInterrupts deferred;
    Problem problem = formats::load_source(path, options);
    check_interrupt();  // while what was unpacked can still be removed
    return problem;
}

Problem find_problem(const Arguments& arguments, const std::string& name, Answers answers) {
    const Kit kit = open_kit(arguments);
    if (kit.has(name) || name.empty()) return kit.load(name, answers);
    if (const Kit here("."); !arguments.has("--root") && here.has(name)) return here.load(name, answers);
    if (const std::optional<KitProblem> found = kit_problem_at(name)) return found->kit.load(found->id, answers);
    const bool looks_like_path = name.find_first_of("/.") != std::string::npos;
    if (!looks_like_path && !formats::source_exists(name)) return kit.load(name);  // throws, naming the nearest ids
    return read_source(arguments, name, answers);
}

}  // namespace

Problem open_problem(const Arguments& arguments, const std::string& name, Answers answers) {
    Problem problem = find_problem(arguments, name, answers);
    apply_checker_options(arguments, problem);
    return problem;
}

Problem open_source(const Arguments& arguments, const fs::path& path) {
    Problem problem = read_source(arguments, path, Answers::Required);
    apply_checker_options(arguments, problem);
    return problem;
}

fs::path root_for_new_problem(const Arguments& arguments, const std::string& id) {
    if (!arguments.has("--root") && Kit::shipped().has(id)) {
        throw InputError("a problem called " + quote(id) + " already exists; choose another id");
    }
    return arguments.text("--root", ".");
}

}  // namespace judge
