#pragma once

// What the path of each file says: by the site's rules, by a pattern, or as STUDENT/PROBLEM.EXTENSION.

#include <string>
#include <vector>

#include "features/classroom/intake.hpp"
#include "features/classroom/sites.hpp"

namespace judge::classroom {

struct Label {
    // Which name gives the problem, the most reliable first. The last two apply only to an assignment of one problem.
    enum class Naming { File, Folder, Main, Nothing };
    Filing filing;
    std::string spelling;  // of the problem
    Naming naming = Naming::File;
    std::string written;         // what a pattern takes for the student
    bool in_own_folder = false;  // nobody else has a file beneath the folder that holds it
    std::string other_problem;   // the problem that the file is named for if Canvas added the end of its name
};

// One label for each entry. Throws InputError.
std::vector<Label> label_class(const fs::path& folder, const std::vector<ClassEntry>& entries,
                               const Assignment& assignment, const Languages& languages, const IntakeOptions& options);

}  // namespace judge::classroom
