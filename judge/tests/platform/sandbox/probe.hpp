#pragma once

#include "platform/sandbox/sandbox.hpp"
#include "platform/toolchain/build.hpp"
#include "tests/common/testing.hpp"

namespace judge::testing {

inline Program fixture_program(const std::string& name) {
    const fs::path file = source_root() / "judge/tests/platform/sandbox/fixtures" / name;
    const Build built = build(shared_workbench(), read_submission(file, shared_workbench().languages()));
    if (!built.program) throw JudgeError(built.log);
    return *built.program;
}

inline Command probe_command(const std::string& action, const std::string& target = "") {
    static const Program probe = fixture_program("probe.c");
    return probe.command(256, {action, target});
}

// What the probe printed.
inline std::string outcome_of(const Command& command, bool confined = true) {
    return Sandbox(confined).run(command).errors;
}

}  // namespace judge::testing
