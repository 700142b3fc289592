// How validators are called, under this judge's, testlib's and the ICPC's conventions.

#include <set>

#include "core/grader/jury_program.hpp"
#include "platform/support/text.hpp"

namespace judge {

Jury::Validation Jury::validate(Sandbox& sandbox, const Fd& input, const std::string& group, const JuryLimits& limits) {
    std::optional<Validation> first;
    std::set<decltype(Case::validator_args)> tried;
    // The last group's flags are usually the widest.
    for (auto test = problem_.cases.rbegin(); test != problem_.cases.rend() && tried.size() < 8; ++test) {
        if ((!group.empty() && test->group != group) || !tried.insert(test->validator_args).second) continue;
        Validation found =
            validate_as(sandbox, input, {.group = group, .validator_args = test->validator_args}, limits);
        if (found.valid) return found;
        if (!first) first = found;
    }
    return first ? *first : validate_as(sandbox, input, {.group = group}, limits);
}

Jury::Validation Jury::validate_as(Sandbox& sandbox, const Fd& input, const Case& test, const JuryLimits& limits) {
    validator();
    const bool icpc = !problem_.icpc_validators.empty() && problem_.icpc_validators[0] == problem_.validator;
    std::string report;
    for (const fs::path& source : icpc ? problem_.icpc_validators : std::vector{problem_.validator}) {
        const Program& checking = program(source, Role::Tool);
        const bool testlib = !icpc && slot("tool " + source.string()).testlib;
        std::vector<std::string> args;
        if (!icpc && !test.group.empty())
            args = testlib ? std::vector<std::string>{"--group", test.group} : std::vector{test.group};
        for (const auto& [name, words] : test.validator_args) {
            if (name.empty() || name == source.filename() || name == source.stem()) args = words;
        }
        if (testlib) args.insert(args.end(), {"--testOverviewLogFileName", "bounds"});
        Command command = jury_command(checking, args, limits);
        if (icpc && !limits.time_ms) command.limits.wall_ms = 1.5 * (command.limits.cpu_ms = 60'000);
        const Fd text = reopen_for_reading(input);
        command.input = text.get();
        const RunResult result = sandbox.run(command);
        report = trim(checking.with_user_paths(result.errors));
        const bool exited = result.signal == 0 && result.exceeded == Exceeded::Nothing && !has_crashed(result);
        if (exited && result.exit_code == (icpc ? 42 : 0)) {
            const fs::path bounds = sandbox.scratch() / "bounds";
            if (testlib && fs::is_regular_file(fs::symlink_status(bounds))) report = open_file(bounds).read(kMegabyte);
            continue;
        }
        // A failed assertion is how many validators say no.
        const bool asserted = contains(report, "AssertionError") || (icpc && contains(report, "Assertion"));
        if (!asserted && !(exited && (icpc || result.exit_code == 1 || (testlib && result.exit_code == 3)))) {
            throw ProgramFailed(describe_failure(checking, result));
        }
        if (asserted) report = telling_line(report);
        if (report.empty() && icpc) report = "exit code " + std::to_string(result.exit_code) + ", where 42 means valid";
        return {false, icpc ? source.filename().string() + ": " + report : report};
    }
    return {true, icpc ? "" : report};
}

}  // namespace judge
