#include "features/formats/export.hpp"

#include <fmt/core.h>

#include "cli/context.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

struct ExportCommand : Subcommand {
    ProblemRequest request;
    std::string target;

    Options options() override {
        return {option("PROBLEM", request.name, "An id or a path"),
                option("DIR", target, "The package's new folder, or a .zip file; nothing is overwritten")};
    }

    int run(const Context& context) override {
        const DeferInterrupts deferred;
        const Problem problem = context.problem(request);
        const Workbench workbench = context.workbench(Code::OtherPeoples);
        Jury jury(workbench, problem);
        try {
            for (const std::string& note : formats::export_package(jury, target, print_notice))
                print_notice("not carried over: " + note);
        } catch (const fs::filesystem_error& error) {
            throw InputError("cannot write " + target + ": " + error.code().message());
        }
        print_result(printable(fmt::format("Exported {} to {}. Check it with:\n  judge verify {}\n", problem.id, target,
                                           shell_word(fs::absolute(target).lexically_normal().string()))));
        return kExitOk;
    }
};

}  // namespace

const CommandFactory kExportCommand = make_command<ExportCommand>;

}  // namespace judge
