#include <fmt/core.h>

#include "cli/context.hpp"
#include "cli/flag_groups.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// The user named the folder and not this file, so one that is there is never replaced.
bool is_written(const Fd& data, const fs::path& path) {
    if (std::error_code ignored; !fs::exists(path, ignored)) return false;
    if (sha256(open_text(path)) == sha256(data) || sha256(open_file(path)) == sha256(data)) return true;
    throw InputError(path.string() + " already exists with other contents, and is left as it is; name another folder");
}

struct CasesCommand : Subcommand {
    ProblemRequest request;
    std::string folder;

    Options options() override {
        return {problem_option(request.name), option("DIR", folder, "The folder to write to; nothing is overwritten")};
    }

    int run(const Context& context) override {
        const DeferInterrupts deferred;
        const Problem problem = context.problem(request);
        const Workbench workbench = context.workbench(Code::Own);
        make_folders(folder);
        Jury jury(workbench, problem);
        Sandbox sandbox(workbench.confined);
        // The first round only looks, so that a refusal comes before anything is written.
        for (const bool writing : {false, true}) {
            for (const Case& test : problem.cases) {
                check_interrupt();
                const CaseFiles files = jury.open(sandbox, test);
                for (const auto& [data, extension] : {std::pair{&files.input, ".in"}, {&files.answer, ".ans"}}) {
                    const fs::path path = path_beneath(folder, test.name + extension);
                    if (!is_written(*data, path) && writing) data->copy_to(path);
                }
            }
        }
        print_text(printable(fmt::format("Wrote {} cases to {}\n", problem.cases.size(), folder)));
        return kExitOk;
    }
};

}  // namespace

const CommandFactory kCasesCommand = make_command<CasesCommand>;

}  // namespace judge
