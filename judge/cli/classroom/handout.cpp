#include "features/classroom/handout.hpp"

#include <fmt/format.h>

#include "cli/context.hpp"
#include "features/attempt/open_problem.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

int handout_main(const Arguments& arguments) {
    const DeferInterrupts interrupts;
    const Workbench workbench = open_workbench(arguments, Code::Own);
    const Problem problem = open_problem(arguments, arguments.text("PROBLEM"));
    const fs::path folder = arguments.text("DIR");
    const classroom::HandoutOptions options{arguments.all("--group"), arguments.all("--language"),
                                          arguments.has("--no-checker")};
    const classroom::Handout handout = classroom::write_handout(workbench, problem, folder, options);

    const std::string file = handout.starters.empty() ? "FILE" : (folder / handout.starters.front()).string();
    print_result(printable(fmt::format(
        "Wrote {} to {}, with {} of its {} cases. Students judge against it with:\n  judge submit --root {} {} {}\n",
        problem.id, folder.string(), handout.cases, problem.cases.size(), shell_word(folder.string()),
        shell_word(problem.id), shell_word(file))));
    if (problem.interactor) print_notice("the handout holds the interactor's source, which judging needs");
    if (problem.checker && !options.without_checker) {
        print_notice("the handout holds the checker's source; if that gives a solution away, use --no-checker");
    }
    return kExitOk;
}

}  // namespace

Subcommand handout_command() {
    return {"handout",
            "Export a problem's statement, starter and samples for students",
            {{"PROBLEM", "", "A problem's id or path", Option::Count::Required},
             {"DIR", "", "The handout's folder, which may hold several problems", Option::Count::Required},
             {"--language", "ID", "A starter's language (default: the usual one)", Option::Count::Repeated},
             {"--group", "NAME", "A group of cases to make public (default: samples)", Option::Count::Repeated},
             {"--no-checker", "", "Keep a checker program secret; the handout then compares tokens"}},
            handout_main};
}

}  // namespace judge
