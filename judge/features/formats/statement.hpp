#pragma once

#include "core/problem/problem.hpp"

namespace judge::formats {

// Sets the statement and its PDF from the first of `folders`, beneath `root`, that holds each: in English if there is
// a choice, and as Markdown rather than LaTeX.
void find_statement(const fs::path& root, const std::vector<fs::path>& folders, Problem& problem);

// Copies the pictures and PDFs that `statement` names, from beneath its own folder to the same places in `folder`.
// Returns their relative paths.
std::set<std::string> copy_pictures(const fs::path& statement, const fs::path& folder);
// The text of a statement without its last section "In this kit", whose links would be dead in a handout or a package.
// An empty path gives "".
std::string statement_outside_kit(const fs::path& statement);
// `text` with the value of each of a package's `constants` in place of its mark. Throws an InputError that names
// `origin`.
std::string fill_constants(const std::string& text, const std::map<std::string, std::string>& constants,
                           const fs::path& origin);

// A Markdown statement as the body of an ICPC package's LaTeX one: without the title, and without the samples, which
// contest systems add themselves.
std::string latex_of(std::string_view markdown);
std::string latex_text(std::string_view text);

}  // namespace judge::formats
