#pragma once

#include "cli/options.hpp"
#include "core/grader/grader.hpp"
#include "features/essential/attempt/open_problem.hpp"

namespace judge {

// Options that several commands take.

Option problem_option(std::string& field);
Option json_option(bool& field);

// How the user's own program is built.
struct BuildFlags {
    Text language;
    bool debug = false;
    Texts include_dirs;
    Texts defines;

    Options options();
    Options library_options();  // -I and -D alone
    // What these flags and the user's settings ask for. Throws InputError.
    BuildOptions build_options(const Settings& settings) const;
    // The user's own file, with the files beside it that it names.
    Submission read(const fs::path& file, const Languages& languages) const;
};

struct LimitFlags {
    Integer time_ms;
    Integer memory_mb;

    Options options(const char* time_help, const char* memory_help);
};

struct JobsFlag {
    Integer jobs;

    Option option(const char* help);
    int count() const;  // by default, one for each core
};

struct ExplainFlags {
    bool off = false;
    Number seconds;
    Text shape;
    Text statement;

    Options options();
};

Options file_options(FileChoice& choice);
Options checker_options(CheckerChoice& choice);  // with those of the files

Option save_option(bool& field);
// Carries out --save: writes the fields that flags set in `problem` to the judge.json beside the request's source.
void save_flags(const ProblemRequest& request, const LimitFlags& limits, Problem problem);

// The usual options for grading, as these flags change them.
GradeOptions grade_options(const Settings& settings, const BuildFlags& build, const LimitFlags& limits);

}  // namespace judge
