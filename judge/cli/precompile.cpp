#include "cli/precompile.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include "cli/flag_groups.hpp"
#include "platform/sandbox/sandbox.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/spawn.hpp"
#include "platform/toolchain/precompiled.hpp"
#include "platform/toolchain/requests.hpp"

namespace judge {
namespace {

void start_background_judge(Texts arguments) {
    arguments.insert(arguments.begin(), {"/proc/self/exe", std::string(kPrecompileFlag)});
    try {
        spawn_and_wait({arguments});  // it ends at once, leaving the work to a child
    } catch (const JudgeError&) {
        return;  // later builds are only slower
    }
}

void request_headers(const Workbench& workbench, const fs::path& source) {
    const Submission coming = source.empty() ? Submission{.language = workbench.settings.default_language}
                                             : read_submission(source, workbench.languages());
    if (coming.language != "cpp") return;
    const BuildOptions options = BuildFlags().build_options(workbench.settings);
    for (const Submission& each : {coming, Submission{"a.cpp", "cpp", "#include <bits/stdc++.h>\nint main() {}\n"}}) {
        find_precompiled(workbench, Recipe(workbench, each, options));
    }
}

void generate_cases(const Workbench& workbench, const Problem& problem) {
    Jury jury(workbench, problem);
    Sandbox sandbox(workbench.confined);
    for (const Case& test : problem.cases) {
        if (!test.generator.empty()) jury.open(sandbox, test);
    }
}

}  // namespace

void precompile_in_background(const Workbench& workbench) {
    if (!workbench.settings.precompiled_headers || !work_is_requested(workbench.cache)) return;
    check_interrupt();
    start_background_judge({});
}

void prepare_in_background(const Settings& settings, const fs::path& source, const Problem* problem) {
    if (!settings.precompiled_headers) return;
    Texts arguments = {source.empty() ? source : fs::absolute(source)};
    if (problem != nullptr && !problem->origin.kit.empty()) {
        arguments.insert(arguments.end(), {fs::absolute(problem->origin.kit), problem->id});
    }
    start_background_judge(arguments);
}

int precompile_main(const Texts& arguments) {
    if (daemon(/*nochdir=*/1, /*noclose=*/0) != 0) return kExitJudgeFailed;
    setpriority(PRIO_PROCESS, 0, 19);
    const DeferInterrupts deferred;
    const Workbench workbench = Context().workbench(Code::Own);
    if (!workbench.settings.precompiled_headers) return kExitOk;
    if (!arguments.empty()) request_headers(workbench, arguments[0]);
    do_requested_work(workbench);
    // Nobody has asked yet to run the problem's programs, so they run only in a whole sandbox.
    if (arguments.size() == 3 && probe_isolation().gaps.empty()) {
        generate_cases(workbench, Kit(arguments[1]).load(arguments[2]));
    }
    return kExitOk;
}

}  // namespace judge
