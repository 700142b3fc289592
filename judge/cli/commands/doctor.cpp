#include <fmt/core.h>

#include "cli/context.hpp"
#include "features/essential/doctor/doctor.hpp"
#include "platform/sandbox/ulimits.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

struct DoctorCommand : Subcommand {
    int run(const Context& context) override {
        const DeferInterrupts deferred;
        // The report says what the sandbox lacks, so the usual warning is left out.
        Workbench workbench = Context{.no_sandbox = true}.workbench(Code::Own);
        workbench.confined = true;
        temporary_folder();  // if it is unusable, no language is to blame
        const doctor::Finding languages = doctor::try_languages(workbench);
        const Isolation isolation = probe_isolation();
        print_result(
            printable(languages.lines + doctor::describe_isolation(isolation) +
                      fmt::format("Files\n  kit         {}\n  settings    {}\n  data        {}\n"
                                  "  cache       {} ({} of {} MB)\n",
                                  context.kits().back().root().string(), settings_file().string(), data_home().string(),
                                  workbench.cache.root().string(), workbench.cache.size_bytes() / kMegabyte,
                                  workbench.settings.cache_limit_mb)));
        return languages.ok && isolation.gaps.empty() && tight_ulimits({}).empty() ? kExitOk : kExitRejected;
    }
};

}  // namespace

const CommandFactory kDoctorCommand = make_command<DoctorCommand>;

}  // namespace judge
