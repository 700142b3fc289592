#include <algorithm>
#include <atomic>
#include <nlohmann/json.hpp>

#include "core/problem/cases_file.hpp"
#include "features/essential/verify/verify.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/json.hpp"
#include "platform/support/parallel.hpp"

namespace judge::verify {
namespace {

void fill_in(Jury& jury, Sandbox& sandbox, Case& test, Json& item) {
    if (!test.generator.empty()) {
        const Fd input = jury.generate(sandbox, test.generator);
        item["input_sha256"] = test.input.sha256 = sha256(input);
        item["output_sha256"] = test.answer.sha256 = sha256(jury.solve(sandbox, input));
    } else if (!test.has_answer) {
        item["output"] = test.answer.text = jury.solve(sandbox, jury.open(sandbox, test).input).read();
    }
    test.has_answer = true;
}

// A gap in the cases, or a statement that is out of date, says nothing against the new answers.
bool puts_data_in_doubt(const Check& check) {
    return !check.failures.empty() && check.name != "wrong solutions" && check.name != "bounds" &&
           check.name != "samples";
}

}  // namespace

Update update_cases(const Workbench& workbench, const Problem& problem, const Options& options) {
    if (problem.cases_file.empty()) throw InputError(problem.id + " has no cases file to update");
    const std::string text = read_text(problem.cases_file, kMaxJsonBytes);
    Json document = JsonValue::parse(text, problem.cases_file).raw();
    Json& items = document.at("cases");
    Problem updated = problem;
    Jury jury(workbench, problem);
    std::atomic<int> changed = 0;
    std::vector<std::optional<Sandbox>> sandboxes(options.jobs);
    parallel_for(problem.cases.size(), options.jobs, [&](std::size_t index, int worker) {
        if (!sandboxes[worker]) sandboxes[worker].emplace(workbench.confined);
        const Json before = items.at(index);
        fill_in(jury, *sandboxes[worker], updated.cases[index], items[index]);
        if (items[index] != before) ++changed;
    });
    Update update{verify(workbench, updated, options), "updated " + std::to_string(changed) + " cases"};
    if (changed == 0) return update;
    const std::vector<Check>& checks = update.verification.checks;
    if (const auto failed = std::ranges::find_if(checks, puts_data_in_doubt); failed != checks.end()) {
        update.summary = "not updated, as the check \"" + failed->name + "\" fails with the new answers";
        return update;
    }
    // The new file has no comments, so one that had some is kept.
    for (int copy = 1; !Json::accept(text); ++copy) {
        const std::string name = problem.cases_file.string() + '.' + std::to_string(copy) + ".old";
        if (!write_new_file(name, text)) continue;
        update.summary += "; its comments are kept in " + name;
        break;
    }
    write_file(problem.cases_file, cases_file_text(document));
    return update;
}

}  // namespace judge::verify
