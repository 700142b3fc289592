#pragma once

#include <map>
#include <set>

#include "features/essential/cases/case_names.hpp"
#include "features/essential/cases/reading.hpp"

namespace judge::formats {

// Whether `folder` has the name under which contest tools keep the cases beside a solution: test or tests.
bool is_test_folder(const fs::path& folder);

// Whether a name such as "samples" or "subtask1" stands for some cases of a problem, and not for a problem.
bool is_named_like_group(const std::string& name);

// Whether a file directly in `folder`, or in its input/ or in/, is named like a part of a case. Reads no file.
bool has_case_files(const fs::path& folder);

// Cases of one folder whose names differ only in their numbers, as "a_input0.txt" and "a_input1.txt" do.
using Series = std::vector<CasePair>;

// Pairs the inputs and answers beneath `folder` by name, in natural order; a subfolder becomes a group. With a `series`
// of that folder, it takes only those cases. Throws an InputError that names the inputs without an answer, or says that
// there are no cases, or several problems. Other files without a partner are named in a notice.
Problem load_case_folder(const fs::path& folder, const ReadOptions& options = {}, const Series* series = nullptr);

// The form in which the names of series and of source files are compared.
std::string series_name(std::string_view name);
// That form of the name of each source file among `files`.
std::set<std::string> source_names_in(const std::vector<fs::path>& files, const Languages& languages);
// The series directly in `folder` that have at least one answer, by name. The samples of atcoder-tools form one series.
std::map<std::string, Series> series_in(const fs::path& folder, const std::set<std::string>& source_names);

// Names each file in `folder`, or one level down, that looks like another judge's settings. A package has settings of
// its own, which are read.
void notify_of_unread_settings(const fs::path& folder, bool is_package, const ReadOptions& options);

// A case's file, checked to be a regular file beneath `root` and within the limit.
fs::path case_file(const fs::path& root, const fs::path& name);

// Throws the InputError for a folder that holds the problems `names`.
[[noreturn]] void refuse_contest(const fs::path& folder, const std::vector<std::string>& names);

}  // namespace judge::formats
