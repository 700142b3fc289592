#include <fmt/core.h>

#include "cli/context.hpp"
#include "platform/toolchain/toolchain.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

std::string describe_languages(const Workbench& workbench) {
    std::string text = "Languages\n";
    for (const Language& language : workbench.languages().all()) {
        try {
            text += fmt::format("  {:<11} {}  (time x{:g}, memory +{} MB)\n", language.id,
                                find_toolchain(language, workbench.cache).tool.string(), language.time_factor,
                                language.memory_allowance_mb);
        } catch (const InputError& missing) {
            text += fmt::format("  {:<11} missing: {}\n", language.id, missing.what());
        }
    }
    return text;
}

std::string describe_isolation(const Isolation& isolation) {
    std::string text = fmt::format(
        "Isolation: {}\n  Landlock    {}\n  seccomp     {}\n  rlimits     on: stack, file size, open files\n",
        isolation.gaps.empty() ? "complete" : "incomplete",
        isolation.landlock_abi > 0 ? fmt::format("on (ABI {}): files", isolation.landlock_abi) : "missing",
        isolation.seccomp ? "on: network, processes, signals" : "missing");
    for (const std::string& gap : isolation.gaps) text += "  Not enforced: " + gap + '\n';
    if (isolation.landlock_abi == 0) {
        text +=
            "  Landlock needs Linux 5.13 or later, with `landlock` in the kernel's `lsm=` list. In a container, the\n"
            "  runtime must allow its system calls; under WSL2, run `wsl --update`.\n";
    }
    if (!isolation.seccomp) text += "  seccomp needs a kernel built with CONFIG_SECCOMP_FILTER.\n";
    return text;
}

int doctor_main(Arguments arguments) {
    arguments.values["--no-sandbox"];  // this page says what is missing, so no warning is needed
    const Workbench workbench = open_workbench(arguments, Code::Own);
    const Isolation isolation = probe_isolation();
    print_result(printable(describe_languages(workbench) + describe_isolation(isolation) +
                           fmt::format("Files\n  kit         {}\n  settings    {}\n  data        {}\n"
                                       "  cache       {} ({} of {} MB)\n",
                                       open_kit(arguments).root().string(), settings_file().string(),
                                       data_home().string(), workbench.cache.root().string(),
                                       workbench.cache.size_bytes() / kMegabyte, workbench.settings.cache_limit_mb)));
    const DeferInterrupts deferred;
    const RunResult trial = Sandbox().run({.argv = {"/bin/true"}});
    if (!trial.ok()) throw JudgeError("a trial run in the sandbox failed: " + describe_ending(trial));
    return isolation.gaps.empty() ? kExitOk : kExitRejected;
}

}  // namespace

Subcommand doctor_command() {
    return {"doctor",
            "Show the languages found, the isolation in force, and how to get what is missing",
            {},
            [](const Arguments& arguments) { return doctor_main(arguments); }};
}

}  // namespace judge
