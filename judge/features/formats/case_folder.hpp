#pragma once

#include <map>

#include "features/formats/case_names.hpp"
#include "features/formats/options.hpp"

namespace judge::formats {

// Whether a file directly in `folder`, or in its input/ or in/, is named like a part of a case. Reads no file.
bool has_case_files(const fs::path& folder);

// Pairs the inputs and answers beneath `folder` by name, in natural order; a subfolder becomes a group. Throws an
// InputError that names the inputs without an answer, or says that there are no cases, or several problems. Other
// files without a partner are named in a notice.
// `path` may also be one input file, which stands for its series.
Problem load_case_folder(const fs::path& path, const ReadOptions& options = {});

// The complete cases directly in `folder`, by series. The names in a series differ only in their numbers, as
// "a_input0.txt" and "a_input1.txt" do, which form the series "a".
std::map<std::string, std::vector<CasePair>> series_in(const fs::path& folder);

// Names each file in `folder`, or one level down, that looks like another judge's settings. A package has settings of
// its own, which are read.
void notify_of_unread_settings(const fs::path& folder, bool is_package, const ReadOptions& options);

// A case's file, checked to be a regular file beneath `root` and within the limit.
fs::path case_file(const fs::path& root, const fs::path& name);

// Throws the InputError for a folder that holds the problems `names`.
[[noreturn]] void refuse_contest(const fs::path& folder, const std::vector<std::string>& names);

}  // namespace judge::formats
