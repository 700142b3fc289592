#include "features/verify/update.hpp"

#include <atomic>
#include <nlohmann/json.hpp>

#include "core/problem/cases_writer.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/json.hpp"
#include "platform/support/parallel.hpp"

namespace judge::verify {
namespace {

void fill_in(Jury& jury, Sandbox& sandbox, const Case& test, Json& item) {
    if (!test.generator.empty()) {
        const Fd input = jury.generate(sandbox, test.generator);
        item["input_sha256"] = sha256(input);
        item["output_sha256"] = sha256(jury.solve(sandbox, input));
    } else if (!test.has_answer) {
        item["output"] = jury.solve(sandbox, jury.open(sandbox, test).input).read();
    }
}

}  // namespace

Update update_cases(const Workbench& workbench, const Problem& problem, int jobs) {
    if (problem.cases_file.empty()) throw InputError(problem.id + " has no cases file to update");
    const std::string text = read_text(problem.cases_file, kMaxJsonBytes);
    Json document = JsonValue::parse(text, problem.cases_file).raw();
    Json& items = document.at("cases");
    Jury jury(workbench, problem);
    std::atomic<int> changed = 0;
    std::vector<std::optional<Sandbox>> sandboxes(jobs);
    parallel_for(problem.cases.size(), jobs, [&](std::size_t index, int worker) {
        if (!sandboxes[worker]) sandboxes[worker].emplace(workbench.confined);
        const Json before = items.at(index);
        fill_in(jury, *sandboxes[worker], problem.cases[index], items[index]);
        if (items[index] != before) ++changed;
    });
    Update update{changed};
    if (update.cases == 0) return update;
    for (int copy = 1; update.backup.empty() && !Json::accept(text); ++copy) {
        const fs::path name = problem.cases_file.string() + '.' + std::to_string(copy) + ".old";
        if (write_new_file(name, text)) update.backup = name;
    }
    write_file(problem.cases_file, cases_file_text(document));
    return update;
}

}  // namespace judge::verify
