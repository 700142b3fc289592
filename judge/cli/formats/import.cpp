#include <fmt/core.h>

#include "features/attempt/checker_choice.hpp"
#include "cli/context.hpp"
#include "features/attempt/open_problem.hpp"
#include "features/formats/names.hpp"
#include "features/formats/writer.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

int import_main(const Arguments& arguments) {
    const DeferInterrupts interrupts;
    const auto time_ms = arguments.integer("--time-limit", 1, kMaxTimeLimitMs);
    const auto memory_mb = arguments.integer("--memory-limit", 1, kMaxMemoryLimitMb);
    Problem problem = open_source(arguments, arguments.text("SOURCE"));
    problem.limits.time_ms = time_ms.value_or(problem.limits.time_ms);
    problem.limits.memory_mb = memory_mb.value_or(problem.limits.memory_mb);

    const std::string id = arguments.text("--id", formats::make_id(problem.id));
    const fs::path root = root_for_new_problem(arguments, id);
    formats::write_problem(problem, root, id);
    for (const std::string& reason : problem.unchecked) print_notice("not copied: " + reason);
    print_result(printable(
        fmt::format("Imported {} into {}: {} case{}, {} ms, {} MB. Judge a program with:\n  judge submit {} FILE{}\n",
                    id, (root / "problems" / id).lexically_normal().string(), problem.cases.size(),
                    problem.cases.size() == 1 ? "" : "s", problem.limits.time_ms, problem.limits.memory_mb, id,
                    arguments.has("--root") ? " --root " + shell_word(root.string()) : "")));
    return kExitOk;
}

}  // namespace

Subcommand import_command() {
    std::vector<Option> options = {
        {"SOURCE", "", "A folder or archive of cases, a problem package, or a JSON file", Option::Count::Required},
        {"--id", "ID", "The new problem's id (default: from the source's name); nothing is overwritten"},
        {"--time-limit", "MS", "CPU time for one case, in place of the source's"},
        {"--memory-limit", "MB", "Memory, in place of the source's"}};
    for (Option& option : checker_options()) options.push_back(std::move(option));
    return {"import", "Copy a problem into the kit that --root names, or into this folder", options, import_main};
}

}  // namespace judge
