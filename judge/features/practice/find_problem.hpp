#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/problem/kit.hpp"
#include "platform/settings/language.hpp"

namespace judge::practice {

struct Candidate {
    std::string problem;  // what to give as PROBLEM: a path or an id
    std::string reason;   // "the cases beside the file"
};

struct Choice {
    Candidate chosen;
    std::vector<Candidate> others;  // worse fits
};

// The command that needs the problem. An error shows how to run it again with the problem named.
struct Usage {
    std::string command = "submit";
    bool takes_file = true;  // the source file follows PROBLEM
};

// The problem that a source file is meant for. From the best fit to the worst: cases named after the file (NAME.json,
// tests/NAME/, its cph file), the cases of its folder (test/, tests/, any cases file), the kit's problem of its name or
// its folder's. Throws an InputError if there is none, or one that lists the candidates if several fit equally well.
Choice find_problem(const fs::path& source, const Kit& kit, const Languages& languages, const Usage& usage = {});

// The id that `name` spells, whatever its letter case and punctuation: "CountOccurrences" is count-occurrences.
std::optional<std::string> id_spelled_by(const std::string& name, const Kit& kit);

}  // namespace judge::practice
