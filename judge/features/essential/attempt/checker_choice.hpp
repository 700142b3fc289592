#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/problem/problem.hpp"

namespace judge {

// --input-file and --output-file.
struct FileChoice {
    std::optional<std::string> input;
    std::optional<std::string> output;

    // Both throw InputError, for a name with a folder in it or for an interactive problem.
    NamedFiles over(NamedFiles declared) const;
    void apply_to(Problem& problem) const;
};

// A checker or an interactor that the user wants in place of the problem's. Each field is the flag of its name.
struct CheckerChoice {
    std::optional<std::string> checker;  // a comparison's name or a program's source
    std::optional<double> tolerance;
    std::optional<double> abs_tolerance;
    std::optional<double> rel_tolerance;
    std::optional<std::string> interactor;
    std::optional<std::string> convention;
    std::vector<std::string> checker_args;
    FileChoice files;

    bool sets_checker() const { return checker || tolerance || abs_tolerance || rel_tolerance; }
    bool changes_anything() const { return sets_checker() || interactor; }
    // Throws InputError for an unknown checker, and for fields that contradict each other.
    void apply_to(Problem& problem) const;
};

// What to tell the user before judging: the problem's faults, and a tolerance that accepts almost any number.
std::vector<std::string> warnings_about(const Problem& problem);

// How to check an input that is not among the problem's cases. That is `inherited`, from the case that it was made
// from, as long as the problem still checks some case in that way. Otherwise it is the most tolerant way among the
// cases, or that of the last case, so that a right program is not rejected.
Checking checking_for_new_case(const Problem& problem, const std::optional<Checking>& inherited = {});

}  // namespace judge
