#pragma once

#include "core/problem/problem.hpp"
#include "platform/support/json.hpp"

namespace judge {

enum class Answers { Required, MayBeMissing };

// Reads a cases file into `problem`: its cases, and the title, limits and checker if the file sets them.
// `file` is where `document` came from. Throws InputError.
void read_cases(const JsonValue& document, const fs::path& file, Problem& problem, Answers answers = Answers::Required);

// A cases file as a problem of its own, whose id is the file's name without its extension. If `interactive`,
// the caller supplies an interactor, so the cases need no answers.
Problem load_cases_file(const JsonValue& document, const fs::path& file, Answers answers = Answers::Required,
                        bool interactive = false);

// Whether `name` may name a case: 1 to 200 bytes, no control character or slash, and not "." or "..".
bool is_case_name(const std::string& name);

// The text of a cases file with the fields of `header`, then `cases`. Their files are named as the caller gives them,
// so relative to the cases file.
std::string cases_file_text(const Json& header, const std::vector<Case>& cases);
// The text of a cases file's whole document, with a line for each field and for each case.
std::string cases_file_text(const Json& document);

// `header` with the fields that declare `files`.
Json with_named_files(Json header, const NamedFiles& files);

}  // namespace judge
