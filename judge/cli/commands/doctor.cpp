#include <fmt/core.h>

#include "cli/context.hpp"
#include "core/grader/grader.hpp"
#include "core/grader/jury_program.hpp"
#include "platform/sandbox/ulimits.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/parallel.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/toolchain.hpp"

namespace judge {
namespace {

struct Checkup {
    std::string lines;
    bool ok = true;
};

// Why the language's sample is not accepted, or "".
std::string fault_of_sample(const Workbench& workbench, const Language& language) {
    Problem problem{{.id = "doctor"}, {.limits = {.time_ms = 10'000}}};
    problem.cases = {{.name = "sample", .answer = {"ok"}}};
    Jury jury(workbench, problem);
    const Submission sample{
        .name = "sample" + language.extensions[0], .language = language.id, .text = language.sample};
    const Report report = grade(jury, sample);
    if (report.verdict == Verdict::AC) return "";
    const CaseResult* failure = report.first_failure();
    return fmt::format("{}: {}", verdict_words(report.verdict),
                       failure != nullptr ? failure->message : telling_line(report.compile_log));
}

Checkup try_language(const Workbench& workbench, const Language& language) {
    try {
        const fs::path tool = find_toolchain(language, workbench.cache).tool;
        const std::string fault = language.sample.empty() ? "" : fault_of_sample(workbench, language);
        const char* state = language.sample.empty() ? "found" : fault.empty() ? "works" : "FAILS";
        return {fmt::format("  {:<11} {}: {}  (time x{:g}, memory +{} MB)\n{}", language.id, state, tool.string(),
                            language.time_factor, language.memory_allowance_mb,
                            fault.empty() ? "" : fmt::format("{:14}a one-line program gets a {}\n", "", fault)),
                fault.empty()};
    } catch (const InputError& missing) {
        return {fmt::format("  {:<11} missing: {}\n", language.id, missing.what())};
    } catch (const JudgeError& error) {
        return {fmt::format("  {:<11} FAILS: {}\n", language.id, error.what()), false};
    }
}

// Judges each installed language's sample program in the sandbox. A language that is not installed is no fault.
Checkup try_languages(const Workbench& workbench) {
    const std::vector<Language>& languages = workbench.languages().all();
    std::vector<Checkup> rows(languages.size());
    parallel_for(rows.size(), available_cores(),
                 [&](std::size_t index, int /*worker*/) { rows[index] = try_language(workbench, languages[index]); });
    Checkup all{"Languages\n"};
    for (const Checkup& row : rows) all = {all.lines + row.lines, all.ok && row.ok};
    return all;
}

std::string describe_isolation(const Isolation& isolation) {
    std::string text = fmt::format(
        "Isolation: {}\n  Landlock    {}\n  seccomp     {}\n  rlimits     on: stack, file size, open files\n",
        isolation.gaps.empty() ? "complete" : "incomplete",
        isolation.landlock_abi > 0 ? fmt::format("on (ABI {}): files", isolation.landlock_abi) : "missing",
        isolation.seccomp ? "on: network, processes, signals" : "missing");
    for (const std::string& gap : isolation.gaps) text += "  Not enforced: " + gap + '\n';
    for (const std::string& limit : tight_ulimits({})) {
        text +=
            "  Too low: " + limit + ". A failure that this may cause is a JE; raise it before starting the judge.\n";
    }
    if (isolation.landlock_abi == 0) {
        text +=
            "  Landlock needs Linux 5.13 or later, with `landlock` in the kernel's `lsm=` list. In a container, the\n"
            "  runtime must allow its system calls; under WSL2, run `wsl --update`.\n";
    }
    if (!isolation.seccomp) text += "  seccomp needs a kernel built with CONFIG_SECCOMP_FILTER.\n";
    return text;
}

struct DoctorCommand : Subcommand {
    int run(const Context& context) override {
        const DeferInterrupts deferred;
        // The report says what the sandbox lacks, so the usual warning is left out.
        Workbench workbench = Context{.no_sandbox = true}.workbench(Code::Own);
        workbench.confined = true;
        temporary_folder();  // if it is unusable, no language is to blame
        const Checkup languages = try_languages(workbench);
        const Isolation isolation = probe_isolation();
        print_result(
            printable(languages.lines + describe_isolation(isolation) +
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
