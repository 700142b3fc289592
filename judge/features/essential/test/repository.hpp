#pragma once

#include <set>

#include "core/grader/grader.hpp"
#include "core/report/style.hpp"
#include "features/essential/attempt/config.hpp"
#include "features/essential/attempt/open_problem.hpp"
#include "features/essential/ci/ci_report.hpp"
#include "features/essential/test/source_file.hpp"
#include "platform/settings/language.hpp"

namespace judge::repository {

// Every source file beneath `paths`, in natural order, with its role and its problem. `ids` are those of the kits.
// Throws InputError only for a path that does not exist.
SourceFiles discover(const std::vector<std::string>& paths, const std::vector<std::string>& ids,
                     const Languages& languages, ConfigReader& configs);

// Whether `pattern`, which is in the notation of .gitignore without "!", matches a relative path or a folder above it.
bool is_excluded_by(std::string pattern, const std::string& path);

// Whether running `file` would do anything: it has a main function or, in Python, a statement at its top level.
bool has_entry_point(const fs::path& file, const Languages& languages);

// Those of one folder's `sources` that are not brute forces, generators, checkers, library files or the like. Throws
// InputError if one cannot be read.
std::set<fs::path> without_helpers(std::vector<fs::path> sources, const Languages& languages);

// What the command line contributes.
struct JudgingSetup {
    const std::vector<Kit>& kits;
    ProblemSource sources;
    ConfigReader& configs;
    std::function<Workbench(const Config&)> workbench;
    std::function<GradeOptions(const Settings&)> grade_options;
    bool fresh = false;
    std::string run;  // a result that this run has stored, for a copy of the same program, does not count as reused
};

// Judges a solution as `submit` would, or recalls its result. A fault in its problem gives JE. Threads may share
// `setup`.
void judge_solution(SourceFile& source, const JudgingSetup& setup);

// The failures. Many may have one cause, such as a missing header or compiler, and the first of those stands for all.
SourceFiles distinct_failures(const SourceFiles& files);

// One line with the verdict, the file and the reason.
std::string format_line(const SourceFile& source, const Style& style);
// The counts, in a sentence or two.
std::string format_counts(const SourceFiles& files);
std::string format_json(const SourceFiles& files, bool ok);
std::vector<ci::Result> ci_results(const SourceFiles& files);

// Makes "expect" in each judge.json agree with the results, and drops its entries for files that are gone.
void record_failures(const SourceFiles& files);

}  // namespace judge::repository
