#include <fmt/core.h>

#include "cli/flag_groups.hpp"
#include "features/classroom/commands/classroom.hpp"
#include "features/classroom/handout.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

struct HandoutCommand : Subcommand {
    ProblemRequest request;
    std::string folder;
    classroom::HandoutOptions how;

    Options options() override {
        return {problem_option(request.name),
                option("DIR", folder, "The handout's folder, which may hold several problems"),
                option("--language", "ID", how.languages, "A starter's language (default: the usual one)"),
                option("--group", "NAME", how.groups, "A group of cases to make public (default: samples)"),
                option("--no-checker", how.without_checker,
                       "Keep a checker program secret; the handout then compares tokens")};
    }

    int run(const Context& context) override {
        const DeferInterrupts deferred;
        const Workbench workbench = context.workbench(Code::Own);
        const Problem problem = context.problem(request);
        const classroom::Handout handout = classroom::write_handout(workbench, problem, folder, how);
        const std::string file =
            handout.starters.empty() ? "FILE" : (fs::path(folder) / handout.starters.front()).string();
        print_result(
            printable(fmt::format("Wrote {} to {}, with {} of its {} cases. Students judge against it with:\n  judge "
                                  "submit --root {} {} {}\n",
                                  problem.id, folder, handout.cases, problem.cases.size(), shell_word(folder),
                                  shell_word(problem.id), shell_word(file))));
        if (problem.interactor) print_notice("the handout contains the interactor's source, which judging needs");
        if (problem.checker && !how.without_checker) {
            print_notice("the handout contains the checker's source; if that gives a solution away, use --no-checker");
        }
        return kExitOk;
    }
};

}  // namespace

const CommandFactory kHandoutCommand = make_command<HandoutCommand>;

}  // namespace judge
