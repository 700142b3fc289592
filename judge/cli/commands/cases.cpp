#include <fmt/core.h>

#include "cli/context.hpp"
#include "cli/flag_groups.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

struct CasesCommand : Subcommand {
    ProblemRequest request;
    std::string folder;

    Options options() override {
        return {problem_option(request.name), option("DIR", folder, "The folder to write to")};
    }

    int run(const Context& context) override {
        const DeferInterrupts deferred;
        const Problem problem = context.problem(request);
        const Workbench workbench = context.workbench(Code::Own);
        make_folders(folder);
        Jury jury(workbench, problem);
        Sandbox sandbox(workbench.confined);
        for (const Case& test : problem.cases) {
            check_interrupt();
            const CaseFiles files = jury.open(sandbox, test);
            files.input.copy_to(path_beneath(folder, test.name + ".in"));
            files.answer.copy_to(path_beneath(folder, test.name + ".ans"));
        }
        print_result(printable(fmt::format("Wrote {} cases to {}\n", problem.cases.size(), folder)));
        return kExitOk;
    }
};

}  // namespace

void add_cases(Tables& tables) {
    tables.add<CasesCommand>("cases", "Write every case as NAME.in and NAME.ans");
}

}  // namespace judge
