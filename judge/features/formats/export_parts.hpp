#pragma once

// What the writers of an exported package's parts share.

#include "core/grader/jury.hpp"

namespace judge::formats {

struct Export {
    Jury& jury;
    const Problem& problem;
    fs::path root;
    bool scoring = false;
    bool own_validator = false;  // for outputs
    bool gives_scores = false;   // that validator writes score.txt
    bool wrapped = false;        // it is a script around the problem's own program, which it gives its arguments
    std::vector<std::string> notes;

    // Records, once, something that is not carried over.
    void note(const std::string& text);
};

// A name that the format allows for a file or a folder.
std::string package_name(std::string_view text);
// The flags under which the default output validator, or compare.py, compares as `how` does.
std::vector<std::string> comparison_flags(const Comparison& how, bool by_script);

void export_validators(Export& package);
// The validators must have been written.
void export_data(Export& package);
void export_solutions(Export& package, const std::function<void(std::string_view)>& progress);

}  // namespace judge::formats
