#pragma once

#include "cli/context.hpp"
#include "cli/flag_groups.hpp"

namespace judge {

// The small judge's `submit`. The practice feature extends it.
struct SubmitCommand : Subcommand {
    static constexpr const char* kHelp = "Compile a file and judge it";

    ProblemRequest request;
    Text file;
    bool json = false;
    bool all_cases = false;
    bool verbose = false;
    Texts cases;
    Texts groups;
    Text cases_file;
    Text reference;
    bool no_kept = false;
    bool no_history = false;
    JobsFlag jobs;
    LimitFlags limits;
    BuildFlags building;
    ExplainFlags explaining;

    Options options() override;
    int run(const Context& context) override;

    // Whether the problem's own cases, limits and checker are used.
    bool is_as_set() const;
    bool runs_every_case() const { return cases.empty() && groups.empty(); }
    // The problem, with the cases of --cases if that is given.
    Problem open(const Context& context) const;
    // Makes the attempt and prints it. Returns the exit status.
    int judge(const Context& context, const Workbench& workbench, const Problem& problem,
              const Submission& submission) const;
};

}  // namespace judge
