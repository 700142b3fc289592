#include "cli/precompile.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "cli/context.hpp"
#include "platform/toolchain/precompiled.hpp"
#include "platform/toolchain/warm_up.hpp"
#include "platform/support/interrupt.hpp"

namespace judge {

void precompile_in_background(const Workbench& workbench) {
    if (!workbench.settings.precompiled_headers) return;
    if (!precompiled_header_is_wanted(workbench.cache) && !warm_up_is_wanted(workbench.cache)) return;
    check_interrupt();
    // It holds none of this judge's descriptors, so whoever reads them to their end is not kept waiting.
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (const int fd : {0, 1, 2}) posix_spawn_file_actions_addopen(&actions, fd, "/dev/null", O_RDWR, 0);
    posix_spawn_file_actions_addclosefrom_np(&actions, 3);
    posix_spawn_file_actions_addchdir_np(&actions, "/");
    const char* argv[] = {"judge", kPrecompileFlag.data(), nullptr};
    pid_t pid = 0;
    if (posix_spawn(&pid, "/proc/self/exe", &actions, nullptr, const_cast<char**>(argv), environ) == 0) {
        waitpid(pid, nullptr, 0);  // it ends at once, leaving the work to a child
    }
    posix_spawn_file_actions_destroy(&actions);
}

int precompile_main() {
    if (daemon(/*nochdir=*/1, /*noclose=*/1) != 0) return kExitJudgeFailed;
    setpriority(PRIO_PROCESS, 0, 19);
    const DeferInterrupts deferred;
    const Workbench workbench = open_workbench({}, Code::Own);
    precompile_wanted_header(workbench);
    run_wanted_warm_up(workbench);
    return kExitOk;
}

}  // namespace judge
