#include "cli/precompile.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include "cli/context.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/spawn.hpp"
#include "platform/toolchain/precompiled.hpp"
#include "platform/toolchain/warm_up.hpp"

namespace judge {

void precompile_in_background(const Workbench& workbench) {
    if (!workbench.settings.precompiled_headers) return;
    if (!precompiled_header_is_wanted(workbench.cache) && !warm_up_is_wanted(workbench.cache)) return;
    check_interrupt();
    try {
        spawn_and_wait(
            {{"/proc/self/exe", std::string(kPrecompileFlag)}});  // it ends at once, leaving the work to a child
    } catch (const JudgeError&) {
        return;  // later builds are only slower
    }
}

int precompile_main() {
    if (daemon(/*nochdir=*/1, /*noclose=*/1) != 0) return kExitJudgeFailed;
    setpriority(PRIO_PROCESS, 0, 19);
    const DeferInterrupts deferred;
    const Workbench workbench = Context().workbench(Code::Own);
    precompile_wanted_header(workbench);
    run_wanted_warm_up(workbench);
    return kExitOk;
}

}  // namespace judge
