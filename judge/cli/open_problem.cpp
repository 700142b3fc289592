#include "cli/open_problem.hpp"

#include "cli/context.hpp"

namespace judge {

Problem open_problem(const Arguments& arguments, const std::string& name, Answers answers) {
    const Kit kit = open_kit(arguments);
    std::error_code ignored;
    const bool looks_like_path = name.find_first_of("/.") != std::string::npos;
    if (kit.has(name) || (!looks_like_path && !fs::exists(name, ignored))) return kit.load(name, answers);
    // problems/ID, its manifest or testdata/ID.json, in any kit.
    fs::path path = fs::weakly_canonical(fs::absolute(name) / "", ignored).parent_path();
    if (path.filename() == "problem.json") path = path.parent_path();
    const fs::path folder = path.parent_path().filename();
    const std::string id = folder == "testdata" ? path.stem() : path.filename();
    const Kit home(path.parent_path().parent_path());
    if ((folder == "problems" || folder == "testdata") && home.has(id)) return home.load(id, answers);
    return load_cases_file(name);
}

}  // namespace judge
