#pragma once

#include "cli/context.hpp"
#include "cli/flag_groups.hpp"

namespace judge {

struct SubmitCommand : Subcommand {
    ProblemRequest request;
    Text file;
    bool json = false;
    bool all_cases = false;
    bool verbose = false;
    Texts cases;
    Texts groups;
    Text cases_file;
    Text reference;
    bool locate = false;
    bool show_edit = false;
    bool no_kept = false;
    bool no_history = false;
    bool watch = false;
    bool save = false;
    JobsFlag jobs;
    LimitFlags limits;
    BuildFlags building;
    ExplainFlags explaining;

    Options options() override;
    int run(const Context& context) override;

    // Whether the problem's own cases, limits and checker are used.
    bool is_as_set() const;
    // Whether a failure is cut down to fit one screen, where the explanation's example stands for the failed case.
    bool shows_one_example() const;
    // The problem, with the kept cases, or with those of --cases in place of its own.
    Problem open(const Context& context) const;
    // Makes the attempt and prints it. Returns the exit status.
    int judge(const Context& context, const Workbench& workbench, const Problem& problem,
              const Submission& submission) const;
    // Judges on every save until it is interrupted. The practice feature defines it.
    [[noreturn]] void keep_watching(const Context& context);
};

// What each feature does after a verdict. A step is empty where the flags turn it off.
Step history_step(const SubmitCommand& submit);
Step explain_step(const Context& context, const SubmitCommand& submit, const Settings& settings);

}  // namespace judge
