#pragma once

#include "problem/problem.hpp"

namespace judge::import {

// Whether a file directly in `folder`, or in its input/ or in/, is named like the input of a case. Reads no file.
bool has_case_files(const fs::path& folder);

// Pairs the inputs and answers beneath `folder` by name, in natural order; a subfolder becomes a group. Throws an
// InputError that names the files without a partner, or says that there are no cases.
Problem load_case_folder(const fs::path& folder);

}  // namespace judge::import
