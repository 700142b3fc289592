#pragma once

#include <set>
#include <string>
#include <vector>

#include "features/essential/attempt/open_problem.hpp"

namespace judge::repository {

// Paths here are relative to the current folder.

struct FoundSolution {
    fs::path file;
    Candidate problem;
    std::optional<Solution> reference;  // its entry in a kit's manifest
    Verdict expected = Verdict::AC;
    fs::path expect_folder;  // whose judge.json has, or would get, its entry under "expect"
    std::string error;       // why it cannot be judged, if that is known already
};

// A source file that is not judged.
struct Skipped {
    enum class Kind {
        NoCases,
        NotASolution,
        Undecided,  // it is a solution, and the user must declare or install something before it can be judged
    };
    fs::path file;
    Kind kind = Kind::NoCases;
    std::string reason;
};

struct Discovery {
    std::vector<FoundSolution> solutions;  // in natural order
    std::vector<Skipped> skipped;
    std::set<std::string> config_errors;
};

// Sorts every source file beneath `paths` into solutions and skipped files. The finder must outlive the result. Throws
// InputError only for a path that does not exist.
Discovery discover(const std::vector<std::string>& paths, const std::vector<Kit>& kits, const Languages& languages,
                   ProblemFinder& finder, ConfigReader& configs);

// Whether `pattern`, which is in the notation of .gitignore without "!", matches a relative path or a folder above it.
bool is_excluded_by(std::string pattern, const std::string& path);

}  // namespace judge::repository
