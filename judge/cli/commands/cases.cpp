#include <fmt/core.h>

#include "cli/context.hpp"
#include "features/attempt/open_problem.hpp"
#include "core/grader/jury.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

int cases_main(const Arguments& arguments) {
    const DeferInterrupts deferred;
    const Problem problem = open_problem(arguments, arguments.text("PROBLEM"));
    const Workbench workbench = open_workbench(arguments, Code::Own);
    const fs::path folder = arguments.text("DIR");
    std::error_code error;
    fs::create_directories(folder, error);
    if (error) throw InputError(fmt::format("cannot make the folder {}: {}", folder.string(), error.message()));

    Jury jury(workbench, problem);
    Sandbox sandbox(workbench.confined);
    for (const Case& test : problem.cases) {
        check_interrupt();
        const CaseFiles files = jury.open(sandbox, test);
        files.input.copy_to(path_beneath(folder, test.name + ".in"));
        files.answer.copy_to(path_beneath(folder, test.name + ".ans"));
    }
    print_result(printable(fmt::format("Wrote {} cases to {}\n", problem.cases.size(), folder.string())));
    return kExitOk;
}

}  // namespace

Subcommand cases_command() {
    return {"cases",
            "Write every case as NAME.in and NAME.ans",
            {{"PROBLEM", "", "A problem's id or path", Option::Count::Required},
             {"DIR", "", "The folder to write to", Option::Count::Required}},
            cases_main};
}

}  // namespace judge
