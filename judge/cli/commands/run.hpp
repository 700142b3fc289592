#pragma once

#include "cli/context.hpp"
#include "cli/flag_groups.hpp"

namespace judge {

struct RunCommand : Subcommand {
    static constexpr const char* kHelp = "Compile a file and run it on this terminal's input and output";

    std::string file;
    Texts args;
    LimitFlags limits;
    BuildFlags building;
    FileChoice files;
    Text problem_name;

    Options options() override;
    int run(const Context& context) override;
    // Without --problem: the problem whose harness or named files the file is written for, or an empty one.
    virtual Problem guess_problem(const Context& /*context*/, const Languages& /*languages*/) const { return {}; }
};

}  // namespace judge
