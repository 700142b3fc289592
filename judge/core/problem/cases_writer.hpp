#pragma once

#include <string>
#include <vector>

#include "core/problem/problem.hpp"
#include "platform/support/json.hpp"

namespace judge {

// The text of a cases file with the fields of `header`, then `cases`. Their files are named as the caller gives them,
// so relative to the cases file.
std::string cases_file_text(const Json& header, const std::vector<Case>& cases);
// The text of a cases file's whole document, with a line for each field and for each case.
std::string cases_file_text(const Json& document);

// `header` with the fields that declare `files`.
Json with_named_files(Json header, const NamedFiles& files);

}  // namespace judge
