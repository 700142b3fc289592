#pragma once

#include "core/problem/problem.hpp"
#include "features/explain/result/explanation.hpp"

namespace judge::explain {

// Where an example is saved, and what the commands that use it need from the user's own command line.
struct SaveOptions {
    std::string command_name = "judge";    // how those commands start
    std::string problem_argument;          // PROBLEM as the user gave it; the problem's id if empty
    std::vector<std::string> kit_options;  // for every command, such as --root DIR
    std::vector<std::string> run_options;  // for the replay alone, such as --time-limit MS
    // The cases file. Without one, it is named after its contents, in a folder that keeps only the newest examples.
    fs::path file;

    // A line for a shell.
    std::string command(std::vector<std::string> words) const;
};

// Writes `example` as a cases file, to be checked in the same way as `model`, and sets Explanation::saved. A long input
// goes into a file of its own beside it. A case that the problem already has gets no command to keep it.
void save_example(Explanation& explanation, const Example& example, const Case& model, const Problem& problem,
                  const SaveOptions& options, bool is_known_case = false);

}  // namespace judge::explain
