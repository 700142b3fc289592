#pragma once

#include <map>

#include "cli/context.hpp"
#include "features/classroom/gradebook.hpp"

namespace judge {

// Where `grade` and `merge` put a gradebook.
struct GradebookOutput {
    Text csv;
    Text points;
    Text upload;
    Text column;
    Text report;
    bool json = false;

    Options options();
    // Throws InputError if an output names a folder or one of `inputs`, or goes where another does.
    void check(const Texts& inputs) const;
    // The text of each output that is asked for, by its path. Throws InputError if one cannot be made of `book`.
    std::map<std::string, std::string> render(const classroom::Gradebook& book) const;
    // Writes the forms that are asked for, and the table if stdout is free. Returns the exit status.
    int write(const classroom::Gradebook& book) const;
};

}  // namespace judge
